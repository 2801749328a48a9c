package org.uwram.study.model;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What an architect could build, beside a wider ALU. */
public enum Change {
    /** An addition that carries through the word, and a shift by one, cost as much as logic. */
    NATIVE_ADD("native add"),

    /** A gather or scatter costs as much as one access to a whole word. */
    BANKED_GATHER("banked gather"),

    /** Every level of memory moves a word as quickly as it moves the widest real one. */
    GROWING_BANDWIDTH("growing bandwidth");

    public final String label;

    Change(String label) {
        this.label = label;
    }

    /** Returns every choice of changes, the smaller ones first. */
    public static List<List<Change>> choices() {
        return IntStream.range(0, 1 << values().length)
                .mapToObj(chosen -> IntStream.range(0, values().length)
                        .filter(i -> (chosen >> i & 1) == 1)
                        .mapToObj(i -> values()[i])
                        .toList())
                .sorted(Comparator.comparingInt(List::size))
                .toList();
    }
}
