package nullcone;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import nullcone.config.Additions;
import nullcone.config.RunFile;
import nullcone.config.Settings;
import nullcone.config.Toml;
import nullcone.eos.FormulaEos;
import nullcone.error.InputException;
import nullcone.fluid.cone.FluidProfile;
import nullcone.io.ResultFolder;
import nullcone.matter.fluid.FluidSetup;
import nullcone.run.Job;
import org.jspecify.annotations.Nullable;

/**
 * An evolution on light cones, set up from Java. It takes the keys of a run file, and in place of a star
 * it can take any matter and any first state. All numbers are in G = c = M☉ = 1.
 */
public final class Simulation {
    /** An equation of state. It must be causal, and safe to call from several threads. */
    @FunctionalInterface
    public interface Pressure {
        /** p from the rest-mass density ρ and the specific internal energy ε, which is never negative. */
        double of(double density, double specificEnergy);
    }

    /** A quantity on the first cone. */
    @FunctionalInterface
    public interface Field {
        /** The value at the areal radius r in the direction y = −cos θ. */
        double at(double r, double y);
    }

    private Settings settings;
    private @Nullable OwnFluid fluid;
    private @Nullable Field wave;
    private Field w = (r, y) -> 1;
    private Field q = (r, y) -> 0;

    private record OwnFluid(Pressure eos, double radius, Field density, Field pressure) {}

    /** Starts from the default of every key. */
    public Simulation() {
        settings = new Settings("simulation");
    }

    /**
     * Starts from a run file.
     *
     * @throws IllegalArgumentException if the file cannot be used
     */
    public Simulation(Path runFile) {
        settings = checked(() -> RunFile.read(runFile, List.of()));
    }

    /**
     * Sets a key of the run file, as {@code --set} does.
     *
     * @throws IllegalArgumentException if the key is unknown or the value does not suit it
     */
    public Simulation set(String key, Object value) {
        settings = checked(() -> settings.overriddenBy(
                List.of(key + "=" + Toml.format(value instanceof Path ? value.toString() : value))));
        return this;
    }

    /** Fills the sphere of that radius with this matter, in place of any star. A density of 0 is vacuum. */
    public Simulation fluid(Pressure eos, double radius, Field density, Field pressure) {
        fluid = new OwnFluid(eos, radius, density, pressure);
        return this;
    }

    /** The four-velocity of that fluid: w = −u_r, which is 1/√(1 − 2m/r) at rest, and q = u_y. By default 1 and 0. */
    public Simulation velocity(Field w, Field q) {
        this.w = w;
        this.q = q;
        return this;
    }

    /** γ / sin²θ on the first cone, in place of any wave. It must vanish like r² at the origin. */
    public Simulation wave(Field g) {
        wave = g;
        return this;
    }

    /**
     * Runs to the end, and leaves the usual results in a folder that holds none yet.
     *
     * @return what summary.json holds. Its {@code status} says whether the run broke down
     * @throws IllegalArgumentException if the set-up cannot be run
     */
    public Map<String, Object> run(Path folder) {
        return checked(() -> {
            Settings own = settings.overriddenBy(List.of());
            Job job = Job.of(own, additions());
            try (ResultFolder results = ResultFolder.create(folder, false, job.plan())) {
                job.logWarnings();
                return job.run(results, 0).values();
            }
        });
    }

    private Additions additions() {
        OwnFluid matter = fluid;
        Field given = wave;
        return new Additions(
                Stream.of(matter == null ? "" : "a fluid", given == null ? "" : "a wave")
                        .filter(part -> !part.isEmpty())
                        .toList(),
                own -> matter == null
                        ? Additions.NONE.matter().apply(own)
                        : List.of(new FluidSetup(own, List.of())
                                .planOf(
                                        new FormulaEos(matter.eos::of),
                                        (r, y) -> r >= matter.radius ? FluidProfile.Point.EMPTY : point(matter, r, y),
                                        matter.radius)),
                given == null ? null : given::at);
    }

    private FluidProfile.Point point(OwnFluid matter, double r, double y) {
        double density = matter.density.at(r, y);
        if (density == 0) {
            return FluidProfile.Point.EMPTY;
        }
        var point = new FluidProfile.Point(density, matter.pressure.at(r, y), w.at(r, y), q.at(r, y));
        if (!(density > 0
                && point.pressure() > 0
                && point.w() > 0
                && Double.isFinite(density + point.pressure() + point.w() + point.q()))) {
            throw new InputException("at r = " + r + ", y = " + y + " the fluid is " + point
                    + "; density, pressure and w must be positive");
        }
        return point;
    }

    private static <T> T checked(Supplier<T> action) {
        try {
            return action.get();
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }
}
