package org.uwram.word.formula.loop;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs a formula's loop with a tile of the rows as its wide word. Each instruction is then a plain loop over a tile, so
 * the cost of interpreting it is shared, and all the tiles in use stay in the first-level cache.
 */
public final class Interpreter extends Pass {
    static final int TILE = 256;

    private final Value[] before;
    private final Value[] turn;
    private final Value[] after;
    private final Value[] results;
    private final boolean descends;
    private final boolean endsAtFirstHit;

    /** For each value, the indexes of its first two inputs, and the tile that it is computed into. */
    private final int[] firstOf;

    private final int[] secondOf;
    private final int[] tileOf;
    private final int tileCount;

    public Interpreter(Loop loop) {
        List<Value> values = loop.values();
        before = values.stream().filter(v -> !v.varies && !v.awaitsTotal).toArray(Value[]::new);
        turn = values.stream().filter(v -> v.varies).toArray(Value[]::new);
        after = values.stream().filter(v -> v.awaitsTotal).toArray(Value[]::new);
        results = loop.results().toArray(Value[]::new);
        descends = loop.descends();
        endsAtFirstHit = loop.endsAtFirstHit();
        firstOf = values.stream().mapToInt(v -> inputIndex(v, 0)).toArray();
        secondOf = values.stream().mapToInt(v -> inputIndex(v, 1)).toArray();
        tileOf = new int[values.size()];
        tileCount = assignTiles();
    }

    private static int inputIndex(Value value, int position) {
        return position < value.inputs.size() ? value.inputs.get(position).index : value.index;
    }

    /** A tile is used again once the last instruction that reads it has run. */
    private int assignTiles() {
        int count = 1;
        for (Value value : before) {
            if (value.wide) {
                tileOf[value.index] = count++;
            }
        }
        int[] lastReader = new int[tileOf.length];
        for (Value value : turn) {
            lastReader[value.index] = value.index;
            value.inputs.forEach(input -> lastReader[input.index] = value.index);
        }
        Deque<Integer> free = new ArrayDeque<>();
        for (Value value : turn) {
            tileOf[value.index] = free.isEmpty() ? count++ : free.pop();
            for (Value candidate : turn) {
                if (lastReader[candidate.index] == value.index) {
                    free.push(tileOf[candidate.index]);
                }
            }
        }
        return count;
    }

    @Override
    public long run(
            long number,
            int length,
            long[] a,
            long @Nullable [] b,
            long @Nullable [] c,
            long @Nullable [] d,
            long @Nullable [][] all,
            @Nullable Workspace workspace) {
        Workspace space = Objects.requireNonNull(workspace);
        space.reserveTiles(tileCount, TILE, tileOf.length);
        long[] words = space.words;
        space.numbers[Loop.GIVEN] = number;
        space.numbers[Loop.LENGTH] = length;
        for (Value value : before) {
            computeOnce(value, space, length);
        }
        for (Value value : turn) {
            words[value.index] = switch (value.op) {
                case ADVANCE -> words[secondOf[value.index]];
                case FIND_LOWEST, FIND_HIGHEST -> -1;
                default -> 0;
            };
        }
        boolean hit = false;
        for (int done = 0; done < length && !(hit && endsAtFirstHit); done += TILE) {
            int count = Math.min(TILE, length - done), start = descends ? length - done - count : done;
            for (Value value : turn) {
                switch (value.op) {
                    case READ, WRITE, GATHER, SCATTER, ADDRESS -> {
                        int index = (int) value.inputs.get(value.op == Op.ADDRESS ? 1 : 0).number;
                        long[] array =
                                index < MAX_ARRAYS ? array(index, a, b, c, d, all) : space.rows[index - MAX_ARRAYS];
                        access(value, space, array, start, count, length);
                    }
                    case COUNT_BITS, FIND_ANY, FIND_LOWEST, FIND_HIGHEST -> hit = reduce(value, space, start, count);
                    default -> compute(value, space, start, count, length);
                }
            }
        }
        for (Value value : after) {
            computeOnce(value, space, length);
        }
        long result = 0;
        for (Value value : results) {
            result ^= words[value.index];
        }
        return result;
    }

    private void computeOnce(Value value, Workspace space, int length) {
        long[] words = space.words;
        long x = words[firstOf[value.index]], y = words[secondOf[value.index]];
        long word = switch (value.op) {
            case CONSTANT, ARGUMENT -> value.number;
            case NUMBER -> space.numbers[(int) value.number];
            case KEEP, TOTAL, BROADCAST -> x;
            case DISTANCE -> distance(x, y);
            default -> value.op.apply(x, y);
        };
        words[value.index] = word;
        if (value.op == Op.KEEP) {
            space.numbers[(int) value.number] = word;
        } else if (value.wide) {
            Arrays.fill(tile(space, value.index), 0, Math.min(length, TILE), word);
        }
    }

    private void compute(Value value, Workspace space, int start, int count, int length) {
        int index = value.index, second = secondOf[index];
        long[] words = space.words, x = tile(space, firstOf[index]), y = tile(space, second), out = tile(space, index);
        switch (value.op) {
            case CHAINED_ADD -> words[index] = Tiles.add(x, y, words[index], out, count);
            case ADVANCE -> words[index] = Tiles.advance(x, (int) value.number, words[index], out, count);
            case PLACED -> Tiles.keepRange(x, words[second] - start, words[second] - start + 1, out, count);
            case WITHIN -> Tiles.keepRange(x, -words[second] - start, length - words[second] - start, out, count);
            default -> {
                if (value.inputs.get(1).wide) {
                    Tiles.combine(value.op, x, y, out, count);
                } else if (value.op == Op.UP) {
                    Tiles.up(x, (int) words[second], out, count);
                } else {
                    Tiles.down(x, (int) words[second], out, count);
                }
            }
        }
    }

    private void access(Value value, Workspace space, long[] array, int start, int count, int length) {
        int index = value.index, second = secondOf[index];
        switch (value.op) {
            case READ -> {
                long first = start + (value.inputs.size() > 1 ? space.words[second] : 0);
                long from = Math.max(first, 0), to = Math.min(first + count, length);
                if (from < to) {
                    System.arraycopy(array, (int) from, tile(space, index), (int) (from - first), (int) (to - from));
                }
            }
            case WRITE -> System.arraycopy(tile(space, second), 0, array, start, count);
            case ADDRESS -> Tiles.checkAddresses(tile(space, firstOf[index]), array, start, tile(space, index), count);
            case GATHER -> Tiles.gather(array, tile(space, second), tile(space, index), count);
            default -> Tiles.scatter(array, tile(space, second), tile(space, value.inputs.get(2).index), count);
        }
    }

    /** Returns whether a search found a set bit in this tile. */
    private boolean reduce(Value value, Workspace space, int start, int count) {
        long[] words = space.words, x = tile(space, firstOf[value.index]);
        if (value.op == Op.COUNT_BITS) {
            words[value.index] += Tiles.bitCount(x, count);
            return false;
        }
        int bit = value.op == Op.FIND_HIGHEST ? Tiles.highestBit(x, count) : Tiles.lowestBit(x, count);
        if (bit < 0) {
            return false;
        }
        long position = (long) Long.SIZE * start + bit, best = words[value.index];
        words[value.index] = switch (value.op) {
            case FIND_ANY -> 1;
            case FIND_HIGHEST -> Math.max(best, position);
            default -> best < 0 ? position : Math.min(best, position);
        };
        return true;
    }

    private long[] tile(Workspace space, int value) {
        return space.tiles[tileOf[value]];
    }
}
