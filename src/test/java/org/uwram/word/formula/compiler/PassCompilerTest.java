package org.uwram.word.formula.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.constantpool.MemberRefEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.uwram.word.formula.Definition;
import org.uwram.word.formula.Plan;
import org.uwram.word.formula.loop.Interpreter;
import org.uwram.word.formula.loop.Loop;

class PassCompilerTest {
    private static final String VECTOR_API = "jdk/incubator/vector/";

    /** No class file of the library shows these, so {@code LinkageIT} cannot. */
    @Test
    void theEngineLooksUpAllThatCompiledFormulasUseOfTheVectorApi() throws IOException {
        Plan plan = Plan.of(Definition.parse("""
                (long w, a, b) -> {
                    n = lowestSetBit(a & b) + highestSetBit(a) + bitCount(b);
                    a = (a + b << 1 | b >> n) ^ 1 << w;
                    b = multiplyBlocks(lessBlocks(a, b), shiftBlocksLeft(subtractBlocks(a, 1), equalBlocks(a, b)));
                    return isZero(shiftBlocksRight(a, b));
                }"""));
        Loop search = Plan.of(Definition.parse("a -> isZero(a)")).loops().getFirst();
        Set<String> used = new TreeSet<>();
        for (int lanes : new int[] {2, 4, 8, 16}) {
            plan.loops().forEach(loop -> addUses(loop, lanes, used));
            addUses(search, lanes, used);
        }
        assertThat(used).isNotEmpty();
        used.removeAll(Files.readAllLines(Path.of("src/main/resources/org/uwram/vector-api.txt")));
        assertThat(used).as("lines to add to vector-api.txt").isEmpty();
    }

    @Test
    void aPassThatHotSpotWouldNotCompileIsInterpreted() {
        Plan plan = Plan.of(Definition.parse("(long w, a) -> a <<= w" + "+w".repeat(2000)));
        assertThat(PassCompiler.compile(plan.loops().getFirst(), 1)).isInstanceOf(Interpreter.class);
    }

    private static void addUses(Loop loop, int lanes, Set<String> used) {
        for (PoolEntry entry :
                ClassFile.of().parse(PassCompiler.write(loop, lanes).bytes()).constantPool()) {
            if (entry instanceof MemberRefEntry member
                    && member.owner().asInternalName().startsWith(VECTOR_API)) {
                String line = member.owner().asInternalName() + " " + member.name() + " " + member.type();
                used.add(line.replace(VECTOR_API, "~").substring(1));
            }
        }
    }
}
