package org.uwram.cli.locate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Picks one record's sites from all its matches with edits, and puts hits of any kind in order. It sees the whole
 * record in order, so batches change nothing. Along a motif's strand, a site is a local minimum of the cost of
 * neighbouring ends, and its last end stands for it. Of sites that start at one base, the cheapest is kept, and then
 * the longest.
 */
final class Sites {
    /**
     * On a circular record, a run of matches at the start may continue one at the end. So the first matches are held
     * back until the end, up to the first break between them, or up to this many.
     */
    private static final int MAX_WAITING = 1 << 16;

    private final Motifs motifs;
    private final boolean circular;
    private final boolean everyEnd;
    private final int gap;
    private final Consumer<Hit> out;
    private final Map<Integer, Track> tracks = new LinkedHashMap<>();
    private final List<Hit> waiting = new ArrayList<>();
    private final PriorityQueue<Hit> found = new PriorityQueue<>(Hit.IN_ORDER);
    private boolean pastOrigin;

    Sites(LocateOptions options, Motifs motifs, Consumer<Hit> out) {
        this(
                motifs,
                options.circular(),
                options.allEnds() || !options.errors().allowsIndels(),
                2 * options.errors().count() + 1,
                out);
    }

    private Sites(Motifs motifs, boolean circular, boolean everyEnd, int gap, Consumer<Hit> out) {
        this.motifs = motifs;
        this.circular = circular;
        this.everyEnd = everyEnd;
        this.gap = gap;
        this.out = out;
    }

    /** Takes matches in the order of their anchors. */
    void add(Hit hit) {
        if (circular
                && !everyEnd
                && !pastOrigin
                && waiting.size() < MAX_WAITING
                && anchor(hit) <= (waiting.isEmpty() ? motifs.reach : anchor(waiting.getLast())) + gap) {
            waiting.add(hit);
            return;
        }
        pastOrigin = true;
        advanceTo(anchor(hit));
        if (everyEnd) {
            found.add(hit);
        } else {
            tracks.computeIfAbsent(hit.motif(), _ -> new Track()).add(hit);
        }
    }

    void endRecord(long length) {
        boolean gapless = !pastOrigin && length > 0;
        pastOrigin = true;
        if (gapless && !waiting.isEmpty()) {
            goRound(length);
        } else {
            waiting.forEach(hit -> add(hit.moved(length)));
        }
        advanceTo(Long.MAX_VALUE);
        waiting.clear();
        pastOrigin = false;
    }

    /** Takes the middle one of three laps, where every site has both its neighbours in view. */
    private void goRound(long length) {
        List<Hit> sites = new ArrayList<>();
        Sites line = new Sites(motifs, false, false, gap, sites::add);
        for (int lap = 0; lap < 3; lap++) {
            for (Hit hit : waiting) {
                line.add(hit.moved(lap * length));
            }
        }
        line.endRecord(0);
        long first = anchor(waiting.getFirst()) + length;
        sites.removeIf(site -> anchor(site) < first || anchor(site) >= first + length);
        Set<Integer> seen = new HashSet<>(sites.stream().map(Hit::motif).toList());
        // A circle of one cost has no minimum, and is one site.
        waiting.stream().filter(hit -> seen.add(hit.motif())).forEach(found::add);
        sites.forEach(site -> found.add(site.moved(-length)));
    }

    private void advanceTo(long anchor) {
        tracks.values().removeIf(track -> track.endsBefore(anchor));
        while (!found.isEmpty() && found.element().start() < anchor - 4L * motifs.reach) {
            out.accept(found.remove());
        }
    }

    private long anchor(Hit hit) {
        return motifs.isReverse(hit.motif()) ? hit.start() : hit.end() - 1;
    }

    /** Returns where a hit starts along its motif's strand. */
    private long firstBase(Hit hit) {
        return motifs.isReverse(hit.motif()) ? hit.end() : hit.start();
    }

    /** The recent matches of one motif on one strand. */
    private final class Track {
        /** Stands for the current run of neighbouring anchors with one cost. */
        private @Nullable Hit level;

        private long last;
        private boolean descended;

        /** The last site, which a later one with the same first base may still replace. */
        private @Nullable Hit site;

        void add(Hit hit) {
            Hit before = anchor(hit) == last + 1 ? level : null;
            last = anchor(hit);
            if (before != null && before.cost() == hit.cost()) {
                // A run is known by its last end along the motif's strand, which on the reverse strand comes first.
                if (!motifs.isReverse(hit.motif())) {
                    level = hit;
                }
                return;
            }
            if (before == null || before.cost() < hit.cost()) {
                endLevel();
            }
            descended = before == null || before.cost() > hit.cost();
            level = hit;
        }

        boolean endsBefore(long anchor) {
            if (anchor - last > 1) {
                endLevel();
            }
            if (site != null && anchor - anchor(site) > gap && (level == null || anchor(level) - anchor(site) > gap)) {
                found.add(site);
                site = null;
            }
            return level == null && site == null;
        }

        private void endLevel() {
            Hit next = descended ? level : null;
            level = null;
            if (next == null) {
                return;
            }
            if (site == null || firstBase(next) != firstBase(site)) {
                Optional.ofNullable(site).ifPresent(found::add);
                site = next;
            } else if (next.cost() < site.cost()
                    || (next.cost() == site.cost()
                            && next.bases().length() > site.bases().length())) {
                site = next;
            }
        }
    }
}
