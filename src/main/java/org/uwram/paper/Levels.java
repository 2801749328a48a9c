package org.uwram.paper;

import java.util.stream.LongStream;
import org.uwram.word.Machine;
import org.uwram.word.WideWord;

/** The levels of a binary tree, one to a block. A machine with fewer blocks than levels takes them in rounds. */
final class Levels {
    private Levels() {}

    /** Returns a register for each round. Block j of round r holds the level r k + j. */
    static WideWord[] inRounds(Machine machine, int levels) {
        int k = machine.blocks();
        WideWord[] rounds = new WideWord[Math.ceilDiv(levels, k)];
        for (int round = 0; round < rounds.length; round++) {
            rounds[round] = machine.word(LongStream.iterate((long) round * k, level -> level + 1)
                    .limit(k)
                    .toArray());
        }
        return rounds;
    }
}
