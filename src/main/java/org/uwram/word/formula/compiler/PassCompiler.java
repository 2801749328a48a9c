package org.uwram.word.formula.compiler;

import static java.lang.classfile.Opcode.IADD;
import static java.lang.classfile.Opcode.IAND;
import static java.lang.classfile.Opcode.IFLT;
import static java.lang.classfile.Opcode.IFNE;
import static java.lang.classfile.Opcode.IF_ICMPGE;
import static java.lang.classfile.Opcode.IF_ICMPLT;
import static java.lang.classfile.Opcode.IOR;
import static java.lang.classfile.Opcode.ISHR;
import static java.lang.classfile.Opcode.ISUB;
import static java.lang.classfile.Opcode.IXOR;
import static java.lang.classfile.Opcode.LCMP;
import static org.uwram.word.formula.compiler.Expression.callStatic;
import static org.uwram.word.formula.compiler.Expression.ofInt;

import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.attribute.CodeAttribute;
import java.lang.invoke.MethodHandles;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.uwram.lanes.Lanes;
import org.uwram.word.formula.loop.Interpreter;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Op;
import org.uwram.word.formula.loop.Pass;
import org.uwram.word.formula.loop.Value;
import org.uwram.word.formula.loop.Workspace;

/**
 * Compiles one pass of a formula, for rows of any length. A shift reads past the ends of a row, and the length need not
 * be a whole number of vectors, so the method alternates between two loops:
 *
 * <pre>
 * do {
 *     end = the next place where some read enters or leaves its row
 *     up to end: whole vectors, whose reads are either all inside the row, or all replaced by zeros
 *     up to just past end: one long at a time, with every read checked
 * } while (words remain);
 * </pre>
 *
 * <p>Places are counted in the direction of the pass, so that both loops rise, as C2 needs them to.
 */
public final class PassCompiler extends LoopWriter {
    /** HotSpot compiles no method that has more bytes than this. */
    private static final int HUGE_METHOD = 8000;

    /** C2 inlines no method that has more bytes than this. In a large caller, a pass would lose its registers. */
    private static final int INLINED_METHOD = 325;

    /** A literal in one of this many lowest blocks is left to the checked loop. */
    private static final int LOW_BLOCKS = 8;

    /** The instructions of {@code a = b & ~c}. C2 does not unroll, and so does not vectorise, a long loop. */
    private static final int SHORT_LOOP = 5;

    private static final Expression NUMBER = Expression.local(long.class, 1),
            LENGTH = Expression.local(int.class, 3),
            ALL = Expression.local(long[][].class, 4 + Pass.DIRECT_ARRAYS),
            WORKSPACE = Expression.local(Workspace.class, 5 + Pass.DIRECT_ARRAYS);

    private final int lanes;
    private final Locals.Variable done;
    private final Label finished;

    /** For each offset that is not a constant, -1 while the vectors read inside the row with it, and else 0. */
    private final Map<Value, Expression> isInside = new HashMap<>();

    /** How many words at the start and at the end of the pass are left to the checked loop. */
    private int head, tail;

    private PassCompiler(Loop loop, int lanes, HiddenClass owner, CodeBuilder code) {
        super(loop, owner, code);
        this.lanes = lanes;
        done = locals.declare(ofInt(0));
        finished = code.newLabel();
    }

    /** Compiles a loop for this CPU. */
    public static Pass compile(Loop loop) {
        return compile(loop, lanesFor(loop));
    }

    /** Compiles a loop for a width. If HotSpot would leave the method uncompiled, it returns an interpreter. */
    public static Pass compile(Loop loop, int lanes) {
        HiddenClass written = write(loop, lanes);
        boolean isHuge = ClassFile.of().parse(written.bytes()).methods().stream()
                .flatMap(method -> method.code().stream())
                .anyMatch(body -> ((CodeAttribute) body).codeLength() > HUGE_METHOD);
        return isHuge ? new Interpreter(loop) : (Pass) written.load();
    }

    static HiddenClass write(Loop loop, int lanes) {
        // Plain loads are as quick as a gather, and need no array of offsets.
        int width = loop.has(Op.ADDRESS) ? 1 : lanes;
        return HiddenClass.write(
                MethodHandles.lookup(),
                "FormulaKernel",
                Pass.class,
                (owner, code) -> new PassCompiler(loop, width, owner, code).writeMethod());
    }

    private static int lanesFor(Loop loop) {
        if (isShortLogic(loop)) {
            return 1;
        }
        // Passing a carry or a bit between just two lanes takes more instructions than it saves.
        boolean crossesLanes = loop.has(Op.CHAINED_ADD) || loop.has(Op.ADVANCE) || loop.endsAtFirstHit();
        return (Lanes.COUNT == 2 && crossesLanes) ? 1 : Lanes.COUNT;
    }

    /** C2 vectorises such a loop over longs by itself, and aligns its stores, which makes it a third quicker. */
    private static boolean isShortLogic(Loop loop) {
        List<Op> turn = loop.values().stream()
                .filter(value -> value.varies)
                .map(value -> value.op)
                .toList();
        return turn.size() <= SHORT_LOOP
                && EnumSet.of(Op.READ, Op.WRITE, Op.AND, Op.OR, Op.XOR).containsAll(turn);
    }

    private void writeMethod() {
        for (int i = 0; i < INLINED_METHOD; i++) {
            code.nop();
        }
        begin();
        if (loop.values().stream().anyMatch(value -> value.varies)) {
            writeLoops();
        }
        code.labelBinding(finished);
        end();
    }

    private void writeLoops() {
        List<Value> offsets = loop.values().stream()
                .filter(value -> value.op == Op.WITHIN)
                .map(value -> value.inputs.get(1))
                .distinct()
                .toList();
        findMargins(offsets);
        Expression idle =
                loop.idleWords().map(count -> known(count).as(int.class)).orElse(ofInt(0));
        Expression words = locals.keep(LENGTH.with(ISUB, idle));
        Expression last = locals.keep(min(words, LENGTH.with(ISUB, ofInt(tail))));
        Label again = code.newBoundLabel(), checked = code.newLabel();
        Locals.Variable end = locals.declare(last), stop = locals.declare(min(ofInt(head), words));
        if (head > 0) {
            locals.jump(IF_ICMPLT, checked, done.value(), ofInt(head));
        }
        offsets.stream().filter(offset -> offset.op != Op.CONSTANT).forEach(offset -> limit(end, offset));
        stop.set(words);
        if (!isInside.isEmpty()) {
            Label noEdge = code.newLabel();
            locals.jump(IF_ICMPGE, noEdge, end.value(), last);
            stop.set(end.value().with(IADD, ofInt(1)));
            code.labelBinding(noEdge);
        }
        new Unchecked().run(done, locals.keep(end.value().with(ISUB, ofInt(lanes - 1))), lanes);
        code.labelBinding(checked);
        new Checked().run(done, stop.value(), 1);
        if (head > 0 || !isInside.isEmpty()) {
            locals.jump(IF_ICMPLT, again, done.value(), words);
        }
    }

    private void findMargins(List<Value> offsets) {
        int bottom = 0, top = 0;
        for (Value offset : offsets) {
            if (offset.op == Op.CONSTANT) {
                bottom = Math.max(bottom, (int) -offset.number);
                top = Math.max(top, (int) offset.number);
            }
        }
        for (Value value : loop.values()) {
            if (isLowLiteral(value)) {
                bottom = Math.max(bottom, (int) value.inputs.get(1).number + 1);
            }
        }
        head = loop.descends() ? top : bottom;
        tail = loop.descends() ? bottom : top;
    }

    private static boolean isLowLiteral(Value value) {
        return value.op == Op.PLACED
                && value.inputs.get(1).op == Op.CONSTANT
                && value.inputs.get(1).number < LOW_BLOCKS;
    }

    /** Ends the vectors where an offset next enters or leaves the row. A branch here would often be recompiled. */
    private void limit(Locals.Variable end, Value offset) {
        Expression words = known(offset).as(int.class);
        Expression enters = locals.keep(loop.descends() ? words : ofInt(0).with(ISUB, words));
        Expression leaves = locals.keep(enters.with(IADD, LENGTH));
        Expression notYet = locals.keep(isBelow(done.value(), enters));
        Expression notPast = locals.keep(isBelow(done.value(), leaves));
        Expression inside = locals.keep(notPast.with(IXOR, notYet));
        Expression next = enters.with(IAND, notYet)
                .with(IOR, leaves.with(IAND, inside))
                .with(IOR, LENGTH.with(IAND, notPast.with(IXOR, ofInt(-1))));
        end.set(min(end.value(), next));
        isInside.put(offset, inside);
    }

    @Override
    protected Expression fromCaller(Value value) {
        int index = (int) value.number;
        return switch (value.op) {
            case ARGUMENT -> array(index);
            case DISTANCE -> callStatic(Pass.class, "distance", known(value.inputs.get(0)), known(value.inputs.get(1)));
            case KEEP -> {
                locals.store(WORKSPACE.field("numbers"), ofInt(index), known(value.inputs.getFirst()));
                yield known(value.inputs.getFirst());
            }
            default ->
                switch (index) {
                    case Loop.GIVEN -> NUMBER;
                    case Loop.LENGTH -> LENGTH.as(long.class);
                    default -> WORKSPACE.field("numbers").element(ofInt(index));
                };
        };
    }

    private static Expression array(int index) {
        if (index < Pass.DIRECT_ARRAYS) {
            return Expression.local(long[].class, 4 + index);
        }
        return index < Pass.MAX_ARRAYS
                ? ALL.element(ofInt(index))
                : WORKSPACE.field("rows").element(ofInt(index - Pass.MAX_ARRAYS));
    }

    /** Returns -1 if one int is below another, and else 0. */
    private static Expression isBelow(Expression a, Expression b) {
        return a.with(ISUB, b).with(ISHR, ofInt(31));
    }

    private static Expression min(Expression a, Expression b) {
        return callStatic(Math.class, "min", a, b);
    }

    private abstract class OverRows extends Stretch {
        OverRows(int blocks) {
            super(blocks);
        }

        /** Returns an index at which it is safe to read, and which is the right one if that is inside the row. */
        abstract Expression moved(Value offset);

        abstract Expression within(Expression word, Value offset);

        @Override
        protected Expression position() {
            return loop.descends() ? LENGTH.with(ISUB, ofInt(blocks)).with(ISUB, done.value()) : done.value();
        }

        @Override
        protected Expression array(Value access) {
            return input(access, 0);
        }

        @Override
        protected Expression index(Value access) {
            return switch (access.op) {
                case GATHER, SCATTER -> ofInt(0);
                case READ -> access.inputs.size() > 1 ? moved(access.inputs.get(1)) : position();
                default -> position();
            };
        }

        @Override
        protected Expression bounded(Value value) {
            Expression word = input(value, 0);
            if (value.op == Op.WITHIN) {
                return within(word, value.inputs.get(1));
            }
            // The second test is the same as C2's own check of the index, which it then drops.
            Label valid = code.newLabel(), invalid = code.newLabel();
            Expression table = input(value, 1), index = word.as(int.class);
            locals.jump(IFNE, invalid, word.with(LCMP, index.as(long.class)));
            locals.jump(IFLT, valid, callStatic(Integer.class, "compareUnsigned", index, table.length()));
            code.labelBinding(invalid);
            locals.run(callStatic(Pass.class, "outside", position(), word, table));
            code.athrow().labelBinding(valid);
            return word;
        }
    }

    private final class Unchecked extends OverRows {
        Unchecked() {
            super(lanes);
        }

        @Override
        Expression moved(Value offset) {
            Expression words = known(offset).as(int.class), inside = isInside.get(offset);
            return position().with(IADD, inside == null ? words : words.with(IAND, inside));
        }

        @Override
        Expression within(Expression word, Value offset) {
            return offset.op == Op.CONSTANT
                    ? word
                    : masked(word, Objects.requireNonNull(isInside.get(offset)).as(long.class));
        }

        @Override
        Expression placed(Value value) {
            return isLowLiteral(value) ? wide.broadcast(Expression.of(0)) : super.placed(value);
        }

        /** The checked loop then finds the bit. */
        @Override
        boolean leavesAtHit() {
            return loop.endsAtFirstHit();
        }
    }

    private final class Checked extends OverRows {
        Checked() {
            super(1);
        }

        @Override
        Expression moved(Value offset) {
            Expression index = position().with(IADD, known(offset).as(int.class));
            return index.with(IAND, inside(index));
        }

        @Override
        Expression within(Expression word, Value offset) {
            return masked(
                    word,
                    inside(position().with(IADD, known(offset).as(int.class))).as(long.class));
        }

        @Override
        void afterReducing(Value reduction) {
            if (loop.endsAtFirstHit()) {
                locals.jump(IFNE, finished, hasFound(reduction));
            }
        }

        private static Expression inside(Expression index) {
            return isBelow(index, LENGTH).with(IXOR, isBelow(index, ofInt(0)));
        }
    }
}
