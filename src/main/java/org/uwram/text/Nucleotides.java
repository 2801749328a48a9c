package org.uwram.text;

/** The IUPAC codes, each a set of the four bases. */
public final class Nucleotides {
    /** The code at index i stands for the bases whose bits are set in i: A is 1, C is 2, G is 4 and T is 8. */
    private static final String CODES = "-ACMGRSVTWYHKDBN";

    private static final byte[] BASES = new byte[256], COMPLEMENTS = new byte[256];

    static {
        for (byte bases = 1; bases < CODES.length(); bases++) {
            BASES[code(bases)] = BASES[Character.toLowerCase(code(bases))] = bases;
        }
        BASES['U'] = BASES['u'] = BASES['T'];
        for (char c = 0; c < COMPLEMENTS.length; c++) {
            COMPLEMENTS[c] = (byte) complement(c, false);
        }
    }

    private Nucleotides() {}

    public static char code(int bases) {
        return CODES.charAt(bases);
    }

    /** Returns the bases of a code in either case, or 0 if it is none. */
    public static int bases(int symbol) {
        return (symbol >= 0 && symbol < BASES.length) ? BASES[symbol] : 0;
    }

    /** Returns the code of the other strand, in the same case. Anything that is no code stays as it is. */
    private static char complement(char code, boolean rna) {
        if (bases(code) == 0) {
            return code;
        }
        // The bases are numbered so that pairing them reverses their bits.
        char other = CODES.charAt(Integer.reverse(bases(code)) >>> 28);
        if (rna && other == 'T') {
            other = 'U';
        }
        return Character.isLowerCase(code) ? Character.toLowerCase(other) : other;
    }

    public static String reverseComplement(String codes, boolean rna) {
        StringBuilder reversed = new StringBuilder(codes.length());
        for (int i = codes.length() - 1; i >= 0; i--) {
            reversed.append(complement(codes.charAt(i), rna));
        }
        return reversed.toString();
    }

    public static byte[] reverseComplement(byte[] codes, int from, int to) {
        byte[] reversed = new byte[to - from];
        for (int i = 0; i < reversed.length; i++) {
            reversed[i] = COMPLEMENTS[codes[to - 1 - i] & 0xFF];
        }
        return reversed;
    }
}
