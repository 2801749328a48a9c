package org.uwram.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uwram.study.report.Findings;
import org.uwram.testing.Run;

class StudyIT {
    @TempDir
    Path folder;

    private Run sh(String line) {
        return Run.shell(folder, line);
    }

    @Test
    @Tag("peers")
    void aQuickStudyWritesAReportThatABrowserDraws() throws IOException {
        String console = sh("uw study --quick --cost gather=2 --out out").succeeded();
        assertThat(console).contains("subset-sum", "Projected at 4096 bits", "median error", "gather=2.0");
        List<String> counts = Files.readAllLines(folder.resolve("out/counts.csv")),
                timings = Files.readAllLines(folder.resolve("out/timings.csv"));
        assertThat(counts).hasSize(1 + 14 * 7).first().asString().startsWith("algorithm,blocks,size,instructions,");
        assertThat(sh("uw study --from out --out again --json | sed -E 's/\":(\"[^\"]*\"|[^,}]*)//g; s/[{}\"]//g'")
                        .succeeded()
                        .lines())
                .as("the keys that the releases print, in their order")
                .hasSize(14)
                .allMatch(keys -> keys.startsWith(
                        "algorithm,paper,verdict,claimed,counted,paper_form,library,projected,limited_by,low,high"));
        Findings findings = Findings.read(folder.resolve("out"));
        assertThat(timings).first().isEqualTo("subject,form,bits,median_ns,least_ns,most_ns,vectorised");
        assertThat(findings.validation().rows())
                .hasSize(16 * 3 * findings.widths().size())
                .allMatch(row -> row.number("predicted") > 0 && row.number("measured") > 0);
        assertThat(findings.verdicts().rows())
                .hasSize(16)
                .allMatch(row -> row.text("projected").isEmpty()
                        ? row.text("verdict").equals("undecided")
                        : row.number("low") < row.number("projected") && row.number("projected") < row.number("high"));
        assertThat(findings.verdicts().rows())
                .allMatch(row -> row.text("projected").isEmpty()
                        == console.contains("No projection for " + row.text("algorithm") + " in last-level cache: "));
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .doesNotContainPattern("<(script|link|img)[^>]*(src|href)=");

        String page = sh("chromium --headless --disable-gpu --disable-background-networking"
                        + " --disable-component-update --no-first-run $( ((EUID)) || echo --no-sandbox)"
                        + " --user-data-dir=profile --dump-dom out/report.html 2> log")
                .succeeded();
        assertThat(Pattern.compile("<figure id=\"([\\w-]+)\" data-series=\"[1-9]")
                        .matcher(page)
                        .results()
                        .map(figure -> figure.group(1)))
                .containsExactly("speed-up", "counted", "costs", "model");
    }

    @Test
    void aScalarJvmCountsAndSaysWhatItCouldNotMeasure() throws IOException {
        assertThat(sh("UW_JAVA_OPTS=-Duwram.engine=scalar uw study --out out").succeeded())
                .contains("holds in counts", "partial-sums", "predecessor", "Only instructions were counted");
        String report = Files.readString(folder.resolve("out/report.html"));
        assertThat(report).contains("Only instructions were counted").doesNotContain("Read bandwidth");

        assertThat(sh("timeout -s TERM 4 uw study --out out").status).isEqualTo(124);
        assertThat(Files.readString(folder.resolve("out/report.html"))).isEqualTo(report);
    }

    @Test
    @Tag("peers")
    void aFormulaIsStudiedAlone() throws IOException {
        assertThat(sh("uw study --out out --formula '(v, m) -> v = (v + (v & m)) | (v & ~m)'")
                        .succeeded())
                .contains("Projected at 4096 bits", "The formula is (v, m)")
                .doesNotContain("subset-sum");
        Findings findings = Findings.read(folder.resolve("out"));
        assertThat(findings.verdicts().distinct("algorithm")).containsExactly("formula");
        assertThat(findings.validation().rows())
                .hasSize(3 * findings.widths().size())
                .allMatch(row -> row.number("predicted") > 0 && row.number("measured") > 0);
        assertThat(Files.readString(folder.resolve("out/report.html"))).contains("(v &amp; m)");
        sh("uw study --from out --out again > log && diff -r out again").succeeded();
    }

    @Test
    void aScalarJvmCountsAFormula() throws IOException {
        assertThat(sh("UW_JAVA_OPTS=-Duwram.engine=scalar uw study --out out --formula 'a -> a = ~a'")
                        .succeeded())
                .contains("holds in counts", "Only instructions were counted");
        assertThat(Findings.read(folder.resolve("out")).countedSpeedUp("formula", 64))
                .isEqualTo(64);
    }

    @Test
    void aMistakeInAFormulaIsRefusedBeforeTheWork() {
        sh("uw study --out out --formula 'a -> a += b'").failedWith("'b' is not a parameter", "column 11");
        sh("uw study --out out --formula 'a -> 1'").failedWith("nothing to time");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    /** The runs come from CPUs with different caches, so at least one is not from a machine like this. */
    @Test
    @Tag("release")
    void thePublishedRunsAreMadeAgainFromTheirSamples() throws IOException {
        Path avx512 = FeasibilityPage.AVX512.toAbsolutePath(), avx2 = FeasibilityPage.AVX2.toAbsolutePath();
        sh("uw study --from '" + avx512 + "' --out new > log && diff -r -x report.html new '" + avx512 + "'")
                .succeeded();

        // As version 0.2 saved it, and with samples that have been through a spreadsheet on Windows.
        sh("cp -r '" + avx2 + "' old && rm old/run.properties"
                        + " && { printf '\\xef\\xbb\\xbf'; sed 's/true$/TRUE/; s/$/\\r/' old/samples.csv; } > samples"
                        + " && mv samples old/samples.csv && uw study --from old > log"
                        + " && diff -r -x report.html old '" + avx2 + "'")
                .succeeded();

        assertThat(sh("uw study --from old --cost bandwidth=512").succeeded()).contains("bandwidth=512.0");
        assertThat(projectedSubsetSum(folder.resolve("old"))).isGreaterThan(2 * projectedSubsetSum(avx2));
    }

    private static double projectedSubsetSum(Path run) throws IOException {
        return Findings.read(run)
                .verdicts()
                .where("algorithm", "subset-sum")
                .rows()
                .getFirst()
                .number("projected");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
        rm samples.csv                                     # samples.csv: No such file
        sed -i 1d samples.csv                              # samples.csv:1: the header is not
        sed -i '2,$d' samples.csv                          # no samples
        sed -i '5s/,[0-9.]*,t/,0,t/' samples.csv           # samples.csv:5: this is not a sample
        sed -i '/^logic,throughput,512/d' samples.csv      # logic, throughput was not measured at 512 bits
        sed -i '/,paper/d; /,library,/d' samples.csv       # no samples of any algorithm
        echo words.in.main.memory=1 >> run.properties      # run.properties: it lacks a size
        rm run.properties; echo x > validation.csv         # validation.csv: it lacks a size
        """)
    void damagedSamplesAreRefusedAndNothingIsWritten(String damage, String message) {
        sh("cp -r '" + FeasibilityPage.AVX512.toAbsolutePath() + "' saved; (cd saved; " + damage
                        + "); cp -r saved before")
                .succeeded();
        sh("uw study --from saved").failedWith(message);
        sh("diff -r saved before").succeeded();
    }

    @Test
    void badOptionsAreRefusedBeforeTheWork() {
        sh("touch file; uw study --out file/below").failedWith("file/below", "Not a directory");
        sh("uw study --out out --cost teleport=1").failedWith("teleport", "gather");
        sh("uw study --from out --quick").failedWith("--from measures nothing");
    }
}
