package org.uwram.word.formula;

import java.util.List;

/** One operation of a formula, and its result: a row or a number. Equal expressions share one node. */
public final class Node {
    public final Kind kind;
    public final List<Node> inputs;

    /** The value of a constant, the index of a block, the bits that a shift takes in, or which array it uses. */
    public final long number;

    /** Higher than those of its inputs. */
    final int id;

    /** False for a number. */
    public final boolean isRow;

    Node(int id, Kind kind, long number, List<Node> inputs) {
        this.id = id;
        this.kind = kind;
        this.number = number;
        this.inputs = inputs;
        if (kind.worksWithinBlocks()) {
            isRow = inputs.getFirst().isRow;
        } else {
            isRow = kind != Kind.CONSTANT && kind != Kind.GIVEN && !kind.reduces();
        }
    }

    Node input(int index) {
        return inputs.get(index);
    }

    /** Returns whether this is the row of all ones, with which an xor is a not. */
    public boolean isAllOnes() {
        return repeats(-1);
    }

    boolean repeats(long block) {
        return kind == Kind.REPEAT && input(0).isConstant(block);
    }

    boolean isConstant(long value) {
        return kind == Kind.CONSTANT && number == value;
    }
}
