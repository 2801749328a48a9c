package org.uwram.regex.set;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Look;
import org.uwram.regex.syntax.NamedSets;
import org.uwram.regex.syntax.Node;

/**
 * Works out what a text must hold if an expression is found in it. The result is some <em>clauses</em>. Each is a list
 * of terms, of which the text holds at least one. The method follows Cox, "Regular Expression Matching with a Trigram
 * Index" (2012).
 *
 * <p>A screen reads a line feed before the text and another after it, so that a term can also stand for an anchor.
 */
final class Clauses {
    /** The most terms that are made by pairing those of two neighbouring parts. */
    private static final int MAX_PRODUCT = 8;

    /** A repeat that may take more optional rounds than this is not written out. */
    private static final int MAX_OPTIONAL_ROUNDS = 3;

    private static final List<String> NO_DEMAND = List.of("");
    private static final Part EMPTY = Part.exactly(NO_DEMAND), UNKNOWN = new Part(NO_DEMAND, NO_DEMAND, false);
    private static final CharSet LINE_FEED = CharSet.of('\n');

    /** A clause, with a guess at the share of positions in a text where one of its terms starts. */
    record Clause(List<String> terms, double chance) {}

    /**
     * What is known of a part of an expression. The text from where the part starts begins with one of {@code starts},
     * and the text up to where it ends finishes with one of {@code ends}. If it is exact, both cover all that it
     * matches.
     */
    private record Part(List<String> starts, List<String> ends, boolean isExact) {
        static Part exactly(List<String> terms) {
            return new Part(terms, terms, true);
        }

        /** Returns whether this matches the empty string and nothing else. */
        boolean isEmpty() {
            return isExact && starts.size() == 1 && starts.getFirst().isEmpty();
        }

        Part inexact() {
            return new Part(starts, ends, false);
        }
    }

    private final Spelling spelling;
    private final int maxLength;

    /** The clauses that lie inside the parts seen so far, and so are in no part's starts or ends. */
    private final List<List<String>> inner = new ArrayList<>();

    private Clauses(Spelling spelling) {
        this.spelling = spelling;
        maxLength = spelling.maxLength();
    }

    /** Returns the clauses of a tree that texts are likely to fail, with the rarest first. */
    static List<Clause> of(Node root, Spelling spelling) {
        Clauses clauses = new Clauses(spelling);
        return clauses.ranked(clauses.part(root));
    }

    private List<Clause> ranked(Part whole) {
        Set<List<String>> all = new LinkedHashSet<>(inner);
        all.add(whole.starts);
        all.add(whole.ends);
        List<Clause> clauses = new ArrayList<>();
        for (List<String> terms : all) {
            double chance = chance(terms);
            if (chance < 1) {
                clauses.add(new Clause(terms, chance));
            }
        }
        clauses.sort(Comparator.comparingDouble(Clause::chance));
        return clauses;
    }

    private List<String> rarest(Part whole) {
        List<Clause> clauses = ranked(whole);
        return clauses.isEmpty() ? NO_DEMAND : clauses.getFirst().terms;
    }

    private double chance(List<String> terms) {
        double sum = 0;
        for (String term : terms) {
            double product = 1;
            for (int i = 0; i < term.length(); i++) {
                product *= spelling.share(term.charAt(i));
            }
            sum += product;
        }
        return sum;
    }

    private Part part(Node node) {
        return switch (node) {
            case Node.Chars chars -> characters(chars.set());
            case Node.Anchor anchor -> anchor(anchor.look());
            case Node.Sequence sequence -> sequence(sequence.inSequence());
            case Node.Choice choice -> choice(choice.options());
            case Node.Repeat repeat -> repeat(repeat);
            case Node.Group group -> part(group.body());
            case Node.Atomic atomic -> part(atomic.body());
            case Node.Ahead ahead -> EMPTY;
            case Node.Behind behind -> EMPTY;
        };
    }

    private Part characters(CharSet set) {
        List<String> terms = spelling.of(set);
        return terms == null ? UNKNOWN : Part.exactly(terms);
    }

    private Part anchor(Look look) {
        return switch (look) {
            case TEXT_START, UNIX_LINE_START, RECORD_START -> new Part(NO_DEMAND, characters(LINE_FEED).ends, false);
            case LINE_START -> new Part(NO_DEMAND, characters(NamedSets.VERTICAL_SPACE).ends, false);
            case TEXT_END, UNIX_LINE_END, UNIX_LAST_LINE_END, RECORD_END ->
                new Part(characters(LINE_FEED).starts, NO_DEMAND, false);
            case LINE_END, LAST_LINE_END -> new Part(characters(NamedSets.VERTICAL_SPACE).starts, NO_DEMAND, false);
            default -> EMPTY;
        };
    }

    /** Plain characters are first gathered into runs, as joining them one by one would copy every term each time. */
    private Part sequence(List<Node> items) {
        Part whole = EMPTY;
        StringBuilder run = new StringBuilder();
        for (Node item : items) {
            Part next = part(item);
            boolean isPlain = next.isExact && next.starts.size() == 1;
            if (!isPlain || run.length() + next.starts.getFirst().length() > maxLength) {
                whole = join(whole, take(run));
            }
            if (isPlain) {
                run.append(next.starts.getFirst());
            } else {
                whole = join(whole, next);
            }
        }
        return join(whole, take(run));
    }

    /** Empties a run, and returns what it held. */
    private static Part take(StringBuilder run) {
        Part part = run.isEmpty() ? EMPTY : Part.exactly(List.of(run.toString()));
        run.setLength(0);
        return part;
    }

    /** A text holds one of the options, and so one term of the clause that joins the rarest clause of each. */
    private Part choice(List<Node> options) {
        Set<String> starts = new LinkedHashSet<>(), ends = new LinkedHashSet<>(), rarest = new LinkedHashSet<>();
        boolean isExact = true;
        for (Node option : options) {
            Clauses ofOption = new Clauses(spelling);
            Part part = ofOption.part(option);
            starts.addAll(part.starts);
            ends.addAll(part.ends);
            isExact &= part.isExact;
            if (part.isExact) {
                rarest.addAll(part.starts);
            } else {
                rarest.addAll(ofOption.rarest(part));
            }
        }
        if (!isExact) {
            inner.add(List.copyOf(rarest));
        }
        return new Part(List.copyOf(starts), List.copyOf(ends), isExact);
    }

    private Part repeat(Node.Repeat repeat) {
        String term = repeat.body() instanceof Node.Chars chars
                ? spelling.ofRepeat(chars.set(), repeat.min(), repeat.max())
                : null;
        if (term != null) {
            return Part.exactly(List.of(term));
        }
        // What lies inside an optional body need not be in the text.
        Clauses optional = new Clauses(spelling);
        Part body = (repeat.min() > 0 ? this : optional).part(repeat.body()), required = EMPTY;
        for (int i = 0; i < Math.min(repeat.min(), maxLength); i++) {
            required = join(required, body);
        }
        if (repeat.min() > maxLength || repeat.max() - repeat.min() > MAX_OPTIONAL_ROUNDS) {
            return required.inexact();
        }
        Set<String> rest = new LinkedHashSet<>(NO_DEMAND);
        Part rounds = EMPTY;
        for (int i = repeat.min(); i < repeat.max(); i++) {
            rounds = optional.join(rounds, body);
            if (!rounds.isExact) {
                return required.inexact();
            }
            rest.addAll(rounds.starts);
        }
        return join(required, Part.exactly(List.copyOf(rest)));
    }

    private Part join(Part left, Part right) {
        if (left.isEmpty() || right.isEmpty()) {
            return left.isEmpty() ? right : left;
        }
        long pairs = (long) left.ends.size() * right.starts.size();
        if (pairs > Math.max(MAX_PRODUCT, Math.max(left.ends.size(), right.starts.size()))) {
            inner.add(left.ends);
            inner.add(right.starts);
            return new Part(left.starts, right.ends, false);
        }
        List<String> across = new ArrayList<>((int) pairs);
        for (String end : left.ends) {
            for (String start : right.starts) {
                across.add(end.concat(start));
            }
        }
        if (left.isExact && right.isExact && fit(across)) {
            return Part.exactly(across);
        }
        if (!left.isExact && !right.isExact) {
            inner.add(heads(across));
        }
        return new Part(left.isExact ? heads(across) : left.starts, right.isExact ? tails(across) : right.ends, false);
    }

    private List<String> heads(List<String> terms) {
        return cut(terms, term -> term.substring(0, maxLength));
    }

    private List<String> tails(List<String> terms) {
        return cut(terms, term -> term.substring(term.length() - maxLength));
    }

    /** Shortens the terms that are too long, and drops those that then repeat another. */
    private List<String> cut(List<String> terms, UnaryOperator<String> shorten) {
        if (fit(terms)) {
            return terms;
        }
        Set<String> cut = new LinkedHashSet<>();
        for (String term : terms) {
            cut.add(term.length() > maxLength ? shorten.apply(term) : term);
        }
        return List.copyOf(cut);
    }

    private boolean fit(List<String> terms) {
        for (String term : terms) {
            if (term.length() > maxLength) {
                return false;
            }
        }
        return true;
    }
}
