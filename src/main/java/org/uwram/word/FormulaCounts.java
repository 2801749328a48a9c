package org.uwram.word;

import static org.uwram.word.Instruction.ALU;
import static org.uwram.word.Instruction.BLOCK_ACCESS;
import static org.uwram.word.Instruction.COMPRESS_OR_SPREAD;
import static org.uwram.word.Instruction.CONTENT_ACCESS;
import static org.uwram.word.Instruction.SCALAR;
import static org.uwram.word.Instruction.SHIFT;
import static org.uwram.word.Instruction.WORD_ACCESS;

import java.util.List;
import org.uwram.word.formula.Kind;
import org.uwram.word.formula.Node;

/** Counts a formula as the machine would run it, a wide word at a time. docs/formulas.md has the same table. */
final class FormulaCounts {
    private final long[] counters = new long[Instruction.values().length];

    /** The wide words in a row, and the blocks that the first of them uses. */
    private final long words, blocks;

    private FormulaCounts(int blocksInWord, int length) {
        words = Math.ceilDiv(length, blocksInWord);
        blocks = Math.min(length, blocksInWord);
    }

    static Counts of(List<Node> nodes, int blocksInWord, int length) {
        FormulaCounts counts = new FormulaCounts(blocksInWord, length);
        if (length > 0) {
            counts.add(SCALAR, counts.words);
            nodes.stream().filter(node -> !isOnlyForNot(node, nodes)).forEach(counts::count);
        }
        return new Counts(counts.counters);
    }

    /** The machine has an instruction for not, so it needs no word of ones for that. */
    private static boolean isOnlyForNot(Node node, List<Node> nodes) {
        return node.isAllOnes()
                && nodes.stream().allMatch(user -> user.kind == Kind.XOR || !user.inputs.contains(node));
    }

    private void count(Node node) {
        switch (node.kind) {
            case CONSTANT, GIVEN, CHECK_ADDRESSES -> {}
            case ROW, WRITE -> add(WORD_ACCESS, words);
            case PLACED -> add(BLOCK_ACCESS, 1);
            case REPEAT -> add(COMPRESS_OR_SPREAD, 1);
            case GATHER, SCATTER -> add(CONTENT_ACCESS, words);
            case SHIFT_LEFT, SHIFT_RIGHT -> {
                add(SHIFT, 2 * words - 1);
                add(ALU, words - 1);
                if (node.number != 0) { // The literal and the operator of d << 1 | 1 have become part of the shift.
                    add(BLOCK_ACCESS, 1);
                    add(ALU, words);
                }
            }
            case ANY_SET -> add(ALU, words);
            case BIT_COUNT -> {
                add(ALU, 2 * words);
                add(BLOCK_ACCESS, blocks);
                add(SCALAR, blocks);
            }
            case LOWEST_SET, HIGHEST_SET -> {
                add(ALU, words + 1);
                add(COMPRESS_OR_SPREAD, 1);
                add(BLOCK_ACCESS, 2);
                add(SCALAR, 2);
            }
            default -> {
                if (!node.isRow) {
                    add(SCALAR, 1);
                } else if (node.kind.shiftsBlocks()) {
                    add(SHIFT, words);
                } else {
                    add(ALU, words);
                }
            }
        }
    }

    @SuppressWarnings("EnumOrdinal") // See Counts.
    private void add(Instruction kind, long steps) {
        counters[kind.ordinal()] += steps;
    }
}
