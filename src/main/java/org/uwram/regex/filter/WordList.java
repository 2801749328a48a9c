package org.uwram.regex.filter;

import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Limits;
import org.uwram.regex.syntax.Node;
import org.uwram.search.Overlap;
import org.uwram.search.Searcher;

/** An expression that is only a list of words, with or without case, which a {@link Searcher} can count by itself. */
public final class WordList {
    private WordList() {}

    /** Returns null for any other expression. */
    public static @Nullable Searcher searcherFor(Node root) {
        List<Node> whole = root.inSequence();
        List<Node> words = (whole.size() == 1 && whole.getFirst() instanceof Node.Choice choice)
                ? choice.options()
                : List.of(root);
        Searcher.Builder builder = Searcher.builder().classes().overlap(Overlap.LEFTMOST_FIRST);
        for (Node word : words) {
            List<Node> positions = word.inSequence();
            StringBuilder spelt = new StringBuilder();
            for (Node position : positions) {
                if (!(position instanceof Node.Chars chars) || !spell(chars.set(), spelt)) {
                    return null;
                }
            }
            if (positions.isEmpty() || positions.size() > Limits.MAX_NESTING) {
                return null;
            }
            builder.pattern(spelt.toString());
        }
        return builder.build();
    }

    /** Returns false for a set that is more than the cases of one letter could be. */
    private static boolean spell(CharSet set, StringBuilder spelt) {
        int[] members = set.members();
        if (members == null || members.length == 0 || members.length > 4) {
            return false;
        }
        spelt.append(members.length > 1 ? "[" : "");
        for (int c : members) {
            if (Character.getType(c) == Character.SURROGATE) {
                return false;
            }
            spelt.append(c < CharSet.ASCII ? "\\x" + HexFormat.of().toHexDigits((byte) c) : Character.toString(c));
        }
        spelt.append(members.length > 1 ? "]" : "");
        return true;
    }
}
