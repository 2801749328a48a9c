package org.uwram.lanes;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The hardware's vector, as longs and as ints, and what it does quickly. Only vector kernels may touch this class: it
 * cannot load without the Vector API.
 *
 * <p>No method of ours takes or returns a vector. C2 stops inlining our methods once a compilation grows large, which
 * depends on the caller, and a vector that crosses a real call is allocated.
 */
public final class Lanes {
    public static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
    public static final int COUNT = LONGS.length();

    /** Holds j in lane j. */
    public static final LongVector NUMBERS = LongVector.zero(LONGS).addIndex(1);

    /**
     * For storing a vector as {@code LONG_VECTOR.cast(v).intoArray(...)}. On JDK 21, C2 compiles a store only if it
     * knows the vector's exact class. Without the cast it learns that from a type profile, and if it has none, the
     * kernel allocates for good. The cast itself compiles to nothing.
     */
    public static final Class<? extends LongVector> LONG_VECTOR = NUMBERS.getClass();

    public static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;

    /** Serves as {@link #LONG_VECTOR} does. */
    public static final Class<? extends IntVector> INT_VECTOR =
            IntVector.zero(INTS).getClass();

    private static final boolean IS_JDK_21 = Runtime.version().feature() == 21;

    private static final boolean X86 = System.getProperty("os.arch", "").matches("amd64|x86_64");

    /** On x86, C2 compiles neither mask conversion nor rearrangement for two lanes. */
    public static final boolean FAST_ACROSS_LANES = !X86 || COUNT > 2;

    /**
     * NEON, which is all that two lanes promise on Arm, has no gather. Past 512 bits, C2 leaves it as slow Java. On JDK
     * 21, a gather of longs allocates even once it is compiled.
     */
    public static final boolean FAST_GATHER = COUNT > 2 && COUNT <= 8 && !IS_JDK_21;

    /** On JDK 21, {@code selectFrom} narrows int indexes to bytes, checks them and widens them again. */
    public static final boolean FAST_INT_LOOK_UP = !IS_JDK_21;

    /** AVX2 has no scatter either. */
    public static final boolean FAST_SCATTER = FAST_GATHER && (!X86 || COUNT > 4);

    /** Arm has no general instruction that makes a mask from bits. Shifting by {@link #NUMBERS} does instead. */
    public static final boolean FAST_MASK_FROM_BITS = X86 && COUNT > 2;

    /** The other way round, x86 takes one instruction and Arm about ten. */
    public static final boolean FAST_BITS_FROM_MASK = X86;

    /** Before AVX-512, x86 has 16 vector registers. The others have 32. */
    public static final boolean FEW_REGISTERS = X86 && COUNT < 8;

    /** JDK 21 calls this comparison {@code UNSIGNED_LT} and JDK 25 {@code ULT}, so neither name links on both. */
    public static final VectorOperators.Comparison UNSIGNED_LESS = comparison(IS_JDK_21 ? "UNSIGNED_LT" : "ULT");

    private Lanes() {}

    /**
     * Returns the mask to AND into the indexes of a {@code selectFrom} that may lie past the table. JDK 21 throws on
     * such an index. Later ones keep its low bits themselves, so there the mask is all ones and C2 drops the AND.
     */
    public static int indexMask(int lanes) {
        return IS_JDK_21 ? lanes - 1 : -1;
    }

    /**
     * Resolves the carries of a lanewise sum with one scalar addition. A lane that overflowed generates a carry, and a
     * lane of all ones propagates one, just as the bits of an ordinary sum do.
     *
     * @return bit j is the carry into lane j, and bit {@link #COUNT} is the carry out
     */
    public static long carries(long generate, long propagate, long carryIn) {
        return ((generate << 1) + carryIn + propagate) ^ propagate;
    }

    private static VectorOperators.Comparison comparison(String name) {
        try {
            return (VectorOperators.Comparison)
                    VectorOperators.class.getField(name).get(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the Vector API has no comparison " + name, e);
        }
    }
}
