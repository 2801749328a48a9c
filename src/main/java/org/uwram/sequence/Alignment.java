package org.uwram.sequence;

import java.util.List;
import org.uwram.align.Cigar;
import org.uwram.align.Step;

/** A cheapest way to turn a sequence a into a sequence b by substitutions, insertions and deletions. Immutable. */
public final class Alignment {
    private final List<Edit> edits;

    Alignment(List<Edit> edits) {
        this.edits = edits;
    }

    /** {@return the runs of steps, in order} Together they cover both sequences. */
    public List<Edit> edits() {
        return edits;
    }

    /** {@return the number of steps that change something, which is the edit distance} */
    public int cost() {
        return Script.cost(edits);
    }

    /** {@return the steps as an extended CIGAR with a as the query, such as {@code 3=1X2I}} */
    public String cigar() {
        Cigar cigar = new Cigar();
        edits.forEach(edit -> cigar.add(Step.valueOf(edit.kind().name()), edit.length()));
        return cigar.toString();
    }

    @Override
    public String toString() {
        return cigar();
    }
}
