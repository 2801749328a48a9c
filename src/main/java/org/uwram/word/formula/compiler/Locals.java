package org.uwram.word.formula.compiler;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.util.ArrayList;
import java.util.List;

/** The statements and local variables of a method that is being written. */
public final class Locals {
    /** A local variable. */
    public record Variable(CodeBuilder code, Class<?> type, int slot) {
        public Expression value() {
            return Expression.local(type, slot);
        }

        public void set(Expression value) {
            value.push().accept(code);
            code.storeLocal(value.kind(), slot);
        }
    }

    public final CodeBuilder code;
    private final List<Runnable> postponed = new ArrayList<>();

    public Locals(CodeBuilder code) {
        this.code = code;
    }

    public Variable declare(Expression value) {
        Variable variable = new Variable(code, value.type(), code.allocateLocal(value.kind()));
        variable.set(value);
        return variable;
    }

    /** Computes an expression here, once. */
    public Expression keep(Expression value) {
        return declare(value).value();
    }

    public void run(Expression statement) {
        statement.push().accept(code);
    }

    /** Jumps if a test of one int, or a comparison of two, holds. */
    public void jump(Opcode test, Label target, Expression... operands) {
        List.of(operands).forEach(this::run);
        code.branch(test, target);
    }

    void store(Expression array, Expression index, Expression value) {
        run(array);
        run(index);
        run(value);
        code.arrayStore(value.kind());
    }

    /** Sets a variable once the turn is complete, so that a turn which is left early can be done again. */
    void setAfterTurn(Variable variable, Expression value) {
        postponed.add(() -> variable.set(value));
    }

    void endTurn() {
        postponed.forEach(Runnable::run);
        postponed.clear();
    }
}
