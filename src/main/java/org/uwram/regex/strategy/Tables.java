package org.uwram.regex.strategy;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.automata.Budget;
import org.uwram.regex.automata.Compiler;
import org.uwram.regex.automata.Program;
import org.uwram.regex.filter.Filters;
import org.uwram.regex.filter.WordList;
import org.uwram.regex.syntax.Derived;
import org.uwram.regex.syntax.Expression;
import org.uwram.regex.syntax.Node;
import org.uwram.regex.twopass.Graph;

/**
 * All that a busy expression has built: the parts that threads share, each made when first needed, and a {@link Cache}
 * for each thread that has searched at one time. The budget can take it all away once every cache has gone.
 */
final class Tables implements Budget.Holder {
    /** An estimate for the programs, the filters and their searcher: some bytes, and more for each character. */
    private static final int SHARED_BYTES = 12 << 10, SHARED_BYTES_A_CHARACTER = 150;

    /** A huge expression is charged no more than this share, or it could have no automaton at all. */
    private static final int SHARE_OF_BUDGET = 8;

    /** Threads start to look for an idle cache among this many, so that the others fall out of use. */
    private static final int FAVOURITES = 2 * Runtime.getRuntime().availableProcessors();

    final Derived<Program> forwards;
    final Derived<Program> backwards;

    final Derived<Filters> forBytes;
    final Derived<Filters> forChars;
    final Derived<WordList> wordList;

    final Derived<Optional<Graph>> graph;
    final Derived<Optional<Graph>> graphToTheEnd;
    final int groupCount;

    final LongAdder nanosSpentOnStates = new LongAdder();

    private final Compiled compiled;
    private volatile Cache[] caches = {};
    private boolean isCharged;
    private boolean isEvicted;

    Tables(Compiled compiled) {
        this.compiled = compiled;
        Expression expression = compiled.expression;
        forwards = new Derived<>(expression) {
            @Override
            protected Program derive(Node root) {
                if (compiled.givenProgram != null) {
                    return compiled.givenProgram;
                }
                return expression.has(Expression.NEEDS_BACKTRACKING)
                        ? Compiler.forLanguage(root, false)
                        : Compiler.asJava(root);
            }
        };
        backwards = new Derived<>(expression) {
            @Override
            protected Program derive(Node root) {
                return Compiler.forLanguage(root, true);
            }
        };
        forBytes = filters(expression, false);
        forChars = filters(expression, true);
        graph = graph(expression, false);
        graphToTheEnd = graph(expression, true);
        groupCount = expression.groupCount();
        wordList = new Derived<>(expression) {
            @Override
            protected WordList derive(Node root) {
                return new WordList(root);
            }
        };
    }

    /** Returns null if these tables have just been evicted. */
    @Nullable
    Cache borrow() {
        Cache[] all = caches;
        int first = all.length <= 1 ? 0 : (int) (Thread.currentThread().threadId() % Math.min(all.length, FAVOURITES));
        for (int i = first; i < all.length; i++) {
            if (all[i].take()) {
                return all[i];
            }
        }
        for (int i = 0; i < first; i++) {
            if (all[i].take()) {
                return all[i];
            }
        }
        return newCache();
    }

    /** The budget calls back into these tables under its own lock, so it is never called under theirs. */
    private @Nullable Cache newCache() {
        Cache cache = new Cache(this);
        boolean isFirst;
        synchronized (this) {
            if (isEvicted) {
                return null;
            }
            isFirst = !isCharged;
            isCharged = true;
            Cache[] more = Arrays.copyOf(caches, caches.length + 1);
            more[caches.length] = cache;
            caches = more;
        }
        if (isFirst) {
            long estimate = SHARED_BYTES + (long) SHARED_BYTES_A_CHARACTER * compiled.length;
            Budget.SHARED.open(this).add(Math.min(estimate, Budget.SHARED.limit() / SHARE_OF_BUDGET));
        }
        return cache;
    }

    synchronized void remove(Cache evicted) {
        caches = Arrays.stream(caches).filter(cache -> !cache.equals(evicted)).toArray(Cache[]::new);
    }

    @Override
    public synchronized boolean evictIfIdle() {
        isEvicted = caches.length == 0;
        if (isEvicted) {
            compiled.forget(this);
        }
        return isEvicted;
    }

    private static Derived<Optional<Graph>> graph(Expression expression, boolean toTheEnd) {
        return new Derived<>(expression) {
            @Override
            protected Optional<Graph> derive(Node root) {
                return Graph.of(root, toTheEnd);
            }
        };
    }

    private static Derived<Filters> filters(Expression expression, boolean narrowed) {
        return new Derived<>(expression) {
            @Override
            protected Filters derive(Node root) {
                return new Filters(expression, narrowed);
            }
        };
    }
}
