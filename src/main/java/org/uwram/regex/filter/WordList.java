package org.uwram.regex.filter;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.uwram.regex.automata.Text;
import org.uwram.regex.syntax.Node;
import org.uwram.search.Match;
import org.uwram.search.Overlap;
import org.uwram.search.Searcher;
import org.uwram.search.pattern.BuilderAccess;

/** An expression that is only a list of words, with or without case, which a {@link Searcher} can find by itself. */
public final class WordList {
    private static final int MAX_LETTERS = 100, MAX_UNITS_OF_A_LETTER = 4;

    private final Searcher searcher;

    /** The expression must be one for which {@link #size} is not 0. */
    public WordList(Node root) {
        Searcher.Builder builder = Searcher.builder().overlap(Overlap.LEFTMOST_FIRST);
        for (Node word : words(root)) {
            List<int[]> letters = new ArrayList<>();
            for (Node position : word.inSequence()) {
                letters.add(Objects.requireNonNull(((Node.Chars) position).set().members()));
            }
            BuilderAccess.patternsOf(builder).addCharacterSets(letters);
        }
        searcher = builder.build();
    }

    /** Returns the number of words, or 0 for any other expression. */
    public static int size(Node root) {
        List<Node> words = words(root);
        for (Node word : words) {
            List<Node> positions = word instanceof Node.Sequence sequence ? sequence.items() : word.inSequence();
            if (positions.isEmpty() || positions.size() > MAX_LETTERS) {
                return 0;
            }
            for (Node position : positions) {
                if (!(position instanceof Node.Chars chars && chars.set().couldBeOneLetter())) {
                    return 0;
                }
            }
        }
        return words.size();
    }

    /** Counts the matches in all of a text. */
    public long count(Text text) {
        if (text.chars != null) {
            return searcher.count(text.chars);
        }
        return text.bytes != null ? searcher.count(text.bytes) : searcher.count(text.segment());
    }

    /** Fills a batch with the matches that start in a stretch of a text. */
    public void collect(Text text, long from, int length, Batch matches) {
        // A word that starts in the stretch may end after it.
        long to = Math.min(text.end, from + length + MAX_LETTERS * MAX_UNITS_OF_A_LETTER);
        long offset = text.bytes != null ? 0 : from;
        matches.clear();
        Predicate<Match> add = match -> {
            boolean startsInside = offset + match.start() < from + length;
            if (startsInside) {
                matches.add(offset + match.start(), offset + match.end());
            }
            return startsInside;
        };
        if (text.chars != null) {
            searcher.forEachWhile(text.chars.subSequence((int) from, (int) to), add);
        } else if (text.bytes != null) {
            searcher.forEachWhile(text.bytes, (int) from, (int) to, add);
        } else {
            MemorySegment stretch = text.segment().asSlice(from, to - from);
            searcher.forEachWhile(stretch, add);
        }
    }

    private static List<Node> words(Node root) {
        while (root instanceof Node.Group group) {
            root = group.body();
        }
        return root instanceof Node.Choice choice ? choice.options() : List.of(root);
    }
}
