package org.uwram.align;

/** One step of an alignment of a with b. In a search, a is the pattern and b the text. */
public enum Step {
    EQUAL('='),
    SUBSTITUTED('X'),
    ONLY_IN_A('I'),
    ONLY_IN_B('D');

    final char letter;

    Step(char letter) {
        this.letter = letter;
    }

    /** Returns this step as an alignment of b with a has it. */
    public Step swapped() {
        return switch (this) {
            case ONLY_IN_A -> ONLY_IN_B;
            case ONLY_IN_B -> ONLY_IN_A;
            case EQUAL, SUBSTITUTED -> this;
        };
    }
}
