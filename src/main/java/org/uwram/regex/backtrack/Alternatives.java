package org.uwram.regex.backtrack;

/** A stack of the places at which a {@link Backtracker} could have gone another way. */
final class Alternatives {
    private static final int FRAME = 3, FIRST_FRAMES = 6;
    private static final int STEP_SHIFT = 40, IDLE_SHIFT = 32, COUNT_SHIFT = 44;
    private static final long[] NONE = {};

    /** Zero if the stack is empty. Setting it to an earlier value drops all that was pushed since. */
    int height;

    // The frame that was popped last.
    int step;
    int idleRounds;
    int trailSize;

    /** Where the step stands. For a run, that is after the characters that it must have. */
    long at;

    /** How far a run went in the way that is being tried. */
    long reached;

    /** For a choice, the next option to try. For a lazy run with a limit, how many more characters it may take. */
    int count;

    private final Room room;
    private long[] frames = NONE;

    Alternatives(Room room) {
        this.room = room;
    }

    void push(int step, int idleRounds, int trailSize, long at, long reached, int count) {
        if (height + FRAME > frames.length) {
            frames = room.enlarged(frames, FIRST_FRAMES * FRAME);
        }
        frames[height] = ((long) step << STEP_SHIFT) | ((long) idleRounds << IDLE_SHIFT) | trailSize;
        frames[height + 1] = at;
        frames[height + 2] = ((long) count << COUNT_SHIFT) | reached;
        height += FRAME;
    }

    void pop() {
        height -= FRAME;
        long first = frames[height], third = frames[height + 2];
        step = (int) (first >>> STEP_SHIFT);
        idleRounds = (int) (first >>> IDLE_SHIFT) & 0xFF;
        trailSize = (int) first;
        at = frames[height + 1];
        count = (int) (third >>> COUNT_SHIFT);
        reached = third & ((1L << COUNT_SHIFT) - 1);
    }

    /** Returns how much of the trail the top frame would go back to. */
    int topTrailSize() {
        return height == 0 ? 0 : (int) frames[height - FRAME];
    }

    /** Lets go of a stack that a long match has grown. */
    void trim(int mostLongs) {
        if (frames.length > mostLongs) {
            frames = NONE;
        }
    }
}
