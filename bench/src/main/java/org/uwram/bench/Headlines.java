package org.uwram.bench;

import java.awt.Color;
import java.awt.Font;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.util.List;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import org.uwram.bench.harness.Results;
import org.uwram.bench.harness.Suite;

/** The README's chart: a target of each main suite, won or lost. */
final class Headlines {
    private record Bar(String label, String suite, String target) {}

    private static final List<Bar> BARS = List.of(
            new Bar("A formula with a carry or a shift, against a loop over longs", "formulas", "A carry"),
            new Bar("Regular expressions, against java.util.regex", "regex-curated", "Geometric mean, against java"),
            new Bar("The same, against Rust's regex", "regex-curated", "Geometric mean, against Rust"),
            new Bar("Grok's Apache line, against java.util.regex", "regex-rules", "Grok's Apache"),
            new Bar("ua-parser's rules as a set, against java.util.regex", "regex-sets", "Each list"),
            new Bar("One literal, against the fastest C library", "literal", "Geometric mean, against the fastest"),
            new Bar("5 to 64 literals, against Hyperscan", "sets", "5 to 64"),
            new Bar("Search with 3 edits, against Edlib", "errors", "23 bases"),
            new Bar("LCS of DNA, against RapidFuzz", "lcs", "DNA, 100,000"),
            new Bar("Edit distance, against Edlib and RapidFuzz", "distance", "Unrelated"),
            new Bar("Fuzzy word look-up, against RapidFuzz", "lexicon", "Lexicon, against RapidFuzz"),
            new Bar("A queue of a million times, against a binary heap", "long-queue", "Random times, 1,000,000"),
            new Bar("Subset sum, against a C loop", "subset-sum", "Rows at 5,000,000"),
            new Bar("Knapsack rows, against a C loop", "knapsack-rows", "Rows"));

    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 15);

    private Headlines() {}

    static void write(Path image) throws IOException {
        DefaultCategoryDataset ratios = new DefaultCategoryDataset();
        for (Bar bar : BARS) {
            Suite suite = Suites.named(bar.suite);
            Suite.Target target = suite.targets.stream()
                    .filter(each -> each.label().startsWith(bar.target))
                    .findFirst()
                    .orElseThrow();
            ratios.addValue(measured(target, suite, "native"), "AVX-512", bar.label);
            ratios.addValue(measured(target, suite, "avx2"), "AVX2", bar.label);
        }
        JFreeChart chart =
                ChartFactory.createBarChart(null, null, null, ratios, PlotOrientation.HORIZONTAL, true, false, false);
        chart.getLegend().setItemFont(FONT);
        style(chart.getCategoryPlot());
        ChartUtils.saveChartAsPNG(image.toFile(), chart, 1000, 680);
    }

    private static double measured(Suite.Target target, Suite suite, String isa) throws IOException {
        return Results.load(suite, isa).map(target.measure()::applyAsDouble).orElse(Double.NaN);
    }

    private static void style(CategoryPlot plot) {
        LogAxis axis = new LogAxis("Times as fast as the peer, on one thread");
        axis.setBase(2);
        axis.setTickUnit(new NumberTickUnit(1));
        axis.setNumberFormatOverride(new DecimalFormat("0.##×"));
        axis.setUpperMargin(0.12);
        axis.setLowerMargin(0.12);
        axis.setLabelFont(FONT);
        axis.setTickLabelFont(FONT);
        plot.setRangeAxis(axis);
        plot.getDomainAxis().setTickLabelFont(FONT);
        plot.getDomainAxis().setMaximumCategoryLabelWidthRatio(0.5f);
        plot.setBackgroundPaint(Color.WHITE);
        plot.setRangeGridlinePaint(Color.LIGHT_GRAY);
        plot.setOutlineVisible(false);

        BarRenderer bars = (BarRenderer) plot.getRenderer();
        bars.setBase(1);
        bars.setBarPainter(new StandardBarPainter());
        bars.setSeriesPaint(0, new Color(0x1F77B4));
        bars.setSeriesPaint(1, new Color(0x9ECAE1));
        bars.setItemMargin(0);
        bars.setDefaultItemLabelGenerator(new StandardCategoryItemLabelGenerator() {
            @Override
            public String generateLabel(CategoryDataset ratios, int row, int column) {
                return Report.ratio(ratios.getValue(row, column).doubleValue());
            }
        });
        bars.setDefaultItemLabelFont(FONT);
        bars.setDefaultItemLabelsVisible(true);
    }
}
