package org.uwram.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.uwram.search.exact.CharProbes;
import org.uwram.search.exact.ForcedAlgorithm;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.pattern.SymbolSet;
import org.uwram.search.scan.Boundary;
import org.uwram.search.scan.Tolerance;
import org.uwram.text.Narrowing;
import org.uwram.text.Unit;

/**
 * Searches chars without encoding them: the patterns and the text are both narrowed to a byte a char, and what matches
 * there is confirmed on the chars themselves. It suits a few exact patterns whose every position is one char.
 */
final class NarrowPlan {
    /** Each false match costs a pattern's length, and each pattern is compiled a second time. */
    private static final int MAX_PATTERNS = 64, MAX_LENGTH = 256;

    /** Finds the narrowed patterns. */
    final SearchPlan plan;

    /** Whether a match of the narrowed pattern is always a true one. */
    final boolean decisive;

    private final SearchPlan original;

    /** The chars of the one literal, if there is just one and it is short, and else none. */
    private final char[] word;

    NarrowPlan(SearchPlan original) {
        this.original = original;
        Pattern first = original.patterns().getFirst();
        word = (original.isOneLiteral() && first.length() <= CharProbes.MAX_WORD)
                ? new String(first.literal(), UTF_8).toCharArray()
                : new char[0];
        List<Pattern> narrowed = new ArrayList<>();
        boolean ascii = true;
        for (Pattern pattern : original.patterns()) {
            SymbolSet[] positions = new SymbolSet[pattern.length()];
            boolean plain = true;
            for (int j = 0; j < positions.length; j++) {
                positions[j] = pattern.positions[j].narrowed();
                plain &= positions[j].isSingle();
                ascii &= pattern.positions[j].isOneByte(Unit.CHARACTER);
            }
            narrowed.add(new Pattern(pattern.id, Unit.BYTE, positions, plain));
        }
        decisive = ascii && original.tolerance().boundary() == Boundary.ANY;
        plan = SearchPlan.of(
                narrowed,
                Tolerance.EXACT,
                ForcedAlgorithm.AUTOMATIC,
                original.overlap(),
                original.alignments(),
                decisive);
    }

    static boolean suits(SearchPlan plan) {
        boolean suits = plan.tolerance().maxErrors() == 0
                && plan.algorithm() == ForcedAlgorithm.AUTOMATIC
                && plan.patterns().size() <= MAX_PATTERNS;
        for (int p = 0; suits && p < plan.patterns().size(); p++) {
            Pattern pattern = plan.patterns().get(p);
            suits = pattern.length() <= MAX_LENGTH && pattern.isOneCharAPosition();
        }
        return suits;
    }

    /** Returns whether a pattern matches at a place in a text that is searched from an offset on. */
    static boolean matches(SearchPlan plan, int id, CharSequence text, int from, int start) {
        Pattern pattern = plan.patterns().get(id);
        return pattern.matchesAt(text, start)
                && plan.tolerance().boundary().surrounds(text, from, start, start + pattern.length());
    }

    /** Returns a position before which nothing matches in a long string, found without narrowing it. */
    int skip(String text, int from) {
        return (word.length > 0 && Narrowing.isFast(text.length() - from)) ? CharProbes.skip(text, from, word) : from;
    }

    boolean confirms(int id, CharSequence text, int from, int start) {
        return matches(original, id, text, from, start);
    }
}
