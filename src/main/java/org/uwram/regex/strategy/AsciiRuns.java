package org.uwram.regex.strategy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Node;

/** Finds the runs of sets, all within ASCII, that every match of an expression holds side by side. */
final class AsciiRuns {
    /** Nothing more is learnt from more rounds of a repeat, or from deeper nesting. */
    private static final int MAX_ROUNDS = 4, MAX_DEPTH = 3;

    private AsciiRuns() {}

    static List<List<CharSet>> of(Node root) {
        List<List<CharSet>> runs = new ArrayList<>();
        runs.add(new ArrayList<>());
        for (Node item : root.inSequence()) {
            if (!extend(runs.getLast(), item, MAX_DEPTH)) {
                runs.add(new ArrayList<>());
            }
        }
        return runs;
    }

    /** Adds the sets that a node starts with to a run. Returns whether they are all of it, so that the run goes on. */
    private static boolean extend(List<CharSet> run, Node node, int depthLeft) {
        return switch (node) {
            case Node.Chars chars -> chars.set().isAscii() && run.add(chars.set());
            case Node.Anchor anchor -> true;
            case Node.Ahead ahead -> true;
            case Node.Behind behind -> true;
            case Node.Repeat repeat -> {
                int rounds = Math.min(repeat.min(), MAX_ROUNDS);
                // Java ends a loop at an empty round, but a round that adds a set is never empty.
                yield extendByEach(run, Collections.nCopies(rounds, repeat.body()), depthLeft)
                        && rounds == repeat.max();
            }
            case Node.Choice choice -> depthLeft > 0 && extendByAny(run, choice.options(), depthLeft - 1);
            case Node.Sequence sequence -> extendByEach(run, sequence.items(), depthLeft);
            case Node.Group group -> extendByEach(run, List.of(group.body()), depthLeft);
            case Node.Atomic atomic -> extendByEach(run, List.of(atomic.body()), depthLeft);
        };
    }

    private static boolean extendByEach(List<CharSet> run, List<Node> items, int depthLeft) {
        boolean goesOn = depthLeft > 0;
        for (int i = 0; goesOn && i < items.size(); i++) {
            goesOn = extend(run, items.get(i), depthLeft - 1);
        }
        return goesOn;
    }

    /** Each position gets the members that it has in any option. */
    private static boolean extendByAny(List<CharSet> run, List<Node> options, int depthLeft) {
        List<CharSet> shared = new ArrayList<>();
        boolean goesOn = extend(shared, options.getFirst(), depthLeft);
        for (Node option : options.subList(1, options.size())) {
            List<CharSet> own = new ArrayList<>();
            goesOn &= extend(own, option, depthLeft) && own.size() == shared.size();
            shared.subList(Math.min(own.size(), shared.size()), shared.size()).clear();
            for (int i = 0; i < shared.size(); i++) {
                shared.set(i, shared.get(i).or(own.get(i)));
            }
        }
        run.addAll(shared);
        return goesOn;
    }
}
