package org.uwram.study;

import java.util.Locale;

/**
 * One row of timings.csv. Times are in nanoseconds: for one instruction, for one run of an algorithm, or for one byte.
 *
 * @param form how it was run, as in {@link Probe}
 * @param vectorised false if the JIT ran a vector operation as ordinary Java, or never finished compiling, so that the
 *     time is not the hardware's
 */
record Timing(String subject, String form, int bits, double median, double least, double most, boolean vectorised) {
    static final String HEADER = "subject,form,bits,median_ns,least_ns,most_ns,vectorised";

    static Timing parse(String line) {
        String[] cells = line.split(",", -1);
        return new Timing(
                cells[0],
                cells[1],
                Integer.parseInt(cells[2]),
                Double.parseDouble(cells[3]),
                Double.parseDouble(cells[4]),
                Double.parseDouble(cells[5]),
                Boolean.parseBoolean(cells[6]));
    }

    String toCsv() {
        return String.format(
                Locale.ROOT, "%s,%s,%d,%.5f,%.5f,%.5f,%b", subject, form, bits, median, least, most, vectorised);
    }
}
