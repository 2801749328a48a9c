package org.uwram.study.model;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.uwram.study.measure.Sample;

/** The samples of a study, by what was measured. */
public final class Measurements {
    /** The samples of one thing, in the order of the rounds. */
    public static final class Series {
        private final List<Sample> samples;
        private final double least;

        private Series(List<Sample> samples) {
            this.samples = samples;
            least = range().getMin();
        }

        public Sample first() {
            return samples.getFirst();
        }

        /** The time that counts. Other work on the machine only ever adds to a sample, at times to most of them. */
        public double least() {
            return least;
        }

        public double median() {
            return Interval.quantile(nanos().toArray(), 0.5);
        }

        public DoubleSummaryStatistics range() {
            return nanos().summaryStatistics();
        }

        /** Whether most samples allocated nothing. The JVM itself allocates now and then, so one proves little. */
        public boolean vectorised() {
            return 2 * samples.stream().filter(Sample::vectorised).count() > samples.size();
        }

        private DoubleStream nanos() {
            return samples.stream().mapToDouble(Sample::nanos);
        }
    }

    private record Key(String subject, String form, int bits) {}

    private final Map<Key, Series> series = new LinkedHashMap<>();

    public Measurements(List<Sample> samples) {
        samples.stream()
                .collect(Collectors.groupingBy(
                        sample -> new Key(sample.subject(), sample.form(), sample.bits()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((key, own) -> series.put(key, new Series(own)));
    }

    public List<Series> all() {
        return List.copyOf(series.values());
    }

    public Series of(String subject, String form, int bits) {
        Series found = series.get(new Key(subject, form, bits));
        if (found == null) {
            throw new NoSuchElementException(subject + ", " + form + " was not measured at " + bits + " bits");
        }
        return found;
    }

    public boolean has(String subject) {
        return series.keySet().stream().anyMatch(key -> key.subject.equals(subject));
    }

    /** Returns the widths that were measured, from 64 bits up. */
    public List<Integer> widths() {
        return series.keySet().stream().map(Key::bits).distinct().sorted().toList();
    }

    /** Returns the measured speed-up over 64 bits. */
    public Interval speedUp(String subject, String form, int bits) {
        return across(times -> times.nanos(subject, form, Long.SIZE) / times.nanos(subject, form, bits));
    }

    Times quickest() {
        return (subject, form, bits) -> of(subject, form, bits).least();
    }

    /** Computes a figure from the least times, and from each round for its spread. */
    Interval across(ToDoubleFunction<Times> figure) {
        int rounds = series.values().stream()
                .mapToInt(each -> each.samples.size())
                .max()
                .orElseThrow();
        return Interval.around(
                figure.applyAsDouble(quickest()),
                IntStream.range(0, rounds)
                        .mapToObj(round -> round(round, rounds))
                        .mapToDouble(figure)
                        .toArray());
    }

    /** If a thing has fewer samples than there are rounds, each sample stands for several rounds. */
    private Times round(int round, int rounds) {
        return (subject, form, bits) -> {
            List<Sample> samples = of(subject, form, bits).samples;
            return samples.get(round * samples.size() / rounds).nanos();
        };
    }
}
