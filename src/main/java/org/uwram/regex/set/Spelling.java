package org.uwram.regex.set;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.CharSet;

/** How a screen writes its <em>terms</em>, the short strings that it looks for: with one char for each position. */
interface Spelling {
    /** Returns terms of one position that together cover a set, or null if the screen cannot look for it. */
    @Nullable
    List<String> of(CharSet set);

    /** Returns one term that covers a repeat of a set, or null if the screen has no short way to say it. */
    default @Nullable String ofRepeat(CharSet set, int min, int max) {
        return null;
    }

    /** Returns the length past which a term is hardly rarer. */
    int maxLength();

    /** Returns a guess at the share of a text's characters that a position accepts. */
    double share(char position);
}
