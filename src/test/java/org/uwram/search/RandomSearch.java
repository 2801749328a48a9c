package org.uwram.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import org.uwram.search.scan.Boundary;

/** A seeded query, with a text in which damaged copies of its patterns are planted. */
final class RandomSearch {
    private static final String[] ALPHABETS = {
        "ab", "ACGT", "etaoinshrdluETA \n", "aksSK\u212Aſ\n", "отсОТ\u1C82еЕ x", "夏洛😀😁a", "aé\u00FF\u0080É"
    };
    private static final List<String> CASES = List.of("kK\u212A", "sSſ", "оО\u1C82", "тТ", "сС", "еЕ", "éÉ");
    private static final Map<Character, String> COVERS =
            Map.of('A', "A", 'C', "C", 'G', "G", 'T', "TU", 'R', "AGR", 'N', "ACGTURN");

    final Query query = new Query();
    final byte[] text;

    private final Random random;
    private final int[] alphabet;
    private final List<int[]> examples = new ArrayList<>();

    /** How many errors a match may have. With many, there are several long patterns, and always edits. */
    enum Errors {
        NONE,
        FEW,
        MANY
    }

    RandomSearch(long seed, boolean errors) {
        this(seed, errors ? Errors.FEW : Errors.NONE);
    }

    RandomSearch(long seed, Errors allowed) {
        random = new Random(seed * 7919);
        int kind = random.nextInt(ALPHABETS.length + 1);
        query.iupac = kind == ALPHABETS.length;
        query.bytes = kind == ALPHABETS.length - 1 ? random.nextBoolean() : kind < 3 && random.nextInt(4) == 0;
        alphabet =
                (query.iupac ? "ACGTACGTacguRN" : ALPHABETS[kind]).codePoints().toArray();
        query.ignoreCase = !query.iupac && random.nextInt(3) == 0;
        query.classes = !query.iupac && random.nextInt(3) == 0;
        query.withinLines = random.nextInt(3) == 0;
        if (!query.bytes && !query.iupac && random.nextInt(4) == 0) {
            query.boundary = random.nextInt(3) == 0 ? Boundary.LINE : Boundary.WORD;
            query.withinLines |= query.boundary == Boundary.LINE;
        }
        query.overlap =
                random.nextBoolean() ? Overlap.ALL : List.of(Overlap.values()).get(1 + random.nextInt(3));
        boolean literal = !query.iupac && !query.ignoreCase && !query.classes;
        query.algorithm = random.nextInt(3) > 0
                ? Algorithm.AUTOMATIC
                : List.of(Algorithm.values()).get(random.nextInt(literal ? 4 : 3));
        if (allowed == Errors.MANY) {
            query.algorithm = Algorithm.AUTOMATIC;
            query.k = pick(4, 9, 20, 35, 70);
            query.edits = true;
            query.allEnds = random.nextBoolean();
            for (int p = query.k > 20 ? 4 : 14; p > 0; p--) {
                addPattern(query.k + 1 + random.nextInt(4 * query.k));
            }
            text = text(random.nextInt(pick(100, 800, 2500)));
            return;
        }
        boolean errors = allowed == Errors.FEW;
        query.k = errors ? pick(1, 1, 2, 3, 6) : 0;
        query.edits = random.nextBoolean();
        query.allEnds = random.nextBoolean();
        int count = errors ? pick(1, 1, 1, 2, 5, 40) : pick(1, 1, 1, 2, 5, 20, 70, 300);
        int shortest = query.k + pick(1, 1, 3, 8), spread = count > 5 ? pick(2, 8) : pick(2, 8, 24, 70, 300);
        for (int p = 0; p < count; p++) {
            addPattern(shortest + random.nextInt(spread));
        }
        text = text(random.nextInt(count > 5 ? pick(40, 1500) : pick(20, 300, 3000, 12_000)));
    }

    private int pick(int... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private void addPattern(int length) {
        StringBuilder source = new StringBuilder();
        List<IntPredicate> positions = new ArrayList<>();
        int[] example = new int[length];
        for (int j = 0; j < length; j++) {
            int letter = letter(), other = letter();
            example[j] = letter;
            int form = query.classes ? random.nextInt(12) : -1;
            if (query.iupac) {
                char code = (char) pick(
                        'A',
                        'C',
                        'G',
                        'T',
                        'A',
                        'C',
                        'G',
                        'T',
                        length % 2 == 0 ? 'R' : 'A',
                        length % 4 == 0 ? 'N' : 'C');
                example[j] =
                        COVERS.get(code).charAt(random.nextInt(COVERS.get(code).length()));
                source.append(code);
                positions.add(c -> c < 128 && COVERS.get(code).indexOf(Character.toUpperCase(c)) >= 0);
            } else if (form == 0) {
                source.append('.');
                positions.add(c -> true);
            } else if (form == 1) {
                source.append("[^").appendCodePoint(other).append(']');
                positions.add(c -> !same(other, c));
            } else if (form == 2) {
                source.append('[')
                        .appendCodePoint(letter)
                        .appendCodePoint(other)
                        .append(']');
                positions.add(c -> same(letter, c) || same(other, c));
            } else {
                source.appendCodePoint(letter);
                positions.add(c -> same(letter, c));
            }
        }
        query.sources.add(source.toString());
        query.patterns.add(positions);
        examples.add(example);
    }

    private int letter() {
        int letter = pick(alphabet);
        return (letter == '\n' && query.withinLines) ? letter() : letter;
    }

    private boolean same(int a, int b) {
        if (a == b || !query.ignoreCase) {
            return a == b;
        }
        if (a < 128 && b < 128) {
            return Character.toLowerCase(a) == Character.toLowerCase(b);
        }
        return !query.bytes
                && b != Query.INVALID
                && CASES.stream().anyMatch(cases -> cases.indexOf(a) >= 0 && cases.indexOf(b) >= 0);
    }

    private byte[] text(int length) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int plantOneIn = pick(3, 40, 400), period = pick(0, 0, 0, 1, 3);
        boolean damaged = random.nextInt(5) == 0;
        for (int i = 0; out.size() < length; i++) {
            if (random.nextInt(plantOneIn) == 0) {
                byte[] separator = query.boundary == Boundary.ANY ? new byte[0] : new byte[] {'\n'};
                out.writeBytes(separator);
                plant(out, examples.get(random.nextInt(examples.size())));
                out.writeBytes(separator);
            } else if (damaged && random.nextInt(20) == 0) {
                out.write(pick(0x80, 0xBF, 0xC3, 0xD0, 0xE2, 0xED, 0xF0, 0xFF));
            } else {
                write(out, period > 0 ? examples.getFirst()[i % period % examples.getFirst().length] : pick(alphabet));
            }
        }
        return out.toByteArray();
    }

    private void plant(ByteArrayOutputStream out, int[] example) {
        for (int symbol : example) {
            int damage = random.nextInt(3 * example.length / (query.k + 1) + 3);
            if (damage < 2) {
                write(out, pick(alphabet));
            }
            if (damage != 1 && damage != 2) {
                write(out, symbol);
            }
        }
    }

    private void write(ByteArrayOutputStream out, int symbol) {
        out.writeBytes(Character.toString(symbol).getBytes(query.bytes ? ISO_8859_1 : UTF_8));
    }
}
