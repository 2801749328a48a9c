package org.uwram.search.scan;

import java.util.List;

/** Runs several scanners over the same range, while it is in the cache. */
public final class UnionScanner implements Scanner {
    private final Scanner[] parts;

    private UnionScanner(List<? extends Scanner> parts) {
        this.parts = parts.toArray(new Scanner[0]);
    }

    public static Scanner of(List<? extends Scanner> parts) {
        return parts.size() == 1 ? parts.getFirst() : new UnionScanner(parts);
    }

    @Override
    public void scan(Scan scan, int from, int to) {
        for (Scanner part : parts) {
            part.scan(scan, from, to);
        }
    }
}
