package org.uwram;

/** What keeps a JVM on the scalar engine. */
enum Obstacle {
    FORCED("the system property uwram.engine is scalar", "remove -Duwram.engine=scalar"),
    NO_MODULE("the Vector API module is not loaded", "run java with --add-modules jdk.incubator.vector"),
    UNTESTED_JDK("the kernels are not tested on JDKs 22 to 24", "run on JDK 21, or on 25 or later"),
    CHANGED_API(
            "this JDK's Vector API lacks something that the kernels use",
            "run on JDK 21 or 25, or use a later version of this library"),
    NO_C2(
            "the C2 compiler is not in use",
            "run a HotSpot server JVM without -Xint, -XX:TieredStopAtLevel or -XX:+UseJVMCICompiler"),
    NO_VECTOR_SUPPORT("C2's support for the Vector API is turned off", "remove -XX:-EnableVectorSupport"),
    UNKNOWN_ARCHITECTURE("the kernels are not tested on this architecture", "run on 64-bit x86 or Arm"),
    NO_AVX("AVX is not in use", "run on a CPU that has it, and without -XX:UseAVX=0"),
    NARROW_VECTORS("vectors are narrower than 128 bits", "remove -XX:MaxVectorSize, or set it to 16 or more"),
    /** No CPU has them yet. Under emulation, C2 got an unrolled loop wrong at 2048 bits. */
    WIDE_VECTORS("the JIT is not trusted on vectors wider than 512 bits", "run java with -XX:MaxVectorSize=64");

    private final String reason;
    private final String cure;

    Obstacle(String reason, String cure) {
        this.reason = reason;
        this.cure = cure;
    }

    String reason() {
        return reason;
    }

    String cure() {
        return cure;
    }
}
