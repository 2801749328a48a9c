package org.uwram.bench;

import java.util.List;
import org.uwram.bench.harness.Suite;
import org.uwram.bench.jdks.JdkSuite;
import org.uwram.bench.numbers.FormulaSuite;
import org.uwram.bench.numbers.InstanceSuite;
import org.uwram.bench.numbers.KnapsackRowSuite;
import org.uwram.bench.numbers.PrefixSumSuite;
import org.uwram.bench.numbers.PrimitiveSuite;
import org.uwram.bench.numbers.QueueSuite;
import org.uwram.bench.numbers.SubsetSumSuite;
import org.uwram.bench.queues.LongQueueSuite;
import org.uwram.bench.regex.CuratedSuite;
import org.uwram.bench.regex.RegexSetSuite;
import org.uwram.bench.regex.RuleSuite;
import org.uwram.bench.search.AlgorithmSuite;
import org.uwram.bench.search.ClassSuite;
import org.uwram.bench.search.CommandSuite;
import org.uwram.bench.search.EdgeSuite;
import org.uwram.bench.search.ErrorSuite;
import org.uwram.bench.search.LiteralSuite;
import org.uwram.bench.search.ReadSuite;
import org.uwram.bench.search.RegexLineSuite;
import org.uwram.bench.search.RegexSuite;
import org.uwram.bench.search.SegmentSuite;
import org.uwram.bench.search.SetSuite;
import org.uwram.bench.search.StringSuite;
import org.uwram.bench.sequence.DiffSuite;
import org.uwram.bench.sequence.DistanceSuite;
import org.uwram.bench.sequence.LcsSuite;
import org.uwram.bench.sequence.LexiconSuite;
import org.uwram.bench.sequence.ShortPairSuite;

/** Every suite, in the order of the report. */
final class Suites {

    private Suites() {}

    static List<Suite> all() {
        return List.of(
                new PrimitiveSuite(),
                new FormulaSuite(),
                new StringSuite(),
                new LiteralSuite(),
                new SegmentSuite(),
                new ClassSuite(),
                new SetSuite(),
                new ErrorSuite(),
                new ReadSuite(),
                new RegexSuite(),
                new RegexLineSuite(),
                new CuratedSuite(),
                new RuleSuite(),
                new RegexSetSuite(),
                new EdgeSuite(),
                new AlgorithmSuite(),
                new LcsSuite(),
                new DistanceSuite(),
                new ShortPairSuite(),
                new LexiconSuite(),
                new DiffSuite(),
                new SubsetSumSuite(),
                new KnapsackRowSuite(),
                new InstanceSuite(),
                new QueueSuite(),
                new LongQueueSuite(),
                new PrefixSumSuite(),
                new JdkSuite(),
                new CommandSuite());
    }

    static Suite named(String name) {
        return all().stream()
                .filter(suite -> suite.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no suite " + name + "; there are "
                        + all().stream().map(suite -> suite.name).toList()));
    }
}
