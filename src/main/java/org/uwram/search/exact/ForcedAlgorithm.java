package org.uwram.search.exact;

/** Which scanners the planners may pick: the counterpart of the exported {@code Algorithm}, name for name. */
public enum ForcedAlgorithm {
    AUTOMATIC,
    WIDE_SHIFT_AND,
    PARALLEL_SHIFT_OR,
    HORSPOOL
}
