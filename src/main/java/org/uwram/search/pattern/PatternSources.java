package org.uwram.search.pattern;

import static org.uwram.search.pattern.PatternLimits.MAX_PATTERNS;
import static org.uwram.search.pattern.PatternLimits.MAX_PATTERN_LENGTH;
import static org.uwram.search.pattern.PatternLimits.MAX_TOTAL_LENGTH;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.uwram.LimitExceededException;
import org.uwram.runtime.Memory;
import org.uwram.text.Unit;

/** A builder's patterns as they were given, and the limits on them. */
public final class PatternSources {
    /** Generous sizes of what is built from patterns, for refusing them before it is. */
    private static final int BYTES_A_POSITION = 16;

    private static final int BYTES_A_PATTERN = 128;
    private static final int BYTES_OF_EDIT_MASKS = 1024;

    private sealed interface Source {
        Pattern toPattern(int id, Syntax syntax);

        String describe(int id);
    }

    /** Text to be parsed. A pattern of bytes is held as the Latin-1 string of those bytes. */
    private record Written(String text, Unit unit) implements Source {
        @Override
        public Pattern toPattern(int id, Syntax syntax) {
            return PatternParser.parse(id, text, unit, syntax);
        }

        @Override
        public String describe(int id) {
            return PatternParser.describe(id, text);
        }
    }

    /** Positions that are taken as they are, whatever the syntax. */
    private record Ready(List<SymbolSet> positions, Unit unit) implements Source {
        @Override
        public Pattern toPattern(int id, Syntax syntax) {
            boolean plain = true;
            for (SymbolSet position : positions) {
                plain &= position.isSingle();
            }
            return new Pattern(id, unit, positions.toArray(new SymbolSet[0]), plain);
        }

        @Override
        public String describe(int id) {
            return "pattern " + id;
        }
    }

    private final List<Source> sources = new ArrayList<>();

    /** A long list of words has few different letters, so its patterns share their sets. */
    private final Map<Integer, SymbolSet> letters = new HashMap<>();

    public void add(String text) {
        add(new Written(Objects.requireNonNull(text), Unit.CHARACTER));
    }

    public void add(byte[] bytes) {
        if (bytes.length > MAX_TOTAL_LENGTH) {
            throw new LimitExceededException(
                    "the length of pattern " + sources.size(), bytes.length, MAX_PATTERN_LENGTH);
        }
        add(new Written(new String(bytes, StandardCharsets.ISO_8859_1), Unit.BYTE));
    }

    /** Adds a pattern of bytes, given the bytes that each position accepts. No set may be empty. */
    public void addByteSets(List<ByteSet> sets) {
        List<SymbolSet> positions = new ArrayList<>(sets.size());
        for (ByteSet set : sets) {
            positions.add(SymbolSet.ofBytes(set));
        }
        add(new Ready(positions, Unit.BYTE));
    }

    /** Adds a pattern of text, given the code points that each position accepts: at least one, and no surrogate. */
    public void addCharacterSets(List<int[]> sets) {
        List<SymbolSet> positions = new ArrayList<>(sets.size());
        for (int[] members : sets) {
            positions.add(members.length == 1 ? letter(members[0]) : SymbolSet.ofCharacters(members));
        }
        add(new Ready(positions, Unit.CHARACTER));
    }

    public List<Pattern> parse(Syntax syntax, int maxErrors, boolean indels) {
        if (sources.isEmpty()) {
            throw new IllegalArgumentException("there is no pattern to search for");
        }

        long overhead = sources.size() * ((maxErrors + 1L) * BYTES_A_PATTERN + (indels ? BYTES_OF_EDIT_MASKS : 0));
        List<Pattern> patterns = new ArrayList<>();
        long total = 0, checked = -1;
        for (int id = 0; id < sources.size(); id++) {
            Pattern pattern = sources.get(id).toPattern(id, syntax);
            if (pattern.length() <= maxErrors) {
                throw new IllegalArgumentException(sources.get(id).describe(id) + " has " + pattern.length()
                        + " positions, so with " + maxErrors + " errors it would match everywhere");
            }
            total += pattern.length();
            if (total > MAX_TOTAL_LENGTH) {
                throw new LimitExceededException("the total length of the patterns", total, MAX_TOTAL_LENGTH);
            }
            if (total > 2 * checked) {
                Memory.require("the patterns", overhead + 2 * total * BYTES_A_POSITION);
                checked = total;
            }
            patterns.add(pattern);
        }
        return patterns;
    }

    private SymbolSet letter(int codePoint) {
        SymbolSet set = letters.get(codePoint);
        if (set == null) {
            set = SymbolSet.ofCharacters(codePoint);
            letters.put(codePoint, set);
        }
        return set;
    }

    private void add(Source source) {
        if (sources.size() == MAX_PATTERNS) {
            throw new LimitExceededException("the number of patterns", MAX_PATTERNS + 1L, MAX_PATTERNS);
        }
        sources.add(source);
    }
}
