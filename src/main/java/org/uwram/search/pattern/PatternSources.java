package org.uwram.search.pattern;

import static org.uwram.search.pattern.PatternLimits.MAX_PATTERNS;
import static org.uwram.search.pattern.PatternLimits.MAX_PATTERN_LENGTH;
import static org.uwram.search.pattern.PatternLimits.MAX_TOTAL_LENGTH;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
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

    private final List<String> sources = new ArrayList<>();
    private final List<Unit> units = new ArrayList<>();

    public void add(String text) {
        add(Objects.requireNonNull(text), Unit.CHARACTER);
    }

    public void add(byte[] bytes) {
        if (bytes.length > MAX_TOTAL_LENGTH) {
            throw new LimitExceededException(
                    "the length of pattern " + sources.size(), bytes.length, MAX_PATTERN_LENGTH);
        }
        add(new String(bytes, StandardCharsets.ISO_8859_1), Unit.BYTE);
    }

    public List<Pattern> parse(Syntax syntax, int maxErrors, boolean indels) {
        if (sources.isEmpty()) {
            throw new IllegalArgumentException("there is no pattern to search for");
        }

        long overhead = sources.size() * ((maxErrors + 1L) * BYTES_A_PATTERN + (indels ? BYTES_OF_EDIT_MASKS : 0));
        List<Pattern> patterns = new ArrayList<>();
        long total = 0, checked = -1;
        for (int id = 0; id < sources.size(); id++) {
            Pattern pattern = PatternParser.parse(id, sources.get(id), units.get(id), syntax);
            if (pattern.length() <= maxErrors) {
                throw new IllegalArgumentException(PatternParser.describe(id, sources.get(id)) + " has "
                        + pattern.length() + " positions, so with " + maxErrors + " errors it would match everywhere");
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

    private void add(String source, Unit unit) {
        if (sources.size() == MAX_PATTERNS) {
            throw new LimitExceededException("the number of patterns", MAX_PATTERNS + 1L, MAX_PATTERNS);
        }
        sources.add(source);
        units.add(unit);
    }
}
