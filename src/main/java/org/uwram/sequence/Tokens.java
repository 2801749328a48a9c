package org.uwram.sequence;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uwram.runtime.Memory;
import org.uwram.runtime.Ticker;
import org.uwram.sequence.table.Symbols;

/**
 * Gives the tokens of two lists numbers, the same for equal tokens.
 *
 * <p>A hash table does that in linear time, unless many tokens share a hash code and are not {@link Comparable}: then
 * it has to compare each with all the others. Lists that are nearly the same can do without that.
 */
final class Tokens {
    private static final int BYTES_A_DISTINCT_TOKEN = 56;
    private static final int TOKENS_BETWEEN_CHECKS = 1 << 16;

    /** Hash codes are counted in buckets, which a fair hash function fills with about this many tokens at most. */
    private static final int TOKENS_A_BUCKET = 64;

    /** A bucket with more than this shows a poor hash function. */
    private static final int CROWDED = 8 * TOKENS_A_BUCKET;

    private Tokens() {}

    static Symbols number(List<?> a, List<?> b) {
        Symbols.requireRoom(a.size(), b.size());
        return byHashing(a, b, CROWDED).orElseGet(() -> despiteCollisions(a, b));
    }

    private static Symbols despiteCollisions(List<?> a, List<?> b) {
        Optional<List<Edit>> diff = FewChanges.between(Arrays.asList(a.toArray()), Arrays.asList(b.toArray()));
        if (diff.isPresent()) {
            return byNeighbours(a, b, Script.cost(diff.get()));
        }
        // The time goes with the size of the table, so that gets the shorter list.
        return a.size() <= b.size()
                ? byHashing(a, b, Integer.MAX_VALUE).orElseThrow()
                : byHashing(b, a, Integer.MAX_VALUE).orElseThrow().swapped();
    }

    /** Returns nothing as soon as a bucket has too many different tokens. */
    private static Optional<Symbols> byHashing(List<?> a, List<?> b, int maxInBucket) {
        Map<@Nullable Object, Integer> numbers = HashMap.newHashMap(Math.min(a.size(), TOKENS_BETWEEN_CHECKS));
        int[] x = new int[a.size()], y = new int[b.size()], inBucket = new int[a.size() / TOKENS_A_BUCKET + 1];
        int i = 0, j = 0;
        for (Object token : a) {
            stopNowAndThen(i);
            Integer known = numbers.putIfAbsent(token, numbers.size());
            x[i++] = known != null ? known : numbers.size() - 1;
            if (known == null && ++inBucket[bucket(token, inBucket.length)] > maxInBucket) {
                return Optional.empty();
            }
            if (known == null && numbers.size() % TOKENS_BETWEEN_CHECKS == 0) {
                Memory.require(
                        "numbering the tokens",
                        (long) TOKENS_BETWEEN_CHECKS * BYTES_A_DISTINCT_TOKEN + 8L * numbers.size());
            }
        }
        for (Object token : b) {
            stopNowAndThen(j);
            y[j++] = numbers.getOrDefault(token, numbers.size());
        }
        return Optional.of(Symbols.ofNumbers(x, y, numbers.size() + 1));
    }

    /**
     * No cheapest alignment pairs two tokens whose indexes differ by more than the changes of a diff. So equal tokens
     * that stand further apart may have different numbers, and each is compared only with those just before it.
     */
    private static Symbols byNeighbours(List<?> a, List<?> b, int changes) {
        int count = 2 * Math.max(a.size(), b.size());
        Memory.require("numbering the tokens", (long) count * BYTES_A_DISTINCT_TOKEN);
        // The tokens of a are at the even places, and those of b at the odd ones.
        @Nullable Object[] tokens = new Object[count];
        interleave(a, tokens, 0);
        interleave(b, tokens, 1);
        int[] numbers = new int[count], earlierWithSameHash = new int[count];
        Map<Integer, Integer> lastWithHash = new HashMap<>();
        for (int place = 0; place < count; place++) {
            stopNowAndThen(place);
            Object token = tokens[place];
            earlierWithSameHash[place] =
                    Objects.requireNonNullElse(lastWithHash.put(Objects.hashCode(token), place), -1);
            int first = Math.max(0, place - 2 * changes - 1), other = earlierWithSameHash[place];
            while (other >= first && !Objects.equals(token, tokens[other])) {
                other = earlierWithSameHash[other];
            }
            numbers[place] = other >= first ? numbers[other] : place;
        }
        return Symbols.of(
                IntStream.range(0, a.size()).map(i -> numbers[2 * i]).toArray(),
                IntStream.range(0, b.size()).map(j -> numbers[2 * j + 1]).toArray());
    }

    private static void interleave(List<?> list, @Nullable Object[] tokens, int first) {
        int place = first;
        for (Object token : list) {
            tokens[place] = token;
            place += 2;
        }
    }

    private static int bucket(@Nullable Object token, int buckets) {
        long mixed = Integer.toUnsignedLong(Objects.hashCode(token) * 0x9E37_79B9);
        return (int) ((mixed * buckets) >>> Integer.SIZE);
    }

    private static void stopNowAndThen(int tokensDone) {
        if (tokensDone % 64 == 63) {
            Ticker.stopIfInterrupted();
        }
    }
}
