package nullcone.grid;

/**
 * Decides by trial whether the threads work together, or the first works alone. Every task waits for its slowest thread, so
 * one that shares its core with another program can make them all slower than one.
 */
final class Teamwork {
    /** A pace is taken over at least this long. */
    private static final double WINDOW_SECONDS = 0.05;

    /**
     * The next trial waits for this many times what the last has lost. A verdict against the team may be due to a hiccup, so
     * its wait starts short, and doubles up to this.
     */
    private static final double MOST_PATIENCE = 64;

    /** Paces that differ by less than this factor may do so by chance, and the team has the benefit of the doubt. */
    private static final double CLEAR = 1.2;

    private boolean isTogether = true;
    private boolean isTrial;
    private double seconds;
    private double work;

    /** Seconds for a unit of work: in the last window, and for one thread at the last trial. */
    private double lastCost;

    private double costAlone;
    private double secondsToTrial;
    private double patience;

    boolean isTogether() {
        return isTogether;
    }

    /** Hears how long a step took, and how much work it was. */
    void note(double stepSeconds, double stepWork) {
        seconds += stepSeconds;
        work += stepWork;
        if (seconds < WINDOW_SECONDS) {
            return;
        }
        double cost = seconds / work;
        if (isTrial) {
            judge(cost);
        } else {
            secondsToTrial -= seconds;
            isTrial = secondsToTrial <= 0 || (isTogether && cost > CLEAR * costAlone);
            isTogether ^= isTrial;
        }
        lastCost = cost;
        seconds = 0;
        work = 0;
    }

    private void judge(double costOfTrial) {
        costAlone = isTogether ? lastCost : costOfTrial;
        double costTogether = isTogether ? costOfTrial : lastCost;
        boolean teamWins = costTogether < CLEAR * costAlone;
        boolean isFirstLoss = !teamWins && !isTogether;
        patience = teamWins ? MOST_PATIENCE : isFirstLoss ? 2 : Math.min(2 * patience, MOST_PATIENCE);
        double factor = Math.max(Math.max(costTogether / costAlone, costAlone / costTogether), CLEAR);
        secondsToTrial = patience * seconds * (1 - 1 / factor);
        isTogether = teamWins;
        isTrial = false;
    }
}
