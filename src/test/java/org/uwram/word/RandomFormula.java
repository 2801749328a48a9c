package org.uwram.word;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;

/**
 * A seeded formula, both as text and as slow, obvious arithmetic on {@link BigInteger}. It takes a number, some rows
 * and perhaps a table. The text has only the parentheses that Java's precedence needs.
 */
final class RandomFormula {
    static final int TABLE_LENGTH = 64;

    private static final int OR = 1, XOR = 2, AND = 3, SHIFT = 4, SUM = 5, TIGHTEST = 6;
    private static final long[] DISTANCES = {
        0, 1, 1, 1, 2, 7, 63, 64, 65, 128, 200, 513, 1088, 1089, 1152, 3000, 1L << 40
    };

    /** The state of one call. */
    private static final class Call {
        final Map<String, BigInteger> rows = new HashMap<>();
        long number;
        long answer;
        int length;
        long[] table;
    }

    private record Row(String text, int precedence, Function<Call, BigInteger> value) {
        String within(int outer) {
            return precedence < outer ? "(" + text + ")" : text;
        }
    }

    private record Amount(String text, Function<Call, Long> value) {}

    final String text;
    final int rowCount;
    private final SplittableRandom random;
    private final List<String> names = new ArrayList<>();
    private final List<Consumer<Call>> statements = new ArrayList<>();
    private final boolean hasTable;

    RandomFormula(long seed) {
        random = new SplittableRandom(seed);
        rowCount = 1 + random.nextInt(random.nextInt(4) == 0 ? 7 : 3);
        hasTable = random.nextInt(5) == 0;
        IntStream.range(0, rowCount).forEach(i -> names.add("r" + i));
        StringBuilder source = new StringBuilder("(long w, " + String.join(", ", names) + (hasTable ? ", t" : ""));
        source.append(") -> {");
        for (int i = random.nextInt(random.nextInt(8) == 0 ? 16 : 4); i > 0; i--) {
            source.append(' ').append(assignment());
        }
        Amount result = random.nextBoolean() ? total(3) : amount(2);
        source.append(" answer = ").append(result.text).append(';');
        statements.add(call -> call.answer = result.value.apply(call));
        if (hasTable) {
            source.append(" unused = ").append(gather(2).text).append(';');
            for (int i = random.nextInt(3); i > 0; i--) {
                source.append(' ').append(scatter());
            }
        }
        text = source + " return answer; }";
    }

    /** Returns rows with long runs of ones and zeros, which carries and searches cross, and then any table. */
    long[][] arguments(SplittableRandom source, int length) {
        long[][] arrays = new long[rowCount + (hasTable ? 1 : 0)][];
        for (int i = 0; i < rowCount; i++) {
            arrays[i] = new long[length];
            for (int at = 0; at < length; ) {
                int kind = source.nextInt(4), end = Math.min(length, at + 1 + source.nextInt(1 + length / 2));
                for (; at < end; at++) {
                    arrays[i][at] = kind < 2 ? -kind : source.nextLong();
                }
            }
        }
        if (hasTable) {
            arrays[rowCount] = source.longs(TABLE_LENGTH).toArray();
        }
        return arrays;
    }

    /** Does what {@link Formula#apply} should. */
    long apply(long number, long[][] arrays) {
        Call call = new Call();
        call.number = number;
        call.length = arrays[0].length;
        call.table = hasTable ? arrays[rowCount] : new long[0];
        IntStream.range(0, rowCount).forEach(i -> call.rows.put("r" + i, toNumber(arrays[i])));
        statements.forEach(statement -> statement.accept(call));
        IntStream.range(0, rowCount).forEach(i -> arrays[i] = toBlocks(call.rows.get("r" + i), call.length));
        return call.answer;
    }

    private String assignment() {
        boolean isNew = random.nextInt(3) == 0;
        String name = isNew ? "x" + names.size() : pick(names), statement;
        Row value = row(random.nextInt(4));
        if (!isNew && random.nextBoolean()) {
            Row old = named(name), right = value;
            String symbol = pick(List.of("&", "|", "^", "+", "-"));
            statement = name + " " + symbol + "= " + right.text + ";";
            value = binary(symbol, old, right);
        } else {
            // The xor makes it a row even if it has only literals, which a function within blocks would repeat.
            if (name.startsWith("x")) {
                value = binary("^", value, named(pick(names)));
            }
            statement = name + " = " + value.text + ";";
        }
        if (isNew) {
            names.add(name);
        }
        Row assigned = value;
        statements.add(call -> call.rows.put(name, assigned.value.apply(call)));
        return statement;
    }

    private String scatter() {
        Row addresses = addresses(binary("+", named(pick(names)), named(pick(names)))), values = named(pick(names));
        statements.add(call -> {
            long[] at = toBlocks(addresses.value.apply(call), call.length);
            long[] words = toBlocks(values.value.apply(call), call.length);
            IntStream.range(0, call.length).forEach(i -> call.table[(int) at[i]] = words[i]);
        });
        return "scatter(t, " + addresses.text + ", " + values.text + ");";
    }

    private Row row(int depth) {
        if (depth <= 0) {
            return switch (random.nextInt(12)) {
                case 0 -> literal();
                case 1 -> asRow(amount(1));
                case 2 -> repeat(amount(1));
                default -> named(pick(names));
            };
        }
        return switch (random.nextInt(14)) {
            case 0 -> unary("~", row(depth - 1), BigInteger::not);
            case 1 -> unary("- ", row(depth - 1), BigInteger::negate);
            case 2, 3, 4, 5 -> shift(row(depth - 1 - random.nextInt(2)), distance());
            case 6 -> withinBlocks(depth);
            case 7 -> hasTable ? gather(depth) : binary("|", shift(row(depth - 1), constant(3)), literal());
            default -> binary(pick(List.of("&", "|", "^", "+", "-")), row(depth - 1), row(random.nextInt(depth)));
        };
    }

    private static Row named(String name) {
        return new Row(name, TIGHTEST, call -> call.rows.get(name));
    }

    private Row literal() {
        BigInteger value = random.nextInt(4) == 0
                ? toNumber(random.longs(1 + random.nextInt(12)).toArray())
                : BigInteger.valueOf(random.nextInt(9));
        String digits = random.nextBoolean() ? value.toString() : "0x" + value.toString(16);
        return new Row(digits, TIGHTEST, call -> wrap(call, value));
    }

    private Row asRow(Amount amount) {
        return new Row(
                "(" + amount.text + ") * (w - w + 1)",
                TIGHTEST - 1,
                call -> wrap(call, toNumber(new long[] {amount.value.apply(call)})));
    }

    private static Row repeat(Amount amount) {
        return new Row("repeat(" + amount.text + ")", TIGHTEST, call -> {
            long[] blocks = new long[call.length];
            Arrays.fill(blocks, amount.value.apply(call));
            return toNumber(blocks);
        });
    }

    private static Row unary(String symbol, Row x, Function<BigInteger, BigInteger> operator) {
        return new Row(symbol + x.within(TIGHTEST), TIGHTEST, call -> wrap(call, operator.apply(x.value.apply(call))));
    }

    private static Row binary(String symbol, Row a, Row b) {
        int precedence = Map.of("|", OR, "^", XOR, "&", AND).getOrDefault(symbol, SUM);
        BinaryOperator<BigInteger> operator = switch (symbol) {
            case "&" -> BigInteger::and;
            case "|" -> BigInteger::or;
            case "^" -> BigInteger::xor;
            case "+" -> BigInteger::add;
            default -> BigInteger::subtract;
        };
        return new Row(
                a.within(precedence) + " " + symbol + " " + b.within(precedence + 1),
                precedence,
                call -> wrap(call, operator.apply(a.value.apply(call), b.value.apply(call))));
    }

    private Row shift(Row x, Amount distance) {
        String symbol = pick(List.of("<<", "<<", ">>", ">>>"));
        return new Row(x.within(SHIFT) + " " + symbol + " " + distance.text, SHIFT, call -> {
            int bits = (int) Math.min(distance.value.apply(call), (long) Long.SIZE * call.length);
            BigInteger value = x.value.apply(call);
            return symbol.equals("<<") ? wrap(call, value.shiftLeft(bits)) : value.shiftRight(bits);
        });
    }

    private Row withinBlocks(int depth) {
        Map<String, LongBinaryOperator> functions = Map.of(
                "addBlocks", (a, b) -> a + b,
                "subtractBlocks", (a, b) -> a - b,
                "multiplyBlocks", (a, b) -> a * b,
                "shiftBlocksLeft", (a, b) -> (b < 0 || b > 63) ? 0 : a << b,
                "shiftBlocksRight", (a, b) -> (b < 0 || b > 63) ? 0 : a >>> b,
                "lessBlocks", (a, b) -> Long.compareUnsigned(a, b) < 0 ? 1 : 0,
                "equalBlocks", (a, b) -> a == b ? 1 : 0);
        String name = pick(functions.keySet().stream().sorted().toList());
        Row a = trueRow(depth - 1), b = trueRow(0);
        if (random.nextBoolean()) {
            Amount amount = amount(1);
            b = new Row(amount.text, TIGHTEST, repeat(amount).value);
        } else if (name.startsWith("shift")) {
            b = binary("&", b, repeat(constant(71)));
        }
        return blockwise(name, a, b, functions.get(name));
    }

    private static Row blockwise(String name, Row a, Row b, LongBinaryOperator operator) {
        return new Row(name + "(" + a.text + ", " + b.text + ")", TIGHTEST, call -> {
            long[] x = toBlocks(a.value.apply(call), call.length), y = toBlocks(b.value.apply(call), call.length);
            Arrays.setAll(x, i -> operator.applyAsLong(x[i], y[i]));
            return toNumber(x);
        });
    }

    /** Returns an expression that has no meaning as a number. */
    private Row trueRow(int depth) {
        return depth <= 0 ? named(pick(names)) : binary("^", row(depth), named(pick(names)));
    }

    private static Row addresses(Row row) {
        return binary("&", row, repeat(constant(TABLE_LENGTH - 1)));
    }

    private Row gather(int depth) {
        Row addresses = addresses(trueRow(depth - 1));
        return new Row("gather(t, " + addresses.text + ")", TIGHTEST, call -> {
            long[] blocks = toBlocks(addresses.value.apply(call), call.length);
            Arrays.setAll(blocks, i -> call.table[(int) blocks[i]]);
            return toNumber(blocks);
        });
    }

    /** Is never negative, if the caller's number is not. */
    private Amount distance() {
        return switch (random.nextInt(10)) {
            case 0, 1 -> new Amount("w", call -> call.number);
            case 2 -> {
                Amount total = total(1);
                yield new Amount(total.text + " + 1", call -> total.value.apply(call) + 1);
            }
            default -> constant(DISTANCES[random.nextInt(DISTANCES.length)]);
        };
    }

    private Amount amount(int depth) {
        return switch (random.nextInt(depth > 0 ? 6 : 3)) {
            case 0 -> new Amount("w", call -> call.number);
            case 1 -> constant(random.nextInt(70));
            case 2 -> constant(random.nextLong());
            case 3 -> total(depth - 1);
            default -> {
                Amount a = amount(depth - 1), b = amount(depth - 1);
                boolean subtracts = random.nextBoolean();
                // Multiplying by a variable keeps the sum of two literals from being worked out past 64 bits.
                yield new Amount(
                        "((" + a.text + ") * (w - w + 1)" + (subtracts ? " - " : " ^ ") + b.text + ")", call -> {
                            long x = a.value.apply(call), y = b.value.apply(call);
                            return subtracts ? x - y : x ^ y;
                        });
            }
        };
    }

    private static Amount constant(long value) {
        return new Amount(value < 0 ? "0x" + Long.toHexString(value) + "L" : Long.toString(value), call -> value);
    }

    private Amount total(int depth) {
        Row row = row(random.nextInt(depth + 1));
        Function<Call, BigInteger> value = row.value;
        return switch (random.nextInt(3)) {
            case 0 -> new Amount("bitCount(" + row.text + ")", value.andThen(x -> (long) x.bitCount()));
            case 1 -> new Amount("lowestSetBit(" + row.text + ")", value.andThen(x -> (long) x.getLowestSetBit()));
            default -> {
                if (depth < 3 || random.nextBoolean()) {
                    yield new Amount("highestSetBit(" + row.text + ")", value.andThen(x -> x.bitLength() - 1L));
                }
                Row tested = binary("&", row, named(pick(names)));
                yield new Amount("isZero(" + tested.text + ")", tested.value.andThen(x -> 1L - x.signum()));
            }
        };
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static BigInteger wrap(Call call, BigInteger value) {
        return value.and(BigInteger.ONE.shiftLeft(Long.SIZE * call.length).subtract(BigInteger.ONE));
    }

    static BigInteger toNumber(long[] blocks) {
        ByteBuffer bigEndian = ByteBuffer.allocate(blocks.length * Long.BYTES);
        for (int i = blocks.length - 1; i >= 0; i--) {
            bigEndian.putLong(blocks[i]);
        }
        return new BigInteger(1, bigEndian.array());
    }

    private static long[] toBlocks(BigInteger value, int length) {
        byte[] bigEndian = value.toByteArray();
        long[] blocks = new long[length];
        for (int i = 0; i < Math.min(bigEndian.length, length * Long.BYTES); i++) {
            blocks[i / Long.BYTES] |= (bigEndian[bigEndian.length - 1 - i] & 0xFFL) << (Byte.SIZE * i);
        }
        return blocks;
    }
}
