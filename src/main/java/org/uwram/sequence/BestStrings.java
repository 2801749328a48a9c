package org.uwram.sequence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import org.uwram.sequence.Lexicon.Scored;

/** The best strings that a {@link Ranking} has found so far for its query. For one thread. */
final class BestStrings {
    private final List<String> strings;
    private final int count;
    private final double minScore;
    private final PriorityQueue<Scored> worstFirst = new PriorityQueue<>((a, b) -> bestFirst(b, a));
    private String query = "";
    private double floor;

    BestStrings(List<String> strings, int count, double minScore) {
        this.strings = strings;
        this.count = count;
        this.minScore = minScore;
    }

    void start(CharSequence nextQuery) {
        query = nextQuery.toString();
        worstFirst.clear();
        floor = minScore;
    }

    /** Returns the score below which a string cannot be among the best. It never falls. */
    double floor() {
        return floor;
    }

    void offer(int index, double score) {
        if (score < floor) {
            return;
        }
        if (worstFirst.size() == count) {
            if (score == floor && breakTie(index, worstFirst.element().index()) > 0) {
                return;
            }
            worstFirst.remove();
        }
        worstFirst.add(new Scored(index, strings.get(index), score));
        if (worstFirst.size() == count) {
            floor = worstFirst.element().score();
        }
    }

    List<Scored> inOrder() {
        List<Scored> sorted = new ArrayList<>(worstFirst);
        sorted.sort(this::bestFirst);
        return Collections.unmodifiableList(sorted);
    }

    private int bestFirst(Scored a, Scored b) {
        return a.score() != b.score() ? Double.compare(b.score(), a.score()) : breakTie(a.index(), b.index());
    }

    /** Some scorers give 1 to many strings: to all that hold the query's words, say. The query itself then wins. */
    private int breakTie(int a, int b) {
        int identicalFirst = Boolean.compare(query.equals(strings.get(b)), query.equals(strings.get(a)));
        return identicalFirst != 0 ? identicalFirst : Integer.compare(a, b);
    }
}
