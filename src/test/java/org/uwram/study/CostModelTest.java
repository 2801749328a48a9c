package org.uwram.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.uwram.word.Instruction;
import org.uwram.word.Machine;
import org.uwram.word.Ram;
import org.uwram.word.WideWord;

/**
 * An invented CPU on which everything takes 1 ns, but a gather 1 ns a lane, and a program of 64 / k gathers and nots.
 */
class CostModelTest {
    private final Workload workload = new Workload("toy", "Theorem 0", 64, 64, 100, _ -> () -> 0, () -> () -> 0);
    private final Findings findings = new Findings(List.of(workload));

    CostModelTest() {
        for (int blocks : Findings.BLOCKS) {
            Machine machine = Machine.of(blocks).counting();
            WideWord w = machine.word();
            Ram ram = machine.ramOf(new long[] {-1});
            var prepared = machine.counts();
            for (int i = 0; i < 64 / blocks; i++) {
                w.readContent(ram, 0).not();
            }
            findings.put(workload, blocks, machine.counts().since(prepared));
        }
        for (int bits : new int[] {64, 128}) {
            for (String name : List.of(
                    RegisterProbes.LOGIC,
                    RegisterProbes.ADD,
                    RegisterProbes.SHIFT,
                    RegisterProbes.COMPRESS,
                    RegisterProbes.SPREAD,
                    MemoryProbes.WORD)) {
                add(name, Probe.THROUGHPUT, bits, 1);
                add(name, Probe.LATENCY, bits, 1);
            }
            add(Level.FIRST.contentAccess(), Probe.THROUGHPUT, bits, bits / 64.0);
            add(Level.FIRST.label, Probe.BANDWIDTH, bits, 0.01);
            Stream.of(Instruction.values()).forEach(kind -> add(kind.name(), Probe.SIMULATED, bits, 5));
            add("toy", Probe.PAPER, bits, 800 * 64.0 / bits);
            add("toy", Probe.LIBRARY, bits, 11);
        }
    }

    @Test
    void predictsProjectsAndFindsTheLimit() {
        CostModel model = new CostModel(findings, Map.of());
        assertThat(model.medianError()).isCloseTo(0.2, within(1e-9));
        assertThat(model.projectedSpeedUp(workload, 4096)).isCloseTo(128.0 / 65, within(1e-9));
        assertThat(new Verdicts(findings, model).table().getLast())
                .containsExactly("toy", "Theorem 0", "holds only in counts", "64×", "64×", "2×", "1×", "2×", "gather");
        assertThat(new Verdicts(findings, model).breakEvens().getFirst())
                .contains("take 64 cycles", "machine at 127 cycles", "kernel at 10 cycles");
        assertThat(new CostModel(findings, Map.of("gather", 3.0)).projectedSpeedUp(workload, 4096))
                .isCloseTo(32, within(1e-9));
    }

    @Test
    void outsideTextStaysText() throws IOException {
        assertThat(Report.render(findings, new CostModel(findings, Map.of()), "<b>$1 & {{notice}}", ""))
                .contains("&lt;b&gt;$1 &amp; {{notice}}");
    }

    private void add(String subject, String form, int bits, double nanos) {
        findings.timings.add(new Timing(subject, form, bits, nanos, nanos, nanos, true));
    }
}
