package org.uwram.regex.filter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.automata.Text;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Look;
import org.uwram.regex.syntax.NamedSets;
import org.uwram.regex.syntax.Node;
import org.uwram.search.pattern.ByteSet;
import org.uwram.text.Narrowing;

/**
 * An expression over bytes that matches wherever a tree does, and perhaps elsewhere. The bytes are those of UTF-8, or
 * stand for one char each as {@link Narrowing} makes them.
 */
sealed interface Shape {
    ByteSet HIGH = new ByteSet().addRange(0x80, 0xFF);
    ByteSet CONTINUATION = new ByteSet().addRange(0x80, 0xBF);

    /** One byte of a set. */
    record One(ByteSet set) implements Shape {}

    /**
     * A place between bytes of two sets. The edges of the text must pass as line feeds do.
     *
     * @param look the anchor, unless within ASCII text the sets say all about it
     */
    record Between(ByteSet before, ByteSet after, @Nullable Look look) implements Shape {}

    record Chain(List<Shape> items) implements Shape {}

    record Either(List<Shape> options) implements Shape {}

    record Loop(Shape body, int min, int max, boolean greedy) implements Shape {}

    static Shape of(Node node, boolean narrowed) {
        return switch (node) {
            case Node.Chars chars -> of(chars.set(), narrowed);
            case Node.Anchor anchor -> of(anchor.look());
            case Node.Group group -> of(group.body(), narrowed);
            case Node.Atomic atomic -> of(atomic.body(), narrowed);
            case Node.Ahead ahead -> new Between(ByteSet.all(), neighbours(ahead.body(), true, ahead.negated()), null);
            case Node.Behind behind ->
                new Between(neighbours(behind.body(), false, behind.negated()), ByteSet.all(), null);
            case Node.Repeat repeat -> loop(of(repeat.body(), narrowed), repeat);
            case Node.Sequence sequence -> {
                List<Shape> items = new ArrayList<>();
                for (Node item : sequence.items()) {
                    items.addAll(of(item, narrowed).inSequence());
                }
                yield new Chain(items);
            }
            case Node.Choice choice -> {
                List<Shape> options = new ArrayList<>();
                for (Node option : choice.options()) {
                    options.add(of(option, narrowed));
                }
                yield new Either(options);
            }
        };
    }

    default List<Shape> inSequence() {
        return this instanceof Chain chain ? chain.items : List.of(this);
    }

    default boolean mayBeEmpty() {
        return addFirstBytesTo(new ByteSet());
    }

    default boolean isZeroWidth() {
        return this instanceof Between
                || (this instanceof Either either
                        && either.options.getFirst() instanceof Between
                        && either.options.getLast() instanceof Between
                        && either.options.size() == 2);
    }

    /**
     * Adds every byte that a match may hold to a set, and returns the most it may hold, or infinity. The bytes that
     * continue a character of UTF-8 may go uncounted.
     */
    default double addBytesTo(ByteSet bytes) {
        double length = 0;
        switch (this) {
            case One one -> {
                bytes.addAll(one.set);
                length = 1;
            }
            case Between between -> {}
            case Chain chain -> {
                for (Shape item : chain.items) {
                    length += item.addBytesTo(bytes);
                }
            }
            case Either either -> {
                for (Shape option : either.options) {
                    length = Math.max(length, option.addBytesTo(bytes));
                }
            }
            case Loop loop -> {
                length = loop.max == 0 ? 0 : loop.body.addBytesTo(bytes);
                if (loop.body instanceof One one && one.set == CONTINUATION) {
                    return 0;
                }
                length *= (length > 0 && loop.max == Node.UNBOUNDED) ? Double.POSITIVE_INFINITY : loop.max;
            }
        }
        return length;
    }

    /** Adds every byte that a match may start with to a set, and returns whether it may be empty. */
    default boolean addFirstBytesTo(ByteSet bytes) {
        return switch (this) {
            case One one -> {
                bytes.addAll(one.set);
                yield false;
            }
            case Between between -> true;
            case Loop loop -> loop.body.addFirstBytesTo(bytes) || loop.min == 0;
            case Chain chain -> {
                for (Shape item : chain.items) {
                    if (!item.addFirstBytesTo(bytes)) {
                        yield false;
                    }
                }
                yield true;
            }
            case Either either -> {
                boolean empty = false;
                for (Shape option : either.options) {
                    empty |= option.addFirstBytesTo(bytes);
                }
                yield empty;
            }
        };
    }

    /** Returns the bytes that a look-around allows next to its position. They always include the line feed. */
    private static ByteSet neighbours(Node body, boolean ahead, boolean negated) {
        List<Node> items = body.inSequence();
        if (items.isEmpty()
                || (negated && items.size() > 1)
                || !((ahead ? items.getFirst() : items.getLast()) instanceof Node.Chars chars)) {
            return ByteSet.all();
        }
        CharSet set = negated ? chars.set().negate() : chars.set();
        return new ByteSet()
                .addAscii(set.asciiWord(0), set.asciiWord(1))
                .addRange('\n', '\n')
                .addAll(HIGH);
    }

    private static Shape loop(Shape body, Node.Repeat repeat) {
        if (repeat.body() instanceof Node.Chars
                && repeat.max() == Node.UNBOUNDED
                && repeat.min() <= 1
                && !(body instanceof One)) {
            // A run of characters is a run of their bytes, which is one addition.
            ByteSet bytes = new ByteSet();
            body.addBytesTo(bytes);
            return new Loop(new One(bytes), repeat.min(), repeat.max(), repeat.greedy());
        }
        return new Loop(body, repeat.min(), repeat.max(), repeat.greedy());
    }

    private static Shape of(CharSet set, boolean narrowed) {
        ByteSet ascii = new ByteSet().addAscii(set.asciiWord(0), set.asciiWord(1));
        int[] others = set.beyondAscii();
        if (others == null || (!narrowed && set.listsSurrogate())) {
            ascii.addRange((narrowed || hasInvalidBytes(set)) ? 0x80 : 0xC0, 0xFF);
            return new Chain(List.of(
                    new One(ascii),
                    new Loop(new One(narrowed ? HIGH : CONTINUATION), 0, narrowed ? 1 : Node.UNBOUNDED, true)));
        }
        // Members that take as many bytes share a chain.
        SortedMap<Integer, List<Shape>> byLength = new TreeMap<>();
        if (others.length == 0 || ascii.size() > 0) {
            byLength.put(1, List.of(new One(ascii)));
        }
        for (int c : others) {
            byte[] units = narrowed
                    ? narrow(Character.toChars(c))
                    : Character.toString(c).getBytes(UTF_8);
            List<Shape> old = byLength.get(units.length), chain = new ArrayList<>();
            for (int i = 0; i < units.length; i++) {
                chain.add(new One((old == null ? new ByteSet() : ((One) old.get(i)).set).addAll(ByteSet.of(units[i]))));
            }
            byLength.put(units.length, chain);
        }
        List<Shape> options = new ArrayList<>();
        for (List<Shape> chain : byLength.values()) {
            options.add(chain.size() == 1 ? chain.getFirst() : new Chain(chain));
        }
        return options.size() == 1 ? options.getFirst() : new Either(options);
    }

    private static Shape of(Look look) {
        ByteSet any = ByteSet.all(), lineFeed = ByteSet.of((byte) '\n');
        ByteSet lineBreak = new ByteSet().addRange('\n', '\r').addAll(HIGH);
        long low = NamedSets.WORD.asciiWord(0), high = NamedSets.WORD.asciiWord(1);
        ByteSet word = new ByteSet().addAscii(low, high).addAll(HIGH),
                other = new ByteSet().addAscii(~low, ~high).addAll(HIGH);
        return switch (look) {
            case TEXT_START, UNIX_LINE_START, RECORD_START -> new Between(lineFeed, any, look);
            case TEXT_END, UNIX_LINE_END, RECORD_END, UNIX_LAST_LINE_END -> new Between(any, lineFeed, look);
            case LINE_START -> new Between(lineBreak, any, look);
            case LINE_END, LAST_LINE_END -> new Between(any, lineBreak, look);
            case WORD_EDGE, UNICODE_WORD_EDGE, ASCII_WORD_EDGE, POSIX_WORD_EDGE ->
                new Either(List.of(new Between(word, other, null), new Between(other, word, null)));
            case POSIX_WORD_START -> new Between(other, word, null);
            case POSIX_WORD_END -> new Between(word, other, null);
            case NO_WORD_BEFORE -> new Between(other, any, null);
            case NO_WORD_AFTER -> new Between(any, other, null);
            default -> new Between(any, any, look);
        };
    }

    private static boolean hasInvalidBytes(CharSet set) {
        for (int b = 0x80; b <= 0xFF; b++) {
            if (set.contains(Text.INVALID + b)) {
                return true;
            }
        }
        return false;
    }

    private static byte[] narrow(char[] chars) {
        byte[] bytes = new byte[chars.length];
        for (int i = 0; i < chars.length; i++) {
            bytes[i] = (byte) Narrowing.of(chars[i]);
        }
        return bytes;
    }
}
