package org.uwram.regex.set;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.uwram.regex.automata.Text;
import org.uwram.regex.set.Clauses.Clause;
import org.uwram.regex.syntax.Derived;
import org.uwram.regex.syntax.Expression;
import org.uwram.regex.syntax.Node;

/**
 * Tells which of some expressions could be in a text: those whose {@link Clauses} it all meets. An expression's clauses
 * are made of words. If it has no good word, it has clauses of outlines too. It never changes, so threads share it.
 */
final class Screen {
    /** More clauses of one kind would seldom rule out more texts. */
    private static final int MAX_WORD_CLAUSES = 3, MAX_OUTLINE_CLAUSES = 2;

    /** After the rarest clause, one with more words than this rules out too little to repay building it. */
    private static final int MAX_WORDS_A_LATER_CLAUSE = 4;

    /** The chance of a word of three letters, with room for a few alternatives. */
    private static final double GOOD_CHANCE = 0.005;

    /** Every outline slows the screen, so a clause with more than this many is left out. */
    private static final int MAX_OUTLINES_A_CLAUSE = 64;

    /** About what the lists take for each clause, term or expression. */
    private static final int BYTES_OF_A_LIST = 32;

    /** A screen, and for each of its terms the clauses that it meets. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Pass(TermScreen screen, int[][] clausesOfTerm) {}

    private final List<Pass> passes = new ArrayList<>();
    private final int[][] clausesOfExpression;

    /** An expression is looked at only if its least shared clause is met. These are the expressions of each clause. */
    private final int[][] waitingFor;

    private final BitSet withoutClauses = new BitSet();

    Screen(List<Expression> expressions) {
        List<List<Integer>> users = new ArrayList<>();
        Terms words = new Terms(users), outlines = new Terms(users);
        Outlines spelling = new Outlines();
        List<List<Integer>> needs = new ArrayList<>();
        for (Expression expression : expressions) {
            List<Clause> ofWords = clauses(expression, WordScreen.SPELLING);
            if (ofWords.size() > 1) {
                ofWords.subList(1, ofWords.size())
                        .removeIf(clause -> clause.terms().size() > MAX_WORDS_A_LATER_CLAUSE);
            }
            List<Integer> needed = words.add(needs.size(), ofWords, MAX_WORD_CLAUSES);
            if (ofWords.isEmpty() || ofWords.getFirst().chance() > GOOD_CHANCE) {
                List<Clause> ofOutlines = clauses(expression, spelling);
                ofOutlines.removeIf(clause -> clause.terms().size() > MAX_OUTLINES_A_CLAUSE);
                needed.addAll(outlines.add(needs.size(), ofOutlines, MAX_OUTLINE_CLAUSES));
            }
            needs.add(needed);
        }
        addPass(words, WordScreen::new);
        addPass(outlines, terms -> new OutlineScreen(terms, spelling));
        clausesOfExpression = toArrays(needs);

        List<List<Integer>> waiting = new ArrayList<>();
        users.forEach(unused -> waiting.add(new ArrayList<>()));
        Comparator<Integer> byUsers =
                Comparator.comparingInt(clause -> users.get(clause).size());
        for (int i = 0; i < needs.size(); i++) {
            if (needs.get(i).isEmpty()) {
                withoutClauses.set(i);
            } else {
                waiting.get(Collections.min(needs.get(i), byUsers)).add(i);
            }
        }
        waitingFor = toArrays(waiting);
    }

    /** Returns the indexes of the expressions that could be in a text. */
    BitSet candidatesIn(Text text) {
        BitSet met = new BitSet(waitingFor.length);
        for (Pass pass : passes) {
            BitSet terms = pass.screen.termsIn(text);
            for (int term = terms.nextSetBit(0); term >= 0; term = terms.nextSetBit(term + 1)) {
                for (int clause : pass.clausesOfTerm[term]) {
                    met.set(clause);
                }
            }
        }
        BitSet candidates = new BitSet(clausesOfExpression.length);
        candidates.or(withoutClauses);
        for (int clause = met.nextSetBit(0); clause >= 0; clause = met.nextSetBit(clause + 1)) {
            for (int expression : waitingFor[clause]) {
                if (areAllIn(met, clausesOfExpression[expression])) {
                    candidates.set(expression);
                }
            }
        }
        return candidates;
    }

    double nanosACharacter() {
        return passes.stream()
                .mapToDouble(pass -> pass.screen.nanosACharacter())
                .sum();
    }

    long bytes() {
        long bytes = (long) BYTES_OF_A_LIST * (clausesOfExpression.length + waitingFor.length);
        for (Pass pass : passes) {
            bytes += pass.screen.bytes() + (long) BYTES_OF_A_LIST * pass.clausesOfTerm.length;
        }
        return bytes;
    }

    private static boolean areAllIn(BitSet met, int[] clauses) {
        for (int clause : clauses) {
            if (!met.get(clause)) {
                return false;
            }
        }
        return true;
    }

    private void addPass(Terms terms, Function<List<String>, TermScreen> screen) {
        if (!terms.clausesOfTerm.isEmpty()) {
            passes.add(new Pass(
                    screen.apply(List.copyOf(terms.clausesOfTerm.keySet())),
                    toArrays(List.copyOf(terms.clausesOfTerm.values()))));
        }
    }

    private static List<Clause> clauses(Expression expression, Spelling spelling) {
        return new Derived<List<Clause>>(expression) {
            @Override
            protected List<Clause> derive(Node root) {
                return Clauses.of(root, spelling);
            }
        }.get();
    }

    private static int[][] toArrays(List<List<Integer>> lists) {
        int[][] arrays = new int[lists.size()][];
        for (int i = 0; i < arrays.length; i++) {
            arrays[i] = new int[lists.get(i).size()];
            for (int j = 0; j < arrays[i].length; j++) {
                arrays[i][j] = lists.get(i).get(j);
            }
        }
        return arrays;
    }

    /** Numbers the clauses of one kind, so that equal ones are tested once, and collects their terms. */
    private static final class Terms {
        final Map<String, List<Integer>> clausesOfTerm = new LinkedHashMap<>();

        private final Map<List<String>, Integer> numbers = new HashMap<>();

        /** For each clause of either kind, the expressions that need it. */
        private final List<List<Integer>> users;

        Terms(List<List<Integer>> users) {
            this.users = users;
        }

        /** Notes that an expression needs the first few of some clauses, and returns their numbers. */
        List<Integer> add(int expression, List<Clause> clauses, int most) {
            List<Integer> added = new ArrayList<>();
            for (Clause clause : clauses.subList(0, Math.min(most, clauses.size()))) {
                int number = numbers.computeIfAbsent(clause.terms(), this::number);
                users.get(number).add(expression);
                added.add(number);
            }
            return added;
        }

        private int number(List<String> terms) {
            for (String term : terms) {
                clausesOfTerm.computeIfAbsent(term, unseen -> new ArrayList<>()).add(users.size());
            }
            users.add(new ArrayList<>());
            return users.size() - 1;
        }
    }
}
