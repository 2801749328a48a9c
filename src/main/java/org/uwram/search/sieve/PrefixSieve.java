package org.uwram.search.sieve;

import java.util.List;
import org.uwram.search.pattern.ByteSet;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.scan.Candidates;
import org.uwram.text.Bytes;
import org.uwram.text.Unit;

/** Passes the positions whose next few bytes hash like the start of some plain pattern, however many there are. */
public final class PrefixSieve implements Sieve {
    private static final long MULTIPLIER = 0x9E37_79B9_7F4A_7C15L;
    /** A fuller filter stays in a nearer cache, and passes more positions in vain. */
    private static final int KEYS_A_WORD = 3;
    /** To test only every other position, keys must be a byte shorter. Below this length too many would then pass. */
    private static final int MIN_STRIDED_LENGTH = 8;

    private static final int MIN_INDEX_BITS = 10;
    private static final int MAX_INDEX_BITS = 18;

    /** The bits of a word that are hashed: those within the shortest pattern that no change of case alters. */
    private final long keyBits;

    /** Characters outside ASCII may move the bytes after them, so a word with any of these bits always passes. */
    private final long unsure;

    /** A Bloom filter with two bits of one word for each key: small enough for the first-level cache. */
    private final long[] filter;

    /** The top twelve bits of a hash choose the two bits, and those below choose the word. */
    private final int indexShift;

    /** At 2, each pattern also has the key that starts at its second byte, so every other position can be skipped. */
    private final int stride;

    /** The range of the bytes that keys hold, with the bit for case set. */
    private int lowest = 0x7F, highest;

    public PrefixSieve(List<Pattern> patterns) {
        boolean characters = patterns.getFirst().unit == Unit.CHARACTER;
        int length = Long.BYTES, stable = 0xFF;
        for (Pattern pattern : patterns) {
            length = Math.min(length, pattern.length());
            for (int j = 0; j < length; j++) {
                ByteSet[] oneByte = pattern.positions[j].spellings()[0];
                if (oneByte.length > 0) {
                    stable &= oneByte[0].commonBits();
                }
            }
        }
        long prefix = -1L >>> (Long.SIZE - Byte.SIZE * length);
        stride = length >= MIN_STRIDED_LENGTH ? 2 : 1;
        keyBits = Bytes.repeat((byte) stable) & (prefix >>> (Byte.SIZE * (stride - 1)));
        unsure = characters ? Bytes.TOPS & prefix : 0;
        int wanted = Integer.SIZE - Integer.numberOfLeadingZeros(stride * patterns.size() / KEYS_A_WORD);
        int indexBits = Math.clamp(wanted, MIN_INDEX_BITS, MAX_INDEX_BITS);
        filter = new long[1 << indexBits];
        indexShift = 52 - indexBits;
        for (Pattern pattern : patterns) {
            long word = 0;
            for (int j = 0; j < length; j++) {
                word |= (pattern.positions[j].least() & 0xFFL) << (Byte.SIZE * j);
                widenRange(pattern.positions[j].spellings()[0]);
            }
            for (int offset = 0; offset < stride; offset++) {
                long hash = hash(word >>> (Byte.SIZE * offset));
                filter[index(hash)] |= (1L << (hash >>> 58)) | (1L << (hash >>> 52));
            }
        }
    }

    private void widenRange(ByteSet[] oneByte) {
        ByteSet members = oneByte.length > 0 ? oneByte[0] : ByteSet.all();
        for (int b = members.next(0); b < 256; b = members.next(b + 1)) {
            lowest = Math.min(lowest, b | 0x20);
            highest = Math.max(highest, b | 0x20);
        }
    }

    @Override
    public int span() {
        return Long.BYTES;
    }

    @Override
    public int sift(byte[] text, int from, int to, Candidates out) {
        out.size = 0;
        int i = from;
        for (; to - i >= Long.SIZE && !out.isFull(); i += Long.SIZE) {
            long passed;
            if (stride == 1) {
                passed = testEach(text, i);
            } else if (highest < 0x80) {
                passed = testRuns(text, i);
            } else {
                passed = testPairs(text, i);
            }
            boolean sure = unsure == 0 || Bytes.isAscii(text, i, i + Long.SIZE + Long.BYTES - 1);
            out.size = Candidates.keep(out.at, out.bits, out.size, i, sure ? passed : passed | unsure(text, i));
        }
        if (i == from) {
            out.add(i, (1L << (to - i)) - 1);
            return to;
        }
        return i;
    }

    private long testEach(byte[] text, int i) {
        long passed = 0;
        for (int j = Long.SIZE - 1; j >= 0; j--) {
            passed = 2 * passed + test(text, i + j);
        }
        return passed;
    }

    /** Long words start only where eight bytes in a row are in their range, which in most text is seldom. */
    private long testRuns(byte[] text, int i) {
        long inRange = 0;
        for (int j = 0; j < Long.SIZE; j += Long.BYTES) {
            inRange |= inRange(text, i + j) << j;
        }
        long beyond = inRange(text, i + Long.SIZE - 1) >>> 1, runs = inRange;
        for (int length = 1; length < Long.BYTES; length *= 2) {
            runs &= (runs >>> length) | (beyond << -length);
            beyond &= beyond >>> length;
        }
        if (Long.bitCount(runs) > Long.SIZE / 2) {
            return testPairs(text, i);
        }
        long passed = 0;
        for (; runs != 0; runs &= runs - 1) {
            int j = Long.numberOfTrailingZeros(runs);
            passed |= (test(text, i + j) & (j + 1 < Long.SIZE ? test(text, i + j + 1) : 1)) << j;
        }
        return passed;
    }

    private long inRange(byte[] text, int at) {
        long folded = (Bytes.word(text, at) | Bytes.repeat((byte) 0x20)) & ~Bytes.TOPS;
        return Bytes.compress(
                (folded + (0x80 - lowest) * Bytes.ONES) & ~(folded + (0x7F - highest) * Bytes.ONES) & Bytes.TOPS);
    }

    /** A match at j has keys at j and j + 1. One of those is odd, and only if it passes is the other tested. */
    private long testPairs(byte[] text, int i) {
        long passed = 0;
        for (int j = Long.SIZE - 1; j >= 0; j -= 2) {
            passed = 4 * passed + test(text, i + j);
        }
        long confirmed = 0;
        for (; passed != 0; passed &= passed - 1) {
            int j = Long.numberOfTrailingZeros(passed);
            confirmed |= (test(text, i + j) | ((j + 2 < Long.SIZE ? test(text, i + j + 2) : 1) << 1)) << j;
        }
        return confirmed;
    }

    private long test(byte[] text, int at) {
        long hash = hash(Bytes.word(text, at)), bits = filter[index(hash)];
        return (bits >>> (hash >>> 58)) & (bits >>> (hash >>> 52)) & 1;
    }

    private long unsure(byte[] text, int i) {
        long positions = 0;
        for (int j = 0; j < Long.SIZE; j++) {
            if ((Bytes.word(text, i + j) & unsure) != 0) {
                positions |= 1L << j;
            }
        }
        return positions;
    }

    private long hash(long word) {
        return (word & keyBits) * MULTIPLIER;
    }

    private int index(long hash) {
        return (int) (hash >>> indexShift) & (filter.length - 1);
    }
}
