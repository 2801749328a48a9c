package org.uwram.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uwram.study.model.Interval;
import org.uwram.study.report.Findings;
import org.uwram.study.report.Report;

class FindingsTest {
    @Test
    void theManualShowsWhatItsFilesHold() throws IOException {
        assertThat(Files.readString(FeasibilityPage.PAGE))
                .as("run tools/study-docs")
                .contains("| subset-sum |")
                .isEqualTo(FeasibilityPage.regenerated());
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
