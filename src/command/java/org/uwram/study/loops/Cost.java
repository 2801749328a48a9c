package org.uwram.study.loops;

/** The kinds of instruction whose cost is measured. */
public enum Cost {
    /** And, or, xor, and adding within each block. */
    LOGIC("logic", "alu"),
    LANE_SHIFT("shift within blocks", "shift"),
    SHIFT("shift", "shift"),
    ADD("add with carry", "alu"),
    CHAINED_ADD("add with carry in and out", "alu"),
    COMPRESS("compress", "compress"),
    SPREAD("spread", "compress"),
    ZERO_TEST("zero test", "alu"),
    READ("word access", "word"),
    WRITE("word write", "word"),
    GATHER("content access in first-level cache", "gather"),
    SCATTER("content write", "gather");

    /** Its subject in timings.csv. */
    public final String label;

    /** Its name for {@code --cost}. */
    public final String option;

    Cost(String label, String option) {
        this.label = label;
        this.option = option;
    }

    public boolean accessesMemory() {
        return this == READ || this == WRITE || this == GATHER || this == SCATTER;
    }
}
