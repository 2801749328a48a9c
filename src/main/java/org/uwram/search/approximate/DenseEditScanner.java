package org.uwram.search.approximate;

import org.uwram.runtime.BuiltOnFirstUse;
import org.uwram.runtime.WarmUp;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.scan.Scan;
import org.uwram.search.scan.Scanner;
import org.uwram.search.scan.Tolerance;
import org.uwram.text.Bytes;
import org.uwram.text.Unit;

/** Finds one pattern whose pieces are too common to help, by computing the cost at every end. */
final class DenseEditScanner implements Scanner {
    private static final WarmUp WARM_UP = new WarmUp(new MyersRehearsal());
    /** The scalar form's speed, which tells the warm-up how much work has been done. */
    private static final int SCALAR_NANOS_A_BYTE = 3;

    private final EditVerifier verifier;
    private final int maxErrors;
    private final BuiltOnFirstUse<int[]> masks = new BuiltOnFirstUse<>() {
        @Override
        protected int[] build() {
            return MyersKernel.masks(verifier.masks(), verifier.pattern.length());
        }
    };

    DenseEditScanner(Pattern pattern, Tolerance tolerance) {
        verifier = new EditVerifier(pattern, tolerance);
        maxErrors = tolerance.maxErrors();
    }

    @Override
    public void scan(Scan scan, int from, int to) {
        int next = from;
        if (verifier.pattern.length() <= Integer.SIZE && usesVectors(to - from)) {
            // The lanes warm up on the bytes before their own.
            next = Math.max(from, Math.min(to, scan.after(scan.lo, MyersKernel.WARM_UP)));
            verify(scan, from, next);
            for (int end; (end = next + MyersKernel.batch(to - next)) > next; next = end) {
                if (verifier.pattern.unit == Unit.BYTE || Bytes.isAscii(scan.text, next - MyersKernel.WARM_UP, end)) {
                    scanInLanes(scan, next, end);
                } else {
                    verify(scan, next, end);
                }
            }
        }
        verify(scan, next, to);
    }

    /** Also counts this many bytes towards the warm-up. */
    static boolean usesVectors(int bytes) {
        return WARM_UP.useVector((long) SCALAR_NANOS_A_BYTE * bytes);
    }

    private void scanInLanes(Scan scan, int from, int to) {
        int[] work = scan.ints(MyersKernel.WORK_SIZE);
        MyersKernel.run(masks.get(), verifier.pattern.length(), scan.text, from, to, work);
        for (int chunk = 0, chunks = (to - from) / MyersKernel.CHUNK; chunk < chunks; chunk++) {
            int first = chunk;
            while (chunk < chunks && work[chunk] <= maxErrors) {
                chunk++;
            }
            verify(scan, from + first * MyersKernel.CHUNK, from + chunk * MyersKernel.CHUNK);
        }
    }

    private void verify(Scan scan, int from, int to) {
        if (from < to) {
            verifier.verify(scan, from, to);
        }
    }
}
