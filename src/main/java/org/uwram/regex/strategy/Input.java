package org.uwram.regex.strategy;

import org.jspecify.annotations.Nullable;
import org.uwram.regex.automata.Text;
import org.uwram.regex.backtrack.Surroundings;

/**
 * What a search is asked: the text, the range in which a match must lie, how it is anchored and what is wanted of it.
 */
public final class Input {
    enum Anchoring {
        NONE,
        START,
        BOTH_ENDS
    }

    /** Each takes more work than the one before. */
    enum Wanted {
        /** The first place where any match ends. */
        EARLIEST_END,
        /** The end of the preferred match. */
        END,
        BOUNDS,
        GROUPS
    }

    /** What anchors and look-around see. */
    public final Text text = new Text();

    /** Set if the text is a region, and the search sees some of what lies around it. */
    public @Nullable Surroundings surroundings;

    /** Whether a match may start between the two chars of a surrogate pair. */
    public boolean startsInsidePairs;

    /** It moves on as matches are found. */
    long from;

    long to;
    Anchoring anchoring = Anchoring.NONE;
    Wanted wanted = Wanted.BOUNDS;

    /** Whether a filter may hand over the preferred matches. */
    boolean takesBatches = true;

    Input() {}

    /** Storing a reference in a long-lived object costs the collector's bookkeeping, so this stores only changes. */
    void ask(Anchoring newAnchoring, Wanted newWanted) {
        if (anchoring != newAnchoring) {
            anchoring = newAnchoring;
        }
        if (wanted != newWanted) {
            wanted = newWanted;
        }
    }

    void clear() {
        text.clear();
        surroundings = null;
        startsInsidePairs = false;
    }

    /** Returns whether automata and filters can search it. Only the backtracker knows of the rare cases. */
    boolean isOrdinary() {
        return surroundings == null && !startsInsidePairs;
    }
}
