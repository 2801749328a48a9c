package org.uwram.paper;

import org.uwram.word.Machine;

/** The bytes that occur in two strings, numbered from 0 to sigma - 1. */
final class PackedAlphabet {
    final int sigma;

    /** The ceiling of log sigma, but at least 1. */
    final int bits;

    private final Machine machine;
    private final int[] numberPlusOne = new int[256];

    PackedAlphabet(Machine machine, byte[] x, byte[] y) {
        this.machine = machine;
        int count = 0;
        for (byte[] string : new byte[][] {x, y}) {
            machine.countScalar(string.length);
            for (byte symbol : string) {
                numberPlusOne[symbol & 0xFF] =
                        numberPlusOne[symbol & 0xFF] == 0 ? ++count : numberPlusOne[symbol & 0xFF];
            }
        }
        sigma = count;
        bits = LookUpTables.bitsFor(sigma);
    }

    int of(byte symbol) {
        return numberPlusOne[symbol & 0xFF] - 1;
    }

    /** Returns a string in fields of f bits. */
    BitRow pack(byte[] string, int f, boolean reversed) {
        BitRow row = new BitRow(machine, (long) string.length * f);
        for (int i = 0; i < string.length; i++) {
            row.orField((long) i * f, of(string[reversed ? string.length - 1 - i : i]));
        }
        return row;
    }
}
