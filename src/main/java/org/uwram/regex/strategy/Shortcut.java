package org.uwram.regex.strategy;

/** A strategy for some searches only. It leaves all others to a general one. */
abstract class Shortcut extends Strategy {
    final Strategy general;

    Shortcut(Strategy general) {
        this.general = general;
    }

    @Override
    boolean find(Input input, Cursor cursor) {
        return general.find(input, cursor);
    }

    @Override
    final boolean rulesOut(Object text, int from, int to, boolean mustStartAtFrom) {
        return general.rulesOut(text, from, to, mustStartAtFrom);
    }

    @Override
    final void findGroups(Input input, Cursor cursor, long[] bounds) {
        general.findGroups(input, cursor, bounds);
    }
}
