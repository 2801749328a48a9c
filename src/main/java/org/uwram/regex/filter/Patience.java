package org.uwram.regex.filter;

/**
 * Decides whether to try a shortcut that helps on some texts and wastes time on others. It goes on while at least one
 * try in three pays. Otherwise it pauses, and tries again later in case the texts have changed. For one thread.
 */
public final class Patience {
    private static final int MAX_CREDIT = 32, PAUSE = 256;

    private int credit = MAX_CREDIT / 4;
    private int pauseLeft;

    public boolean isWorthTrying() {
        if (pauseLeft == 0) {
            return true;
        }
        pauseLeft--;
        return false;
    }

    public void note(boolean paid) {
        if (paid) {
            credit = Math.min(MAX_CREDIT, credit + 2);
        } else if (credit > 0) {
            credit--;
        } else {
            pauseLeft = PAUSE;
        }
    }
}
