package org.uwram.regex.strategy;

import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.automata.Budget;
import org.uwram.regex.automata.Compiler;
import org.uwram.regex.automata.Program;
import org.uwram.regex.backtrack.Steps;
import org.uwram.regex.filter.WordList;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Derived;
import org.uwram.regex.syntax.Expression;
import org.uwram.regex.syntax.Node;

/** An expression that is ready to search with. Threads share it. This is the one place that chooses a strategy. */
public final class Compiled extends Derived<Strategy> {
    final Expression expression;
    final int length;
    final Usage usage;

    /** Set if the expression is to be run only as this program. */
    final @Nullable Program givenProgram;

    /** The collector may take the tables before the budget does, if the heap runs short. */
    private volatile @Nullable SoftReference<Tables> tables;

    /** Made once the expression is no longer cold. Threads that race to do so make equal ones. */
    private volatile @Nullable QuickSearch quickSearch;

    private Compiled(Expression expression, int length, @Nullable Program givenProgram) {
        super(expression);
        this.expression = expression;
        this.length = length;
        this.givenProgram = givenProgram;
        usage = new Usage(length);
    }

    /** Takes the length of the expression's text, as a measure of what its tables will cost. */
    public static Compiled of(Expression expression, int length) {
        return new Compiled(expression, length, null);
    }

    /**
     * For a tree without look-around or groups, which only automata are to run. They can also find longest matches.
     *
     * @param withPreference whether the order of its choices matters
     */
    public static Compiled forAutomata(Node tree, boolean withPreference) {
        Program program = withPreference ? Compiler.asJava(tree) : Compiler.forLanguage(tree, false);
        return new Compiled(Expression.of(tree), 0, program);
    }

    /** Like {@link #forAutomata}, for the texts within some errors of a match. See {@link Program#withErrors}. */
    public static Compiled withErrors(Node tree, int errors, boolean indels, CharSet wrong) {
        // Such a text need not hold anything that the expression does, so there is nothing to filter on.
        Node anything = new Node.Repeat(new Node.Chars(CharSet.ALL), 0, Node.UNBOUNDED, true);
        return new Compiled(
                Expression.of(anything), 0, Compiler.forLanguage(tree, false).withErrors(errors, indels, wrong));
    }

    /** Makes the budget for all tables at least this large. */
    public static void raiseBudgetTo(long bytes) {
        Budget.SHARED.raiseTo(bytes);
    }

    @Override
    protected Strategy derive(Node root) {
        if (givenProgram != null) {
            return new LazyDfa(new Prefilter(root, null, usage));
        }
        Steps steps = Steps.of(root, expression.groupCount());
        Prefilter prefilter = new Prefilter(root, steps.starts, usage);
        if (expression.has(Expression.NEEDS_BACKTRACKING)) {
            return new TwoPasses(new Screened(prefilter, steps, usage), usage);
        }
        Strategy general = new Adaptive(prefilter, steps, usage);
        int words = WordList.size(root);
        if (words > 0) {
            return new Words(general, words, usage);
        }
        return expression.groupCount() > 0 ? new TwoPasses(general, usage) : OneRun.before(general, root, usage);
    }

    /** Returns true only if a range of a text has no match. Asking costs less than a cursor does. */
    public boolean rulesOut(Object text, int from, int to, boolean mustStartAtFrom) {
        return get().rulesOut(text, from, to, mustStartAtFrom);
    }

    /** Returns a search that needs no cursor, if there is one for this string. */
    public @Nullable QuickSearch quickSearchFor(String text) {
        QuickSearch known = quickSearch;
        if (known == null && !usage.isCold()) {
            known = new Derived<QuickSearch>(expression) {
                @Override
                protected QuickSearch derive(Node root) {
                    return new QuickSearch(root, expression.groupCount());
                }
            }.get();
            quickSearch = known;
        }
        return (known != null && known.suits(text)) ? known : null;
    }

    /**
     * Returns a cursor for a single call of the caller's own, which must close it before that ends. A busy expression
     * lends one that it keeps, as making a cursor takes longer than many a search.
     */
    public Cursor lend(Object text, long from, long to) {
        if (usage.isCold()) {
            return new Cursor(this, text, from, to);
        }
        Cache cache = borrow();
        if (cache.spareCursor == null) {
            cache.spareCursor = new Cursor(this, cache);
        }
        return cache.spareCursor.on(text, from, to);
    }

    /**
     * Counts work that is sure to be done, such as reading all of a text, so that it can have tables from its start.
     */
    public void expectWork(long units) {
        usage.spend(units);
    }

    /** Returns about how long its present automata have taken to build their states. */
    public long nanosSpentOnStates() {
        Tables known = knownTables();
        return known == null ? 0 : known.nanosSpentOnStates.sum();
    }

    /** Notes that a caller has asked for a group, so that later searches find the groups as they go. */
    public void noteGroupsAreUsed() {
        if (!usage.groupsAreUsed) {
            usage.groupsAreUsed = true;
        }
    }

    /** Returns whether some caller has searched often enough to keep a cursor, so that the next may well do so too. */
    public boolean cursorsAreKept() {
        return usage.cursorsAreKept;
    }

    /** Returns a cursor that the caller keeps. */
    public Cursor cursorToKeep(Object text) {
        if (!usage.cursorsAreKept) {
            usage.cursorsAreKept = true;
        }
        return new Cursor(this, text, 0, 0);
    }

    /** Lends a cache to this thread, which must give it back before its call ends. */
    Cache borrow() {
        while (true) {
            Tables known = knownTables();
            Cache cache = (known != null ? known : newTables()).borrow();
            if (cache != null) {
                return cache;
            }
        }
    }

    private @Nullable Tables knownTables() {
        SoftReference<Tables> reference = tables;
        return reference == null ? null : reference.get();
    }

    /** Threads that race here each search with tables of their own, and the last one's stay. */
    private Tables newTables() {
        Tables fresh = new Tables(this);
        tables = new SoftReference<>(fresh);
        return fresh;
    }

    void forget(Tables evicted) {
        SoftReference<Tables> reference = tables;
        if (reference != null && reference.refersTo(evicted)) {
            tables = null;
            usage.coolDown();
        }
    }
}
