package org.uwram.regex.set;

import java.util.BitSet;
import org.uwram.regex.automata.Text;

/** Tells which of a list of terms a text holds. It never changes, so threads share it. */
interface TermScreen {
    /** Returns the indexes of the terms that are in a text, with a line feed before it and another after it. */
    BitSet termsIn(Text text);

    /** Returns about how many nanoseconds it takes for a character. */
    double nanosACharacter();

    long bytes();
}
