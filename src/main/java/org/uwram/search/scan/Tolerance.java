package org.uwram.search.scan;

import java.util.List;
import org.uwram.search.pattern.Pattern;

/**
 * How far a match may be from its pattern.
 *
 * @param indels whether insertions and deletions count as errors too, or only substitutions are allowed
 * @param allEnds whether every end within the limit is a match, or only the best of each site
 * @param withinLines whether a line feed may never be part of a match, not even as an error
 */
public record Tolerance(int maxErrors, boolean indels, boolean allEnds, boolean withinLines, Boundary boundary) {
    public static final Tolerance EXACT = new Tolerance(0, false, false, false, Boundary.ANY);

    public boolean isBarrier(int symbol) {
        return withinLines && symbol == '\n';
    }

    /** Returns the most bytes that a match of any of the patterns can have. */
    public int reach(List<Pattern> patterns) {
        int reach = 0;
        for (Pattern pattern : patterns) {
            reach = Math.max(reach, (pattern.length() + (indels ? maxErrors : 0)) * pattern.unit.maxWidth());
        }
        return reach;
    }

    public Tolerance withAllEnds() {
        return new Tolerance(maxErrors, indels, true, withinLines, boundary);
    }
}
