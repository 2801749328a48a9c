package org.uwram.sequence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.uwram.align.Cigar;
import org.uwram.runtime.Memory;
import org.uwram.sequence.Edit.Kind;

/** Collects steps into runs. */
final class Script {
    private static final int BYTES_AN_EDIT = 44;
    private static final int EDITS_BETWEEN_CHECKS = 1 << 16;

    private final List<Edit> edits = new ArrayList<>();

    private int i;
    private int j;

    static List<Edit> editsOf(Cigar steps) {
        Script script = new Script();
        for (int run = 0; run < steps.runs(); run++) {
            script.add(Kind.valueOf(steps.step(run).name()), steps.length(run));
        }
        return script.edits();
    }

    /** Returns the number of steps that change something. */
    static int cost(List<Edit> edits) {
        return edits.stream()
                .filter(edit -> edit.kind() != Kind.EQUAL)
                .mapToInt(Edit::length)
                .sum();
    }

    void add(Kind kind, int count) {
        if (count == 0) {
            return;
        }

        int startA = i, startB = j;
        boolean continues = !edits.isEmpty() && edits.getLast().kind() == kind;
        if (continues) {
            Edit last = edits.removeLast();
            startA = last.startA();
            startB = last.startB();
        }
        if (kind != Kind.ONLY_IN_B) {
            i += count;
        }
        if (kind != Kind.ONLY_IN_A) {
            j += count;
        }
        edits.add(new Edit(kind, startA, i, startB, j));
        if (!continues && edits.size() % EDITS_BETWEEN_CHECKS == 0) {
            Memory.require("the edit script", (long) EDITS_BETWEEN_CHECKS * BYTES_AN_EDIT + 6L * edits.size());
        }
    }

    /** Drops and adds symbols up to a place in each sequence, dropping first, as a diff does. */
    void skipTo(int nextA, int nextB) {
        add(Kind.ONLY_IN_A, nextA - i);
        add(Kind.ONLY_IN_B, nextB - j);
    }

    List<Edit> edits() {
        return Collections.unmodifiableList(edits);
    }
}
