package org.uwram.regex.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Limits;
import org.uwram.regex.syntax.Node;

/** Rewrites {@code cat|dog|cow} as {@code c(at|ow)|dog}, so that a long list of words keeps few threads alive. */
final class SharedPrefixes {
    private static final int MIN_WORDS = 8;

    private final List<Node> factored = new ArrayList<>();

    /** The rest of each word in a run, by its first set. Those sets are disjoint, so their order does not matter. */
    private final Map<CharSet, List<Node>> rests = new LinkedHashMap<>();

    private final BitSet taken = new BitSet();

    private SharedPrefixes() {}

    static List<Node> factor(List<Node> options) {
        if (options.size() < MIN_WORDS) {
            return options;
        }
        SharedPrefixes prefixes = new SharedPrefixes();
        for (Node option : options) {
            prefixes.add(option);
        }
        prefixes.endRun();
        return prefixes.factored;
    }

    private void add(Node option) {
        List<Node> word = option.children();
        if (!isShortWord(option)) {
            endRun();
            factored.add(option);
            return;
        }
        CharSet first = ((Node.Chars) word.getFirst()).set();
        List<Node> others = rests.get(first);
        if (others == null) {
            BitSet members = members(first);
            if (members.intersects(taken)) {
                endRun();
            }
            taken.or(members);
            others = new ArrayList<>();
            rests.put(first, others);
        }
        others.add(new Node.Sequence(word.subList(1, word.size())));
    }

    private void endRun() {
        for (Map.Entry<CharSet, List<Node>> entry : rests.entrySet()) {
            factored.add(new Node.Sequence(List.of(new Node.Chars(entry.getKey()), Node.choice(entry.getValue()))));
        }
        rests.clear();
        taken.clear();
    }

    /** Each position of a word may become a level of the tree, which is walked by recursion. */
    private static boolean isShortWord(Node option) {
        List<Node> word = option.children();
        for (Node position : word) {
            if (!(position instanceof Node.Chars chars) || chars.set().beyondAscii() == null) {
                return false;
            }
        }
        return option instanceof Node.Sequence && !word.isEmpty() && word.size() <= Limits.MAX_NESTING;
    }

    private static BitSet members(CharSet set) {
        BitSet members = new BitSet();
        for (int c : Objects.requireNonNull(set.members())) {
            members.set(c);
        }
        return members;
    }
}
