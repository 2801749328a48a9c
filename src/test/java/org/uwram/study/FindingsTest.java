package org.uwram.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uwram.study.model.Change;
import org.uwram.study.model.Interval;
import org.uwram.study.model.Verdict;
import org.uwram.study.problems.Level;
import org.uwram.study.report.Findings;
import org.uwram.study.report.Outlook;
import org.uwram.study.report.Report;
import org.uwram.study.report.Sheet;
import org.uwram.study.report.Tables;

class FindingsTest {
    @Test
    void theManualShowsWhatItsFilesHold() throws IOException {
        assertThat(Files.readString(FeasibilityPage.PAGE))
                .as("run tools/study-docs")
                .contains("| subset-sum |")
                .isEqualTo(FeasibilityPage.regenerated());
    }

    @Test
    void eachMissingProjectionHasItsReasonInTheReport() throws IOException {
        Findings findings = Findings.read(FeasibilityPage.AVX512);
        List<String> reasons = new Tables(findings).missingProjections();
        int projected = findings.speedUps()
                .where("scenario", "today")
                .where("bits", 4096)
                .rows()
                .size();
        assertThat(reasons).hasSize(3 * findings.verdicts().rows().size() - projected);
        assertThat(Report.render(findings, "", "")).contains(reasons);
    }

    @ParameterizedTest
    @CsvSource({
        "-0.6, true, the cost model is off by -60 % at 512 bits",
        "0.1, false, the JIT did not vectorise its loop at 512 bits"
    })
    void theReasonIsWhatWentWrongAtTheWidestWidth(double error, boolean vectorised, String reason) {
        Findings findings = Findings.of(new Sheet("algorithm"));
        findings.validation().add("knapsack", 64, 1, 1, Level.LAST.label, 8, 0.9, true);
        findings.validation().add("knapsack", 512, 1, 1, Level.LAST.label, 8, error, vectorised);
        assertThat(new Tables(findings).whyNotProjected("knapsack", Level.LAST).orElseThrow())
                .startsWith(reason);
    }

    /** The model's time halves at 1024 bits and then falls by a tenth, whatever was measured at 512. */
    @Test
    void gainsAreOverTheModelsTimeAtTheWidestRealWidth() {
        Findings findings = Findings.of(new Sheet("algorithm"));
        String level = Level.LAST.label;
        findings.validation().add("sum", 64, 900.0, 800.0, level, 8, 0.1, true);
        findings.validation().add("sum", 512, 200.0, 150.0, level, 8, 0.3, true);
        for (List<Change> changes : Change.choices()) {
            double boost = changes.contains(Change.BANKED_GATHER) ? 3 : 1;
            for (int bits = 1024; bits <= 4096; bits *= 2) {
                double speedUp = boost * (bits == 1024 ? 8 : 8.8);
                findings.speedUps().add("sum", level, Findings.scenario(changes), bits, speedUp, 1, 99, "bandwidth");
            }
        }
        findings.verdicts().add("sum", "undecided", 8.8, 6.0, 40.0, "Theorem 9", 64, 60.0, "", "", "", "", "", "");
        Outlook outlook = new Outlook(findings);
        assertThat(outlook.gains().rows())
                .startsWith(
                        List.of("Only wider", "2×", "2.2×", "2.2×"),
                        List.of("With banked gather", "6×", "6.6×", "6.6×"));
        assertThat(outlook.stops().rows())
                .containsExactly(List.of("1024 bits", "memory moves no more bytes a second", "sum"));
        assertThat(outlook.claims().rows().getFirst())
                .endsWith("6× to 40×", "lies between \"holds only in counts\" and \"holds\"");
    }

    @Test
    void outsideTextStaysText() throws IOException {
        assertThat(Report.render(Findings.read(FeasibilityPage.AVX512), "<b>$1 & {{notice}}", ""))
                .contains("&lt;b&gt;$1 &amp; {{notice}}");
    }

    @ParameterizedTest
    @CsvSource({
        "32, 70, HOLDS",
        "31, 70, UNDECIDED",
        "8, 31, HOLDS_IN_PART",
        "7, 9, UNDECIDED",
        "1, 7.9, HOLDS_ONLY_IN_COUNTS",
        "1, 70, UNDECIDED"
    })
    void anIntervalThatCrossesAThresholdIsUndecided(double low, double high, Verdict verdict) {
        assertThat(Verdict.of(new Interval(low, low, high), 64)).isEqualTo(verdict);
    }
}
