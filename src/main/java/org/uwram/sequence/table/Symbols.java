package org.uwram.sequence.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uwram.LimitExceededException;
import org.uwram.runtime.Memory;

/** Two sequences whose symbols are numbered from 0. The symbols that only b has share the last number. */
public final class Symbols {
    public static final int MAX_LENGTH = 1 << 28;

    /** The symbols, their copies for diagonals, and rows of scores. */
    private static final int BYTES_A_SYMBOL = 20;

    public final Slice a;
    public final Slice b;

    /** Every number is below this. */
    public final int sigma;

    /** The same, or one less if b has no symbol of its own. */
    public final int numbersInUse;

    private Symbols(int[] a, int n, int[] b, int m, int sigma) {
        this.a = new Slice(a).slice(0, n);
        this.b = new Slice(b).slice(0, m);
        this.sigma = sigma;
        int highest = sigma - 2;
        for (int j = 0; j < m; j++) {
            highest = Math.max(highest, b[j]);
        }
        numbersInUse = highest + 1;
    }

    public static Symbols of(byte[] a, byte[] b, Scratch scratch) {
        requireRoom(a.length, b.length);
        boolean[] inA = new boolean[256];
        for (byte symbol : a) {
            inA[symbol & 0xFF] = true;
        }
        int[] numbers = new int[256];
        int count = 0;
        for (int symbol = 0; symbol < numbers.length; symbol++) {
            if (inA[symbol]) {
                numbers[symbol] = count++;
            }
        }
        for (int symbol = 0; symbol < numbers.length; symbol++) {
            if (!inA[symbol]) {
                numbers[symbol] = count;
            }
        }
        return new Symbols(numbered(a, numbers, scratch), a.length, numbered(b, numbers, scratch), b.length, count + 1);
    }

    public static Symbols of(int[] a, int[] b) {
        requireRoom(a.length, b.length);
        // Sorting numbers the symbols without boxing, and no input can make it slow.
        int[] distinct = a.clone(), x = new int[a.length], y = new int[b.length];
        Arrays.sort(distinct);
        int count = 0;
        for (int symbol : distinct) {
            if (count == 0 || symbol != distinct[count - 1]) {
                distinct[count++] = symbol;
            }
        }
        for (int i = 0; i < a.length; i++) {
            x[i] = Arrays.binarySearch(distinct, 0, count, a[i]);
        }
        for (int j = 0; j < b.length; j++) {
            int number = Arrays.binarySearch(distinct, 0, count, b[j]);
            y[j] = number < 0 ? count : number;
        }
        return ofNumbers(x, y, count + 1);
    }

    public static Symbols of(CharSequence a, CharSequence b, Scratch scratch) {
        requireRoom(a.length(), b.length());
        byte[] x = latin1(a), y = x == null ? null : latin1(b);
        return (x != null && y != null)
                ? of(x, y, scratch)
                : of(a.codePoints().toArray(), b.codePoints().toArray());
    }

    /** Takes symbols that have their numbers already. */
    public static Symbols ofNumbers(int[] a, int[] b, int sigma) {
        return new Symbols(a, a.length, b, b.length, sigma);
    }

    /** Returns b and a, numbered anew. */
    public Symbols swapped() {
        return of(
                IntStream.range(0, b.length).map(b::at).toArray(),
                IntStream.range(0, a.length).map(a::at).toArray());
    }

    /** Returns the text as bytes, if every character is one. */
    private static byte @Nullable [] latin1(CharSequence text) {
        byte[] bytes = new byte[text.length()];
        int union = 0;
        for (int i = 0; i < bytes.length; i++) {
            union |= text.charAt(i);
            bytes[i] = (byte) text.charAt(i);
        }
        return union <= 0xFF ? bytes : null;
    }

    public static void requireRoom(long n, long m) {
        if (Math.max(n, m) > MAX_LENGTH) {
            throw new LimitExceededException("the length of a sequence", Math.max(n, m), MAX_LENGTH);
        }
        Memory.require("comparing the sequences", (n + m) * BYTES_A_SYMBOL);
    }

    private static int[] numbered(byte[] bytes, int[] numbers, Scratch scratch) {
        int[] symbols = scratch.ints(bytes.length);
        for (int i = 0; i < bytes.length; i++) {
            symbols[i] = numbers[bytes[i] & 0xFF];
        }
        return symbols;
    }
}
