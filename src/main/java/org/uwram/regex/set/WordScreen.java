package org.uwram.regex.set;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.automata.Text;
import org.uwram.regex.syntax.CharSet;
import org.uwram.search.exact.WordAutomaton;
import org.uwram.text.Narrowing;

/** Looks for words, in any case. Its time does not grow with their number. */
final class WordScreen implements TermScreen {
    static final Spelling SPELLING = new Letters();

    private final WordAutomaton automaton;

    WordScreen(List<String> words) {
        automaton = new WordAutomaton(
                words.stream().map(word -> word.getBytes(ISO_8859_1)).toList());
    }

    @Override
    public BitSet termsIn(Text text) {
        BitSet found = new BitSet(automaton.words());
        int state = automaton.step(WordAutomaton.START, '\n', found);
        for (long at = text.start; at < text.end; at += text.width) {
            state = automaton.step(state, letterOf(text.read(at)), found);
        }
        automaton.step(state, '\n', found);
        return found;
    }

    @Override
    public double nanosACharacter() {
        return 4;
    }

    @Override
    public long bytes() {
        return automaton.bytes();
    }

    /** Returns one byte for all the cases of a character. Characters outside ASCII share theirs with others. */
    private static int letterOf(int c) {
        return c < CharSet.ASCII ? Letters.OF_ASCII[c] : Letters.fold(c);
    }

    private static final class Letters implements Spelling {
        static final byte[] OF_ASCII = new byte[CharSet.ASCII];

        /** A set with more letters than this would make too many words. */
        private static final int MAX_LETTERS = 4;

        private static final List<List<String>> ALONE = new ArrayList<>();

        static {
            for (int c = 0; c < CharSet.ASCII; c++) {
                OF_ASCII[c] = (byte) fold(c);
                ALONE.add(List.of(Character.toString(OF_ASCII[c])));
            }
        }

        static int fold(int c) {
            return Narrowing.of(Character.toLowerCase(Character.toUpperCase(c)));
        }

        @Override
        public @Nullable List<String> of(CharSet set) {
            int single = set.single();
            if (single >= 0 && single < CharSet.ASCII) {
                return ALONE.get(single);
            }
            int capital = capitalIfBothCases(set);
            if (capital >= 0) {
                return ALONE.get(capital);
            }
            int[] members = set.members();
            if (members == null) {
                return null;
            }
            List<String> letters = new ArrayList<>();
            for (int i = 0; i < members.length && letters.size() <= MAX_LETTERS; i++) {
                String letter = Character.toString(letterOf(members[i]));
                if (!letters.contains(letter)) {
                    letters.add(letter);
                }
            }
            return letters.size() <= MAX_LETTERS ? letters : null;
        }

        /**
         * Returns the capital of a set such as {@code [Aa]}, or -1 for any other set. It is quicker than listing it.
         */
        private static int capitalIfBothCases(CharSet set) {
            long upperHalf = set.asciiWord(1), lowest = Long.lowestOneBit(upperHalf);
            int first = Long.SIZE + Long.numberOfTrailingZeros(upperHalf);
            boolean isBothCases = first >= 'A' && first <= 'Z' && upperHalf == (lowest | (lowest << ('a' - 'A')));
            return (isBothCases && set.asciiWord(0) == 0 && set.isAscii()) ? first : -1;
        }

        @Override
        public int maxLength() {
            return 12;
        }

        @Override
        public double share(char position) {
            return 0.1;
        }
    }
}
