package org.uwram.search.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.uwram.runtime.Memory;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.pattern.SymbolSet;
import org.uwram.search.scan.Hits;
import org.uwram.text.Unit;

/**
 * The prefixes of plain patterns of one unit, with Aho and Corasick's failure links. States are numbered breadth first,
 * so a state's children are consecutive. Shallow states, where a search spends its time, also get a full row of
 * transitions.
 */
final class Trie {
    /** Full rows save following failure links, at four bytes a transition. */
    private static final int MAX_DENSE_TRANSITIONS = 1 << 22;

    private static final int BYTES_A_STATE = 48;

    /** Deeper states are seldom visited, so searching their few children is quicker than fetching their full row. */
    private static final int STATES_IN_CACHE = 1024;

    final Unit unit;
    final int longest;

    /** The patterns in trie order. Those that end at state s are {@code ending[s]} of them from {@code first[s]}. */
    final int[] ids;

    final int[] first;
    final int[] ending;
    final int[] depth;

    /** The longest proper suffix of a state at which a pattern ends, or 0. */
    final int[] shorter;

    /** How many patterns end at a state or at any of its suffixes. */
    final int[] matches;

    private final int[] letterOfSymbol;
    private final int letters;
    private final int[] letter;
    private final int[] failure;
    private final int[] firstChild;
    private final int denseStates;
    private final int[] dense;

    private static final class Word implements Comparable<Word> {
        final int id;
        final int[] letters;

        Word(int id, int[] letters) {
            this.id = id;
            this.letters = letters;
        }

        boolean startsWith(Word other) {
            int length = other.letters.length;
            return length <= letters.length && Arrays.equals(letters, 0, length, other.letters, 0, length);
        }

        @Override
        public int compareTo(Word other) {
            return Arrays.compare(letters, other.letters);
        }
    }

    Trie(List<Pattern> patterns) {
        this(patterns, Wanted.ALL);
    }

    /** For {@link Wanted#FIRST} it leaves out the patterns that cannot win, so that the longest match is the first. */
    Trie(List<Pattern> patterns, Wanted wanted) {
        this(patterns, wanted, MAX_DENSE_TRANSITIONS);
    }

    Trie(List<Pattern> patterns, Wanted wanted, int maxDenseTransitions) {
        unit = patterns.getFirst().unit;
        Map<Integer, Integer> letterOfLeast = new HashMap<>();
        List<SymbolSet> alphabet = new ArrayList<>();
        Word[] words = new Word[patterns.size()];
        for (int p = 0; p < words.length; p++) {
            words[p] = spell(patterns.get(p), letterOfLeast, alphabet);
        }
        Arrays.sort(words);
        if (wanted == Wanted.FIRST) {
            words = withoutHidden(words);
        }
        letters = alphabet.size() + 1;
        letterOfSymbol = index(alphabet);

        int states = countPrefixes(words);
        denseStates = Math.clamp(maxDenseTransitions / letters, 1, states);
        Memory.require("the patterns' trie", (long) states * BYTES_A_STATE + 4L * denseStates * letters);
        ids = new int[words.length];
        first = new int[states];
        ending = new int[states];
        depth = new int[states];
        failure = new int[states];
        shorter = new int[states];
        matches = new int[states];
        letter = new int[states];
        firstChild = new int[states + 1];
        dense = new int[denseStates * letters];
        branch(words);
        link();
        longest = depth[states - 1];
    }

    long bytes() {
        return (long) BYTES_A_STATE * first.length + (long) Integer.BYTES * dense.length;
    }

    /** Returns the most patterns that can end at one place in a text. */
    int mostMatchesAtOnce() {
        int most = 0;
        for (int count : matches) {
            most = Math.max(most, count);
        }
        return most;
    }

    /** Returns the letter of a symbol, or 0 if no pattern has it. */
    int letterOf(int symbol) {
        return symbol < letterOfSymbol.length ? letterOfSymbol[symbol] : 0;
    }

    /** Returns the state of the longest prefix that ends with this state's text and one more letter. */
    int next(int state, int nextLetter) {
        for (; state >= denseStates; state = failure[state]) {
            int child = child(state, nextLetter);
            if (child > 0) {
                return child;
            }
        }
        return dense[state * letters + nextLetter];
    }

    /** Returns the state one letter deeper, or 0 if there is none. */
    int child(int state, int nextLetter) {
        if (state < Math.min(denseStates, STATES_IN_CACHE)) {
            int next = dense[state * letters + nextLetter];
            return next >= firstChild[state] ? next : 0;
        }
        return Math.max(0, Arrays.binarySearch(letter, firstChild[state], firstChild[state + 1], nextLetter));
    }

    /** Adds the patterns that end exactly at a state. */
    void report(int state, int start, int end, Hits hits) {
        for (int p = first[state]; p < first[state] + ending[state]; p++) {
            hits.add(start, end, ids[p], 0);
        }
    }

    private static Word spell(Pattern pattern, Map<Integer, Integer> letterOfLeast, List<SymbolSet> alphabet) {
        int[] spelled = new int[pattern.length()];
        for (int j = 0; j < spelled.length; j++) {
            Integer known = letterOfLeast.putIfAbsent(pattern.positions[j].least(), alphabet.size() + 1);
            if (known == null) {
                alphabet.add(pattern.positions[j]);
            }
            spelled[j] = known != null ? known : alphabet.size();
        }
        return new Word(pattern.id, spelled);
    }

    /** Drops each word that starts with an earlier pattern, as "carton" does after "car". */
    private static Word[] withoutHidden(Word[] sorted) {
        List<Word> kept = new ArrayList<>();
        // The kept words that the current one starts with. Each is longer, and was added earlier, than the one below
        // it.
        Deque<Word> prefixes = new ArrayDeque<>();
        for (Word word : sorted) {
            while (!prefixes.isEmpty() && !word.startsWith(prefixes.getLast())) {
                prefixes.removeLast();
            }
            if (prefixes.isEmpty() || word.id < prefixes.getLast().id) {
                kept.add(word);
                prefixes.addLast(word);
            }
        }
        return kept.toArray(new Word[0]);
    }

    private static int[] index(List<SymbolSet> alphabet) {
        int end = 256;
        for (SymbolSet set : alphabet) {
            end = Math.max(end, set.bounds()[set.bounds().length - 1]);
        }
        int[] index = new int[end];
        for (int i = 0; i < alphabet.size(); i++) {
            int[] bounds = alphabet.get(i).bounds();
            for (int r = 0; r < bounds.length; r += 2) {
                Arrays.fill(index, bounds[r], bounds[r + 1], i + 1);
            }
        }
        return index;
    }

    private static int countPrefixes(Word[] sorted) {
        int prefixes = 1 + sorted[0].letters.length;
        for (int p = 1; p < sorted.length; p++) {
            int shared = Arrays.mismatch(sorted[p - 1].letters, sorted[p].letters);
            if (shared >= 0) {
                prefixes += sorted[p].letters.length - shared;
            }
        }
        return prefixes;
    }

    /** Each state owns a range of the sorted words, and splits it among its children. */
    private void branch(Word[] sorted) {
        int[] last = new int[first.length];
        last[0] = sorted.length;
        int states = 1;
        for (int state = 0; state < states; state++) {
            int p = first[state], d = depth[state];
            for (; p < last[state] && sorted[p].letters.length == d; p++) {
                ids[p] = sorted[p].id;
                ending[state]++;
            }
            firstChild[state] = states;
            for (; p < last[state]; states++) {
                first[states] = p;
                depth[states] = d + 1;
                letter[states] = sorted[p].letters[d];
                while (p < last[state] && sorted[p].letters[d] == letter[states]) {
                    p++;
                }
                last[states] = p;
            }
        }
        firstChild[states] = states;
    }

    private void link() {
        for (int state = 0; state < first.length; state++) {
            shorter[state] = ending[failure[state]] > 0 ? failure[state] : shorter[failure[state]];
            matches[state] = ending[state] + matches[failure[state]];
            if (state > 0 && state < denseStates) {
                System.arraycopy(dense, failure[state] * letters, dense, state * letters, letters);
            }
            for (int child = firstChild[state]; child < firstChild[state + 1]; child++) {
                failure[child] = state == 0 ? 0 : next(failure[state], letter[child]);
                if (state < denseStates) {
                    dense[state * letters + letter[child]] = child;
                }
            }
        }
    }
}
