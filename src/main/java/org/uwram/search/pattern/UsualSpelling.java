package org.uwram.search.pattern;

import java.util.Arrays;
import org.uwram.text.Bytes;
import org.uwram.text.Unit;

/**
 * The bytes of one way to spell a pattern, with ASCII letters in either case if it allows both. Most true matches have
 * them, and they are compared eight at a time.
 */
public final class UsualSpelling {
    private static final int CASE_BIT = 0x20;

    /** A longer pattern is seldom matched, so its bytes are not worth keeping. */
    private static final int MAX_POSITIONS = 64;

    /** How many bytes it has, and how many of them come before the anchor. */
    public final int length;

    public final int lead;

    /** Each word of the bytes, followed by the bits of it that count. Empty if there is no such spelling. */
    private final long[] words;

    public UsualSpelling(Pattern pattern, int anchor) {
        int room = pattern.unit.maxWidth() * Math.min(pattern.length(), MAX_POSITIONS) + Long.BYTES,
                size = 0,
                before = 0;
        byte[] bytes = new byte[room], masks = new byte[room];
        boolean exists = pattern.length() <= MAX_POSITIONS;
        for (int j = 0; exists && j < pattern.length(); j++) {
            SymbolSet position = pattern.positions[j];
            int least = position.least(), width = 1;
            exists = pattern.unit == Unit.BYTE || Pattern.isEncodable(least);
            bytes[size] = (byte) least;
            if (exists && pattern.unit == Unit.CHARACTER) {
                width = Unit.write(least, bytes, size);
            }
            Arrays.fill(masks, size, size + width, (byte)
                    ((width == 1 && position.contains(least ^ CASE_BIT)) ? ~CASE_BIT : -1));
            if (j == anchor) {
                before = size;
            }
            size += width;
        }
        length = size;
        lead = before;
        words = new long[exists ? 2 * Math.ceilDiv(size, Long.BYTES) : 0];
        for (int w = 0; w < words.length; w += 2) {
            words[w] = Bytes.word(bytes, w / 2 * Long.BYTES);
            words[w + 1] = Bytes.word(masks, w / 2 * Long.BYTES);
        }
    }

    /** Returns true only if a match starts here. Near the end of the array it always returns false. */
    public boolean startsAt(byte[] text, int start) {
        if (words.length == 0 || words.length / 2 * Long.BYTES > text.length - start) {
            return false;
        }
        for (int w = 0; w != words.length; w += 2, start += Long.BYTES) {
            if (((Bytes.word(text, start) ^ words[w]) & words[w + 1]) != 0) {
                return false;
            }
        }
        return true;
    }
}
