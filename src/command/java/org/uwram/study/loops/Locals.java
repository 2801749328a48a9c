package org.uwram.study.loops;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.TypeKind;

/** The statements and local variables of a method that is being written. */
record Locals(CodeBuilder code) {
    record Variable(CodeBuilder code, Class<?> type, int slot) {
        Expression value() {
            return new Expression(type, builder -> builder.loadLocal(TypeKind.from(type), slot));
        }

        void set(Expression value) {
            value.push().accept(code);
            code.storeLocal(value.kind(), slot);
        }
    }

    Variable declare(Expression value) {
        Variable variable = new Variable(code, value.type(), code.allocateLocal(value.kind()));
        variable.set(value);
        return variable;
    }

    /** Computes an expression here, once. */
    Expression keep(Expression value) {
        return declare(value).value();
    }

    void run(Expression statement) {
        statement.push().accept(code);
    }

    void store(Expression array, Expression index, Expression value) {
        run(array);
        run(index);
        run(value);
        code.arrayStore(value.kind());
    }
}
