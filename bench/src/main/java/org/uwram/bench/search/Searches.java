package org.uwram.bench.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.uwram.bench.harness.Missing;
import org.uwram.bench.harness.Native;
import org.uwram.search.Searcher;

/** Sides that count overlapping matches, with everything compiled beforehand. */
final class Searches {
    static final String HYPERSCAN = "Hyperscan";
    static final String INDEX_OF = "String.indexOf";
    static final int HS_CASELESS = 1;
    static final int HS_UNICODE = 32 | 64;

    private Searches() {}

    static LongSupplier ours(Searcher.Builder builder, byte[] text) {
        Searcher searcher = builder.build();
        return () -> searcher.count(text);
    }

    static LongSupplier literal(String peer, String pattern, byte[] text) {
        byte[] bytes = pattern.getBytes(UTF_8);
        return Native.call(peer, "count", Native.copy(text), text.length, Native.copy(bytes), bytes.length);
    }

    static LongSupplier hyperscanLiterals(List<String> literals, byte[] text) {
        HexFormat escapes = HexFormat.of().withPrefix("\\x");
        return hyperscan(
                literals.stream()
                        .map(literal -> escapes.formatHex(literal.getBytes(UTF_8)))
                        .toList(),
                0,
                0,
                text);
    }

    static LongSupplier hyperscan(List<String> regexes, int flags, int mismatches, byte[] text) {
        long packed = Native.copy(String.join("\0", regexes).getBytes(UTF_8));
        long compiled = Native.call("hyperscan", "compile", packed, regexes.size(), flags, mismatches)
                .getAsLong();
        if (compiled == 0) {
            throw new Missing("it refuses the pattern");
        }
        return Native.call("hyperscan", "count", compiled, Native.copy(text), text.length);
    }

    /** Latin-1 strings keep one byte a char, which is indexOf's fastest case. */
    static LongSupplier indexOf(String pattern, byte[] text) {
        String haystack = new String(text, ISO_8859_1), needle = new String(pattern.getBytes(UTF_8), ISO_8859_1);
        // The JDK's fast search exists only in code that C2 has compiled, which a few long calls would not reach.
        long found = 0;
        for (int call = 0; call < 100_000; call++) {
            found += occurrences("the " + needle + " and " + call, needle);
        }
        if (found == 0) {
            throw new IllegalStateException("indexOf found nothing");
        }
        return () -> occurrences(haystack, needle);
    }

    private static long occurrences(String haystack, String needle) {
        long count = 0;
        for (int at = haystack.indexOf(needle); at >= 0; at = haystack.indexOf(needle, at + 1)) {
            count++;
        }
        return count;
    }

    static LongSupplier regex(String regex, int flags, byte[] text) {
        Matcher matcher = Pattern.compile(regex, flags).matcher(new String(text, UTF_8));
        return () -> {
            long count = 0;
            for (int at = 0; matcher.find(at); at = matcher.start() + 1) {
                count++;
            }
            return count;
        };
    }
}
