package org.uwram.word;

/** The kinds of instruction that a {@link Machine} counts. Each takes one step in the model. */
public enum Instruction {
    /** Move, arithmetic, logic, comparison or zero test, of whole wide words or within blocks. */
    ALU,
    /** A shift of a whole wide word or within blocks, by any distance. */
    SHIFT,
    /** Compress, spread, or an ordinary word into every block. */
    COMPRESS_OR_SPREAD,
    /** One block to or from memory or an ordinary word. */
    BLOCK_ACCESS,
    /** A wide word to or from consecutive memory. */
    WORD_ACCESS,
    /** Each block to or from an address of its own: a gather or a scatter. */
    CONTENT_ACCESS,
    /** Work on ordinary words: memory access, loop control, arithmetic and building tables. */
    SCALAR
}
