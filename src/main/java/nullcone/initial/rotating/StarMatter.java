package nullcone.initial.rotating;

import java.util.Comparator;
import java.util.stream.Stream;
import nullcone.eos.Isentrope;

/** The matter of one star, by H = ln h less its value on the surface. */
final class StarMatter {
    /** Smooth matter is tabulated in ln H, in these steps, down from a little above the centre. */
    private static final double STEP = 1.0 / 32;

    private static final int NODES = 512;
    private static final double HEADROOM = 1.5;

    final Isentrope isentrope;
    final double centralDensity;

    /** H at the centre. */
    final double depth;

    private final double surface;

    /** The H at which the density jumps or ends, in falling order. */
    private final double[] levels;

    private final double top;
    private final double[] logDensity;
    private final double[] logPressure;

    /** ρ, p, and e + p. */
    record Sample(double density, double pressure, double inertia) {
        static final Sample EMPTY = new Sample(0, 0, 0);

        Sample plus(double share, Sample other) {
            return new Sample(
                    density + share * other.density,
                    pressure + share * other.pressure,
                    inertia + share * other.inertia);
        }
    }

    StarMatter(Isentrope isentrope, double surfaceDensity, double centralDensity) {
        this.isentrope = isentrope;
        this.centralDensity = centralDensity;
        surface = surfaceDensity > 0 ? isentrope.logEnthalpy(surfaceDensity) : 0;
        depth = isentrope.logEnthalpy(centralDensity) - surface;
        levels = Stream.concat(
                        isentrope.jumps().stream().map(jump -> isentrope.logEnthalpy(jump.lower()) - surface),
                        Stream.of(0.0))
                .sorted(Comparator.reverseOrder())
                .mapToDouble(level -> level)
                .toArray();
        top = Math.log(depth) + HEADROOM;
        int nodes = isentrope.hasKinks() || surfaceDensity > 0 ? 0 : NODES;
        logDensity = new double[nodes];
        logPressure = new double[nodes];
        for (int n = 0; n < nodes; n++) {
            double density = isentrope.density(Math.exp(top - n * STEP));
            logDensity[n] = Math.log(density);
            logPressure[n] = Math.log(isentrope.pressure(density));
        }
    }

    /** From the equation of state itself. */
    Sample exactlyAt(double level) {
        if (!(level > 0)) {
            return Sample.EMPTY;
        }
        double density = isentrope.density(surface + level);
        return new Sample(density, isentrope.pressure(density), density > 0 ? isentrope.inertia(density) : 0);
    }

    Sample at(double level) {
        double place = (top - Math.log(level)) / STEP;
        if (!(place >= 1 && place < logDensity.length - 2)) {
            return exactlyAt(level);
        }
        double density = Math.exp(cubic(logDensity, place));
        return new Sample(density, Math.exp(cubic(logPressure, place)), density * Math.exp(level));
    }

    /** What stands for a cell with this H at its middle and its ends. One that holds a jump gets the mean of its parts. */
    Sample inCell(double middle, double oneEnd, double otherEnd) {
        double high = Math.max(oneEnd, otherEnd);
        double low = Math.min(oneEnd, otherEnd);
        double from = high;
        Sample mean = Sample.EMPTY;
        for (double level : levels) {
            if (level < from && level > low) {
                mean = mean.plus((from - level) / (high - low), at((from + level) / 2));
                from = level;
            }
        }
        return from == high ? at(middle) : mean.plus((from - low) / (high - low), at((from + low) / 2));
    }

    private static double cubic(double[] values, double place) {
        int n = (int) place;
        double t = place - n;
        return t * (t - 1) * ((t + 1) * values[n + 2] - (t - 2) * values[n - 1]) / 6
                + (t + 1) * (t - 2) * ((t - 1) * values[n] - t * values[n + 1]) / 2;
    }
}
