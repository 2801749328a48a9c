package org.uwram.search.scan;

import java.util.BitSet;
import org.uwram.align.MyersColumn;

/** What one search with edits remembers and works in. */
public final class EditScratch {
    /** By pattern id: whether the cost last changed downwards. A level stretch can outlast any range of text. */
    public final BitSet descending = new BitSet();

    /** What {@link #descending} was at the start of a window, in case that has to be scanned again. */
    final BitSet descendingBefore = new BitSet();

    public final Stretches stretches = new Stretches();
    public final LaneState lanes = new LaneState();

    public final MyersColumn forward = new MyersColumn();
    public final MyersColumn backward = new MyersColumn();
}
