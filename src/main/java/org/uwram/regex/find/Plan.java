package org.uwram.regex.find;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.automata.Compiler;
import org.uwram.regex.automata.Program;
import org.uwram.regex.automata.StraightPath;
import org.uwram.regex.filter.Filters;
import org.uwram.regex.filter.WordList;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Look;
import org.uwram.regex.syntax.Node;
import org.uwram.runtime.BuiltOnFirstUse;
import org.uwram.runtime.Pool;
import org.uwram.search.Searcher;
import org.uwram.text.Narrowing;

/** An expression with all that is compiled from it. Threads share it, and each part is built when first needed. */
public final class Plan {
    /** {@code String.indexOf} may compare this much at every position. */
    private static final int MAX_LITERAL = 64;

    private static final int MIN_LENGTH_FOR_SEARCHER = 4 << 10;

    final Program forwards;
    final BuiltOnFirstUse<Program> backwards;
    final BuiltOnFirstUse<Optional<StraightPath>> straightPath;

    /** Whether every match starts where the text does. */
    final boolean anchored;

    final boolean nullable;

    /** Whether the expression is just a repeated set of characters. */
    final boolean isOneRun;

    /** Whether that run may have any length, from none up. */
    final boolean isStar;

    /**
     * Whether the reversed program matches the same texts. Java's loops differ if a required round is just an anchor.
     */
    final boolean reversible;

    /** The longest run of plain characters in every match, if it is worth looking for. */
    final String literal;

    final boolean startsWithLiteral;

    private final BuiltOnFirstUse<Filters> forBytes;
    private final BuiltOnFirstUse<Filters> forChars;
    private final BuiltOnFirstUse<Optional<Searcher>> wordList;
    private final Pool<Finder> idle = new Pool<>();

    /** The program matches only where the tree does, and if it is that tree's own, everywhere. */
    public Plan(Node root, Program forwards, boolean isOwn) {

        this.forwards = forwards;
        backwards = new BuiltOnFirstUse<>() {
            @Override
            protected Program build() {
                return Compiler.forLanguage(root, true);
            }
        };
        straightPath = new BuiltOnFirstUse<>() {
            @Override
            protected Optional<StraightPath> build() {
                return Optional.ofNullable(StraightPath.of(root));
            }
        };
        forBytes = filtersOf(root, false);
        forChars = filtersOf(root, true);
        wordList = new BuiltOnFirstUse<>() {
            @Override
            protected Optional<Searcher> build() {
                return Optional.ofNullable(WordList.searcherFor(root));
            }
        };
        anchored = isAnchored(root);
        nullable = root.isNullable();
        isOneRun = isOwn
                && root instanceof Node.Repeat run
                && run.body() instanceof Node.Chars
                && run.greedy()
                && run.min() <= 1;
        isStar = isOneRun && nullable && root instanceof Node.Repeat repeat && repeat.max() == Node.UNBOUNDED;
        reversible = isOwn
                && !root.has(node -> node instanceof Node.Repeat repeat
                        && repeat.min() > 1
                        && repeat.body().isNullable()
                        && repeat.body().has(Node.Anchor.class::isInstance));

        List<Node> items = root.inSequence();
        int bestStart = 0, bestEnd = 0;
        for (int i = 0, start = 0; i < items.size(); i++) {
            if (plain(items.get(i)) < 0) {
                start = i + 1;
            } else if (i + 1 - start > bestEnd - bestStart && i - start < MAX_LITERAL) {
                bestStart = start;
                bestEnd = i + 1;
            }
        }
        StringBuilder word = new StringBuilder();
        for (Node item : items.subList(bestStart, anchored ? bestStart : bestEnd)) {
            word.appendCodePoint(plain(item));
        }
        literal = word.toString();
        startsWithLiteral = items.subList(0, bestStart).stream().allMatch(Node.Anchor.class::isInstance);
    }

    /** For a program that has no tree, such as one with errors. Its matches are found without filters. */
    public static Plan unfiltered(Program program) {
        return new Plan(new Node.Repeat(new Node.Chars(CharSet.ALL), 0, Node.UNBOUNDED, true), program, false);
    }

    public static Plan asJava(Node root) {
        return new Plan(root, Compiler.asJava(root), true);
    }

    /**
     * Returns a searcher that has the same matches, if there is one and a text of this length is worth building it for.
     */
    public @Nullable Searcher searcherFor(long length) {
        return length < MIN_LENGTH_FOR_SEARCHER ? null : wordList.get().orElse(null);
    }

    /** Returns false only if no match starts where a text does, which is quicker to ask than a finder. */
    public boolean mayStart(CharSequence text) {
        boolean[] neverFirst = forChars.get().neverFirst;
        return neverFirst == null || (!text.isEmpty() && !neverFirst[Narrowing.of(text.charAt(0))]);
    }

    /** Lends a finder, which must be closed, for a range of a {@code CharSequence}, a byte array or a segment. */
    public Finder open(Object text, long from, long to) {
        Finder finder = idle.take();
        finder = finder != null ? finder : new Finder(this);
        finder.text.set(text, from, to);
        return finder;
    }

    void takeBack(Finder finder) {
        idle.give(finder);
    }

    Filters filters(boolean utf16) {
        return utf16 ? forChars.get() : forBytes.get();
    }

    private static BuiltOnFirstUse<Filters> filtersOf(Node root, boolean narrowed) {
        return new BuiltOnFirstUse<>() {
            @Override
            protected Filters build() {
                return new Filters(root, narrowed);
            }
        };
    }

    /**
     * Returns the one character that a node matches, or -1. Half a surrogate pair must not be found inside a whole one.
     */
    private static int plain(Node node) {
        int c = node instanceof Node.Chars chars ? chars.set().single() : -1;
        return Character.getType(c) == Character.SURROGATE ? -1 : c;
    }

    private static boolean isAnchored(Node node) {
        return switch (node) {
            case Node.Anchor anchor -> anchor.look() == Look.TEXT_START;
            case Node.Chars chars -> false;
            case Node.Repeat repeat -> false;
            case Node.Group group -> isAnchored(group.body());
            case Node.Sequence sequence ->
                !sequence.items().isEmpty() && isAnchored(sequence.items().getFirst());
            case Node.Choice choice -> choice.options().stream().allMatch(Plan::isAnchored);
        };
    }
}
