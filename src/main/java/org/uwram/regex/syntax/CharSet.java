package org.uwram.regex.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A set of code points. Outside ASCII it is a test rather than a table, so that {@code \p{L}} costs nothing to compile,
 * and a search pays only for the characters that it meets.
 */
public final class CharSet {
    public static final int ASCII = 0x80;

    /** Members outside ASCII are listed if there are no more than this. */
    private static final int MAX_LISTED = 64;

    private static final int[] NONE_LISTED = {};
    private static final CharSet[] SINGLES = new CharSet[ASCII];

    static {
        for (int c = 0; c < ASCII; c++) {
            SINGLES[c] = range(c, c);
        }
    }

    public static final CharSet NONE = new CharSet(0, 0, NONE_LISTED, null);
    public static final CharSet ALL = NONE.negate();

    private final long low;
    private final long high;

    /** The sorted members outside ASCII, unless a test stands for them. */
    private final int[] listed;

    private final @Nullable IntPredicate test;

    private volatile boolean @Nullable [] asciiTable;

    private CharSet(long low, long high, int[] listed, @Nullable IntPredicate test) {
        this.low = low;
        this.high = high;
        this.listed = listed;
        this.test = test;
    }

    public static CharSet of(int c) {
        return c < ASCII ? SINGLES[c] : new CharSet(0, 0, new int[] {c}, null);
    }

    /** Takes a bit for each of the first and of the second 64 characters. */
    public static CharSet ascii(long low, long high) {
        return new CharSet(low, high, NONE_LISTED, null);
    }

    public static CharSet range(int first, int last) {
        long low = bitsFrom(first) & ~bitsFrom(last + 1),
                high = bitsFrom(first - Long.SIZE) & ~bitsFrom(last + 1 - Long.SIZE);
        int from = Math.max(first, ASCII);
        if (last - from >= MAX_LISTED) {
            return new CharSet(low, high, NONE_LISTED, c -> c >= first && c <= last);
        }
        int[] listed = new int[Math.max(0, last + 1 - from)];
        for (int i = 0; i < listed.length; i++) {
            listed[i] = from + i;
        }
        return new CharSet(low, high, listed, null);
    }

    /** Takes the first and the last character of each range. */
    public static CharSet ranges(String bounds) {
        List<CharSet> ranges = new ArrayList<>();
        for (int i = 0; i < bounds.length(); i += 2) {
            ranges.add(range(bounds.charAt(i), bounds.charAt(i + 1)));
        }
        return union(ranges);
    }

    public static CharSet matching(IntPredicate test) {
        long low = 0, high = 0;
        for (int c = 0; c < Long.SIZE; c++) {
            if (test.test(c)) {
                low |= 1L << c;
            }
            if (test.test(c + Long.SIZE)) {
                high |= 1L << c;
            }
        }
        return new CharSet(low, high, NONE_LISTED, new RememberingPredicate(test));
    }

    public static CharSet union(List<CharSet> sets) {
        if (sets.size() == 1) {
            return sets.getFirst();
        }
        long low = 0, high = 0;
        boolean allAscii = true;
        for (CharSet set : sets) {
            low |= set.low;
            high |= set.high;
            allAscii &= set.isAscii();
        }
        if (allAscii) {
            return ascii(low, high);
        }
        SortedSet<Integer> members = new TreeSet<>();
        List<IntPredicate> tests = new ArrayList<>();
        for (CharSet set : sets) {
            for (int c : set.listed) {
                members.add(c);
            }
            if (set.test != null) {
                tests.add(set.test);
            }
        }
        if (!tests.isEmpty() || members.size() > MAX_LISTED) {
            IntPredicate any = c -> members.contains(c) || passesAny(tests, c);
            return new CharSet(low, high, NONE_LISTED, new RememberingPredicate(any));
        }
        int[] listed = new int[members.size()];
        int size = 0;
        for (int c : members) {
            listed[size++] = c;
        }
        return new CharSet(low, high, listed, null);
    }

    public CharSet or(CharSet other) {
        return union(List.of(this, other));
    }

    public CharSet and(CharSet other) {
        if (test != null && other.test != null) {
            return new CharSet(low & other.low, high & other.high, NONE_LISTED, c -> contains(c) && other.contains(c));
        }
        int[] both = (test == null ? listed : other.listed).clone();
        int size = 0;
        for (int c : both) {
            if (contains(c) && other.contains(c)) {
                both[size++] = c;
            }
        }
        return new CharSet(low & other.low, high & other.high, Arrays.copyOf(both, size), null);
    }

    public CharSet negate() {
        return new CharSet(~low, ~high, NONE_LISTED, c -> !contains(c));
    }

    /** Returns this set with one of the first 64 characters put in or taken out. */
    public CharSet with(char control, boolean member) {
        return new CharSet(member ? low | (1L << control) : low & ~(1L << control), high, listed, test);
    }

    public boolean contains(int c) {
        if (c < ASCII) {
            // Letters and spaces alternate too irregularly for a branch to choose the word.
            long word = low ^ ((low ^ high) & -(c >> 6));
            return ((word >>> c) & 1) != 0;
        }
        return test != null ? test.test(c) : Arrays.binarySearch(listed, c) >= 0;
    }

    /** Returns a bit for each of the first or the second 64 characters. */
    public long asciiWord(int index) {
        return index == 0 ? low : high;
    }

    /** Returns a flag for each byte, which is set for the members in ASCII. It must not be changed. */
    public boolean[] asciiTable() {
        boolean[] table = asciiTable;
        if (table == null) {
            table = new boolean[256];
            for (int word = 0; word < 2; word++) {
                for (long bits = asciiWord(word); bits != 0; bits &= bits - 1) {
                    table[word * Long.SIZE + Long.numberOfTrailingZeros(bits)] = true;
                }
            }
            asciiTable = table;
        }
        return table;
    }

    /** Returns the members outside ASCII, which must not be changed, or null if they may be many. */
    public int @Nullable [] beyondAscii() {
        return test == null ? listed : null;
    }

    /** Returns all the members in order, or null if they may be many. */
    public int @Nullable [] members() {
        int[] members = new int[Long.bitCount(low) + Long.bitCount(high) + listed.length];
        int size = 0;
        for (int word = 0; word < 2; word++) {
            for (long bits = asciiWord(word); bits != 0; bits &= bits - 1) {
                members[size++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
        }
        System.arraycopy(listed, 0, members, size, listed.length);
        return test == null ? members : null;
    }

    public boolean isAscii() {
        return test == null && listed.length == 0;
    }

    /** A letter has at most four cases, and half of a surrogate pair is no letter. */
    public boolean couldBeOneLetter() {
        int size = Long.bitCount(low) + Long.bitCount(high) + listed.length;
        return test == null && size >= 1 && size <= 4 && !listsSurrogate();
    }

    public boolean listsSurrogate() {
        for (int c : listed) {
            if (Character.getType(c) == Character.SURROGATE) {
                return true;
            }
        }
        return false;
    }

    /** Returns the only member, or -1. */
    public int single() {
        if (test != null || Long.bitCount(low) + Long.bitCount(high) + listed.length != 1) {
            return -1;
        }
        if (listed.length > 0) {
            return listed[0];
        }
        return low != 0 ? Long.numberOfTrailingZeros(low) : Long.SIZE + Long.numberOfTrailingZeros(high);
    }

    /** Equal sets may be taken for different ones, if their tests were made separately. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CharSet set
                && low == set.low
                && high == set.high
                && Objects.equals(test, set.test)
                && Arrays.equals(listed, set.listed);
    }

    @Override
    public int hashCode() {
        return (31 * Long.hashCode(low * 31 + high) + Arrays.hashCode(listed)) ^ Objects.hashCode(test);
    }

    private static long bitsFrom(int bit) {
        return bit >= Long.SIZE ? 0 : -1L << Math.max(0, bit);
    }

    private static boolean passesAny(List<IntPredicate> tests, int c) {
        for (IntPredicate test : tests) {
            if (test.test(c)) {
                return true;
            }
        }
        return false;
    }
}
