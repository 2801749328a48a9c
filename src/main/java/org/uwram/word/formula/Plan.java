package org.uwram.word.formula;

import java.util.List;
import org.uwram.word.formula.loop.Loop;

/** The loops of a formula, of which the last returns its result, and the workspace that they need. */
public record Plan(List<Loop> loops, int temporaryRows, int numbers) {
    public static Plan of(Definition definition) {
        return Planner.plan(definition);
    }
}
