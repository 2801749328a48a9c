package org.uwram.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uwram.study.model.Interval;
import org.uwram.study.model.Verdict;
import org.uwram.study.problems.Level;
import org.uwram.study.report.Findings;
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
        Findings findings = Findings.read(Path.of("docs/study"));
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

    @Test
    void outsideTextStaysText() throws IOException {
        assertThat(Report.render(Findings.read(Path.of("docs/study")), "<b>$1 & {{notice}}", ""))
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
