package org.uwram.search.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.uwram.search.pattern.Pattern;

/**
 * Tells which of some words a text holds, but not where. The caller feeds it a byte at a time. Each word is noted only
 * once, so the time does not depend on how often words occur.
 */
public final class WordAutomaton {
    public static final int START = 0;

    /** It is kept beside many other tables, so only the states nearest the start get full rows. */
    private static final int MAX_DENSE_TRANSITIONS = 1 << 17;

    private final Trie trie;

    /** The words must differ, and none may be empty. */
    public WordAutomaton(List<byte[]> words) {
        List<Pattern> patterns = new ArrayList<>();
        for (byte[] word : words) {
            patterns.add(Pattern.ofBytes(patterns.size(), word));
        }
        trie = new Trie(patterns, Wanted.ALL, MAX_DENSE_TRANSITIONS);
    }

    public int words() {
        return trie.ids.length;
    }

    public long bytes() {
        return trie.bytes();
    }

    /** Returns the state after a byte, and adds the indexes of the words that end with it to a set. */
    public int step(int state, int unsignedByte, BitSet found) {
        int next = trie.next(state, trie.letterOf(unsignedByte));
        if (trie.matches[next] > 0) {
            note(trie.ending[next] > 0 ? next : trie.shorter[next], found);
        }
        return next;
    }

    /** If a word has been found before, so have all the shorter ones that it ends with. */
    private void note(int longest, BitSet found) {
        for (int state = longest; state != START; state = trie.shorter[state]) {
            int word = trie.ids[trie.first[state]];
            if (found.get(word)) {
                return;
            }
            found.set(word);
        }
    }
}
