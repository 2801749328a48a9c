/**
 * The priority queue of longs. {@code QuickHeap} keeps the least few keys sorted, and {@code Buckets} holds the rest
 * between pivots, which {@code Splitter} chooses. {@code Loops} and {@code QuickHeapKernel} have the inner loops.
 */
@NullMarked
package org.uwram.collect.quickheap;

import org.jspecify.annotations.NullMarked;
