package org.uwram.study.model;

/** One time for each thing that was measured: those of one round, or the least of all. */
interface Times {
    double nanos(String subject, String form, int bits);
}
