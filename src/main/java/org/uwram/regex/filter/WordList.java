package org.uwram.regex.filter;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.Limits;
import org.uwram.regex.syntax.Node;
import org.uwram.search.Overlap;
import org.uwram.search.Searcher;
import org.uwram.search.pattern.BuilderAccess;

/** An expression that is only a list of words, with or without case, which a {@link Searcher} can count by itself. */
public final class WordList {
    private WordList() {}

    /** Returns null for any other expression. */
    public static @Nullable Searcher searcherFor(Node root) {
        List<Node> whole = root.inSequence();
        List<Node> words = (whole.size() == 1 && whole.getFirst() instanceof Node.Choice choice)
                ? choice.options()
                : List.of(root);
        Searcher.Builder builder = Searcher.builder().overlap(Overlap.LEFTMOST_FIRST);
        for (Node word : words) {
            List<Node> positions = word.inSequence();
            List<int[]> letters = new ArrayList<>();
            for (Node position : positions) {
                int[] members =
                        position instanceof Node.Chars chars ? chars.set().members() : null;
                if (members == null || !couldBeOneLetter(members)) {
                    return null;
                }
                letters.add(members);
            }
            if (positions.isEmpty() || positions.size() > Limits.MAX_NESTING) {
                return null;
            }
            BuilderAccess.patternsOf(builder).addCharacterSets(letters);
        }
        return builder.build();
    }

    /** A letter has at most four cases, and half of a surrogate pair is no letter. */
    private static boolean couldBeOneLetter(int[] members) {
        for (int c : members) {
            if (Character.getType(c) == Character.SURROGATE) {
                return false;
            }
        }
        return members.length >= 1 && members.length <= 4;
    }
}
