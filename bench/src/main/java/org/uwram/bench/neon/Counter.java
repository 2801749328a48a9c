package org.uwram.bench.neon;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.regex.Pattern;
import org.uwram.Engine;
import org.uwram.bench.harness.Case;

/**
 * Runs under {@code tools/arm-count}, where a thread's clock counts its instructions. For each side of the work whose
 * name contains a match of its argument, it prints the index, the answer and the least count of one call.
 */
public final class Counter {
    private Counter() {}

    public static void main(String[] arguments) throws IOException {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        CountedWork all = new CountedWork();
        for (int index = 0; index < all.sides.size(); index++) {
            CountedWork.Side side = all.sides.get(index);
            boolean isWanted = side.name().equals(Case.OURS) || Engine.current().isVector();
            if (isWanted && Pattern.compile(arguments[0]).matcher(side.work()).find()) {
                long answer = 0, least = Long.MAX_VALUE;
                for (int i = 0; i < side.calls(); i++) {
                    long start = clock.getCurrentThreadCpuTime();
                    answer = side.call().getAsLong();
                    least = Math.min(least, clock.getCurrentThreadCpuTime() - start);
                }
                System.out.println(index + "\t" + answer + "\t" + least);
            }
        }
    }
}
