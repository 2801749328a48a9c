package org.uwram.search.pattern;

import java.util.Arrays;
import org.uwram.text.Narrowing;
import org.uwram.text.Unit;

/** The symbols that one position of a pattern accepts, and the bytes that spell them. */
public final class SymbolSet {
    /** Past this size a range's continuation bytes take every value, so spelling each member tells nothing more. */
    private static final int MAX_SPELLED_RANGE = 64;

    private static final int[] FIRST_OF_WIDTH = {0, 0x80, 0x800, 0x10000, Unit.INVALID};
    private static final SymbolSet[] BYTES = new SymbolSet[256];

    private final int[] bounds;
    private final ByteSet small = new ByteSet();
    private final ByteSet[][] spellings = {{}, {}, {}, {}};
    private final ByteSet lastBytes = new ByteSet();

    /** The share of a text of bases that it accepts. Planners ask that of every position. */
    final double shareOfBases;

    SymbolSet(Ranges members, Unit unit) {
        bounds = members.bounds();
        for (int i = 0; i < bounds.length; i += 2) {
            int first = bounds[i], last = bounds[i + 1] - 1;
            small.addRange(first, Math.min(last, 0xFF));
            if (unit == Unit.BYTE) {
                spelling(1)[0].addRange(first, last);
            } else {
                spellUtf8(first, last);
            }
        }
        for (ByteSet[] spelling : spellings) {
            if (spelling.length > 0) {
                lastBytes.addAll(spelling[spelling.length - 1]);
            }
        }
        shareOfBases = TextModel.NUCLEOTIDES.frequency(lastBytes);
    }

    /** Threads may race to fill the cache: the sets are equal, and all their fields are final. */
    static SymbolSet ofByte(byte b) {
        SymbolSet set = BYTES[b & 0xFF];
        if (set == null) {
            set = new SymbolSet(new Ranges().add(b & 0xFF), Unit.BYTE);
            BYTES[b & 0xFF] = set;
        }
        return set;
    }

    static SymbolSet ofBytes(ByteSet set) {
        if (set.size() == 1) {
            return ofByte((byte) set.next(0));
        }
        Ranges members = new Ranges();
        for (int b = set.next(0); b < 256; b = set.next(b + 1)) {
            members.add(b);
        }
        return new SymbolSet(members, Unit.BYTE);
    }

    static SymbolSet ofCharacters(int... codePoints) {
        Ranges members = new Ranges();
        for (int codePoint : codePoints) {
            members.add(codePoint);
        }
        return new SymbolSet(members, Unit.CHARACTER);
    }

    public boolean contains(int symbol) {
        if (symbol <= 0xFF) {
            return small.contains(symbol);
        }
        int found = Arrays.binarySearch(bounds, symbol);
        return (found >= 0 ? found + 1 : ~found) % 2 == 1;
    }

    /** Returns the members as sorted pairs: the first of a range, and one past its last. Callers do not change it. */
    public int[] bounds() {
        return bounds;
    }

    public int least() {
        return bounds[0];
    }

    public boolean isSingle() {
        return bounds.length == 2 && bounds[1] == bounds[0] + 1;
    }

    /** Returns, for each byte width, the bytes at each offset of the members of that width: none if there are none. */
    public ByteSet[][] spellings() {
        return spellings;
    }

    /** Returns whether every member is one byte that no other symbol contains. */
    public boolean isOneByte(Unit unit) {
        return unit == Unit.BYTE || bounds[bounds.length - 1] <= 0x80;
    }

    ByteSet lastBytes() {
        return lastBytes;
    }

    private void spellUtf8(int first, int last) {
        if (last == Unit.INVALID) {
            spelling(1)[0].addRange(0x80, 0xFF);
        }
        for (int width = 1; width <= 4; width++) {
            int from = Math.max(first, FIRST_OF_WIDTH[width - 1]), to = Math.min(last, FIRST_OF_WIDTH[width] - 1);
            if (from <= to) {
                spellUtf8(from, to, spelling(width));
            }
        }
    }

    private static void spellUtf8(int from, int to, ByteSet[] spelling) {
        int width = spelling.length;
        if (width == 1) {
            spelling[0].addRange(from, to);
            return;
        }
        int marker = (0xFF00 >> width) & 0xFF, shift = 6 * (width - 1);
        spelling[0].addRange(marker | (from >> shift), marker | (to >> shift));
        for (int i = 1; i < width; i++) {
            shift -= 6;
            int top = Math.min(to >> shift, (from >> shift) + MAX_SPELLED_RANGE);
            for (int digits = from >> shift; digits <= top; digits++) {
                spelling[i].addRange(0x80 | (digits & 0x3F), 0x80 | (digits & 0x3F));
            }
        }
    }

    private ByteSet[] spelling(int width) {
        if (spellings[width - 1].length == 0) {
            spellings[width - 1] = new ByteSet[width];
            for (int i = 0; i < width; i++) {
                spellings[width - 1][i] = new ByteSet();
            }
        }
        return spellings[width - 1];
    }

    /** Returns the bytes that {@link Narrowing} makes of the members. */
    public SymbolSet narrowed() {
        if (isSingle()) {
            return ofByte((byte) Narrowing.of(least()));
        }
        Ranges bytes = new Ranges();
        for (int r = 0; r < bounds.length; r += 2) {
            for (int c = bounds[r]; c < Math.min(bounds[r + 1], bounds[r] + 0x100); c++) {
                bytes.add(Narrowing.of(c));
            }
        }
        return new SymbolSet(bytes, Unit.BYTE);
    }
}
