package org.uwram.regex.set;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.CharSet;

/** Spells the terms of an {@link OutlineScreen}: each char is the number of a {@link Position}. For one thread. */
final class Outlines implements Spelling {
    /** All the characters outside ASCII count as this one. */
    static final int OTHER = CharSet.ASCII;

    private static final int MAX_LENGTH = 32;

    /** A repeat that may take more optional rounds than this counts as endless. */
    private static final int MAX_OPTIONAL_POSITIONS = 6;

    /** A class of characters. It may match nothing if it is optional, and more than one if it repeats. */
    record Position(BitSet characters, boolean isOptional, boolean repeats) {}

    private final List<Position> positions = new ArrayList<>();
    private final List<Double> shares = new ArrayList<>();
    private final Map<Position, String> numbers = new HashMap<>();

    @Override
    public @Nullable List<String> of(CharSet set) {
        String term = ofRepeat(set, 1, 1);
        return term == null ? null : List.of(term);
    }

    @Override
    public @Nullable String ofRepeat(CharSet set, int min, int max) {
        if (min > MAX_LENGTH - MAX_OPTIONAL_POSITIONS || positions.size() >= Character.MAX_VALUE) {
            return null;
        }
        BitSet characters = BitSet.valueOf(new long[] {set.asciiWord(0), set.asciiWord(1)});
        characters.set(OTHER, !set.isAscii());
        String required = number(new Position(characters, false, false)).repeat(min);
        if (max == min) {
            return required;
        }
        boolean isEndless = max - min > MAX_OPTIONAL_POSITIONS;
        return required + number(new Position(characters, true, isEndless)).repeat(isEndless ? 1 : max - min);
    }

    @Override
    public int maxLength() {
        return MAX_LENGTH;
    }

    @Override
    public double share(char position) {
        return shares.get(position);
    }

    /** Leaves out the optional positions at either end, which say nothing about a text. */
    List<Position> positionsOf(String term) {
        List<Position> outline = new ArrayList<>();
        for (int i = 0; i < term.length(); i++) {
            Position position = positions.get(term.charAt(i));
            if (!outline.isEmpty() || !position.isOptional) {
                outline.add(position);
            }
        }
        while (outline.getLast().isOptional) {
            outline.removeLast();
        }
        return outline;
    }

    private String number(Position position) {
        return numbers.computeIfAbsent(position, unseen -> {
            positions.add(position);
            shares.add(position.isOptional ? 1 : shareOf(position.characters));
            return String.valueOf((char) (positions.size() - 1));
        });
    }

    /** A text that such rules are run on may well be mostly digits, or mostly letters. */
    private static double shareOf(BitSet characters) {
        double ofDigits = characters.get('0', '9' + 1).cardinality() / 12.0;
        double ofLetters = characters.get('a', 'z' + 1).cardinality() / 32.0;
        return Math.clamp(Math.max(ofDigits, Math.max(ofLetters, characters.cardinality() / 100.0)), 0.05, 1);
    }
}
