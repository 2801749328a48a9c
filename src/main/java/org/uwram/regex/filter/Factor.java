package org.uwram.regex.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.search.pattern.ByteSet;
import org.uwram.search.pattern.TextModel;

/**
 * Words, one of which every match holds, and what may come before it in the match. A position of a word is a set of
 * bytes.
 */
final class Factor {
    /** A longer word is no faster to find. */
    static final int MAX_LENGTH = 24;

    /** The most words made by multiplying out choices. A plain list of words may be longer. */
    private static final int MAX_PRODUCT = 32;

    private static final int MAX_WORDS = 200_000;

    /** How many places in a sequence are tried as the start of the words. */
    private static final int MAX_STARTS = 48;

    /** The time in nanoseconds to stop at a word and run the automaton. */
    static final double HIT_COST = 50;

    private static final double WIDE_SET_COST = 1.5;

    final List<List<ByteSet>> words = new ArrayList<>();

    /** What may come before a word in its match, nearest first. */
    final List<Lead> leads = new ArrayList<>();

    /** A part of a match that is made of some bytes, and is no longer than {@link Shape#addBytesTo} says. */
    record Lead(ByteSet bytes, double maxLength) {}

    /** The expected share of positions at which a word starts. */
    private double frequency;

    /** How common the rarest position is, in the word where that is worst. A letter in either case counts as 0. */
    private double rarest;

    private Factor() {}

    /** Returns the cheapest factor, or null if there is none. */
    static @Nullable Factor of(Shape shape) {
        if (shape instanceof Shape.Either either) {
            return ofEach(either.options());
        }
        if (shape instanceof Shape.Loop loop && !(loop.body() instanceof Shape.One)) {
            return loop.min() > 0 ? of(loop.body()) : null;
        }
        List<Shape> items = shape.inSequence();
        Factor best = null;
        List<Lead> earlier = new ArrayList<>();
        for (int i = 0; i < Math.min(items.size(), MAX_STARTS); i++) {
            Shape item = items.get(i);
            Factor inside = (item instanceof Shape.Either || (item instanceof Shape.Loop && items.size() > 1))
                    ? of(item)
                    : null;
            for (Factor factor : Arrays.asList(startingWith(items.subList(i, items.size())), inside)) {
                if (factor != null) {
                    factor.leads.addAll(earlier.reversed());
                    if (best == null || factor.cost() < best.cost()) {
                        best = factor;
                    }
                }
            }
            if (best != null && best.words.size() == 1 && best.words.getFirst().size() == MAX_LENGTH) {
                break;
            }
            ByteSet bytes = new ByteSet();
            double maxLength = item.addBytesTo(bytes);
            if (maxLength > 0) {
                earlier.add(new Lead(bytes, maxLength));
            }
        }
        return best;
    }

    /** Returns the expected time in nanoseconds for each byte of text. */
    double cost() {
        return (scanCost() + HIT_COST * frequency) * (leads.isEmpty() ? 1 : 1.25);
    }

    /** The same for a text that holds none of the words. */
    double scanCost() {
        return costOfPlainWords(words.size()) + WIDE_SET_COST * rarest;
    }

    /** A searcher has a faster method the fewer words it has. */
    private static double costOfPlainWords(int count) {
        if (count <= 8) {
            return count == 1 ? 0.02 : 0.06;
        }
        return count <= 64 ? 0.2 : 0.5;
    }

    private static @Nullable Factor ofEach(List<Shape> options) {
        Factor all = new Factor();
        // It is not known which option a word is from, so one lead has to cover those of all.
        ByteSet leadBytes = new ByteSet();
        double maxLead = 0;
        for (Shape option : options) {
            // Among very many options, looking inside each takes longer than it saves.
            Factor one = options.size() > MAX_PRODUCT ? startingWith(option.inSequence()) : null;
            if (one == null || one.frequency > 1e-4) {
                one = of(option);
            }
            if (one == null || all.words.size() + one.words.size() > MAX_WORDS) {
                return null;
            }
            all.words.addAll(one.words);
            double length = 0;
            for (Lead lead : one.leads) {
                leadBytes.addAll(lead.bytes);
                length += lead.maxLength;
            }
            maxLead = Math.max(maxLead, length);
            all.frequency += one.frequency;
            all.rarest = Math.max(all.rarest, one.rarest);
        }
        if (maxLead > 0) {
            all.leads.add(new Lead(leadBytes, maxLead));
        }
        return all;
    }

    /** Multiplies out the start of a sequence, as far as that makes it cheaper. */
    private static @Nullable Factor startingWith(List<Shape> items) {
        List<Word> words = List.of(new Word(null, ByteSet.all(), 0, 1, 1, false));
        List<Word> best = null;
        double bestCost = Double.POSITIVE_INFINITY;
        for (int i = 0; i < Math.min(items.size(), 2 * MAX_LENGTH); i++) {
            words = extend(words, items.get(i));
            Factor factor = counted(words);
            if (factor.cost() <= bestCost && factor.frequency < 1) {
                best = words;
                bestCost = factor.cost();
            }
        }
        if (best == null) {
            return null;
        }
        Factor factor = counted(best);
        for (int i = 0; i < best.size(); i++) {
            factor.words.set(i, best.get(i).positions());
        }
        return factor;
    }

    /** Returns a factor with the cost of some words, which are left to be spelt. */
    private static Factor counted(List<Word> words) {
        Factor factor = new Factor();
        for (Word word : words) {
            factor.words.add(List.of());
            factor.frequency += word.frequency;
            factor.rarest = Math.max(factor.rarest, word.rarest);
        }
        return factor;
    }

    private static List<Word> extend(List<Word> words, Shape shape) {
        List<Word> longer = new ArrayList<>(), open = new ArrayList<>();
        for (Word word : words) {
            (word.closed ? longer : open).add(word);
        }
        if (open.isEmpty() || shape.isZeroWidth()) {
            return words;
        }
        switch (shape) {
            case Shape.One one -> {
                for (Word word : open) {
                    longer.add(word.plus(one.set()));
                }
            }
            case Shape.Chain chain -> {
                for (Shape item : chain.items()) {
                    open = extend(open, item);
                }
                longer.addAll(open);
            }
            case Shape.Either either -> {
                for (int i = 0; i < either.options().size() && longer.size() <= MAX_PRODUCT; i++) {
                    longer.addAll(extend(open, either.options().get(i)));
                }
            }
            case Shape.Loop loop -> {
                for (int i = 0; i < Math.min(loop.min(), MAX_LENGTH); i++) {
                    open = extend(open, loop.body());
                }
                if (loop.min() == 0 && loop.max() == 1) {
                    longer.addAll(extend(open, loop.body()));
                }
                longer.addAll(
                        (loop.max() <= 1 || (loop.min() == loop.max() && loop.min() <= MAX_LENGTH))
                                ? open
                                : close(open));
            }
            case Shape.Between between -> longer.addAll(open);
        }
        return longer.size() > MAX_PRODUCT ? close(words) : longer;
    }

    private static List<Word> close(List<Word> words) {
        List<Word> closed = new ArrayList<>();
        for (Word word : words) {
            closed.add(new Word(word.before, word.last, word.length, word.frequency, word.rarest, true));
        }
        return closed;
    }

    /** A word as a list that grows at its end. If it is closed, what follows it in a match is not known. */
    private record Word(
            @Nullable Word before, ByteSet last, int length, double frequency, double rarest, boolean closed) {
        Word plus(ByteSet set) {
            double share = TextModel.PROSE.frequency(set);
            return new Word(
                    this,
                    set,
                    length + 1,
                    frequency * share,
                    set.size() <= 2 ? 0 : Math.min(rarest, share),
                    length + 1 == MAX_LENGTH);
        }

        List<ByteSet> positions() {
            ByteSet[] positions = new ByteSet[length];
            for (Word word = this; word.before != null; word = word.before) {
                positions[word.length - 1] = word.last;
            }
            return List.of(positions);
        }
    }
}
