package nullcone;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import nullcone.config.Additions;
import nullcone.config.Keys;
import nullcone.config.MatterKind;
import nullcone.config.MatterPlan;
import nullcone.config.RunFile;
import nullcone.config.Settings;
import nullcone.config.Toml;
import nullcone.error.InputException;
import nullcone.io.Json;
import nullcone.io.ResultFolder;
import nullcone.matter.fluid.FluidKind;
import nullcone.matter.fluid.FluidSetup;
import nullcone.run.Checkpoints;
import nullcone.run.Job;
import nullcone.run.Resumption;
import nullcone.run.Summary;
import org.jspecify.annotations.Nullable;

/**
 * An evolution on light cones, set up from Java. It takes the keys of a run file, and adds to them any fluid, wave, source or
 * matter of your own, and whatever you want to measure. All numbers are in G = c = M☉ = 1. Names consist of small letters, digits
 * and underscores. Bad input throws {@link IllegalArgumentException}.
 */
public final class Simulation {
    /** An equation of state. It must be causal, and safe to call from several threads. */
    @FunctionalInterface
    public interface Pressure {
        /**
         * {@return the pressure}
         *
         * @param density the rest-mass density ρ
         * @param specificEnergy the specific internal energy ε, which is never negative
         */
        double of(double density, double specificEnergy);
    }

    /** A quantity on the first cone. */
    @FunctionalInterface
    public interface Field {
        /**
         * {@return its value at a place}
         *
         * @param r the areal radius
         * @param y the direction, as −cos θ
         */
        double at(double r, double y);
    }

    private final OwnObservers observers = new OwnObservers();
    private final OwnSources sources = new OwnSources();
    private final Map<String, OwnMatter> matter = new LinkedHashMap<>();
    private Settings settings;
    private @Nullable OwnFluid fluid;
    private @Nullable Field wave;
    private Field w = (r, y) -> 1;
    private Field q = (r, y) -> 0;

    /** Starts from the default of every key. */
    public Simulation() {
        settings = new Settings("simulation");
    }

    /**
     * Starts from a run file.
     *
     * @param runFile a TOML file
     */
    public Simulation(Path runFile) {
        settings = checked(() -> RunFile.read(runFile, List.of()));
    }

    /**
     * Sets a key of the run file, as {@code --set} does.
     *
     * @param key such as {@code grid.nr}
     * @param value a number, a flag, a path, or text such as {@code "10 ms"}
     * @return this simulation
     */
    public Simulation set(String key, Object value) {
        settings = checked(() -> settings.overriddenBy(
                List.of(key + "=" + Toml.format(value instanceof Path ? value.toString() : value))));
        return this;
    }

    /**
     * Fills a sphere with a fluid, in place of any star.
     *
     * @param eos its equation of state
     * @param radius that of the sphere
     * @param density ρ on the first cone, where 0 is vacuum
     * @param pressure p on the first cone
     * @return this simulation
     */
    public Simulation fluid(Pressure eos, double radius, Field density, Field pressure) {
        fluid = new OwnFluid(eos, radius, density, pressure);
        return this;
    }

    /**
     * Gives that fluid its four-velocity.
     *
     * @param w −u_r, which is 1/√(1 − 2m/r) at rest, and 1 by default
     * @param q u_y, which is 0 by default
     * @return this simulation
     */
    public Simulation velocity(Field w, Field q) {
        this.w = w;
        this.q = q;
        return this;
    }

    /**
     * Puts a gravitational wave on the first cone, in place of any other.
     *
     * @param g γ / sin²θ, which must vanish like r² at the origin
     * @return this simulation
     */
    public Simulation wave(Field g) {
        wave = g;
        return this;
    }

    /**
     * Heats or cools the fluid. The column {@code source_energy} is what heat and forces have added to the Bondi mass.
     *
     * @param rate the energy per proper volume and proper time, in the rest frame of a parcel
     * @return this simulation
     */
    public Simulation heat(ToDoubleFunction<Parcel> rate) {
        sources.heat.add(rate);
        return this;
    }

    /**
     * Pushes the fluid, with a force per proper volume in the rest frame of a parcel.
     *
     * @param radial its component along the outgoing ray
     * @param polar its component towards larger θ, which must vanish on the axis
     * @return this simulation
     */
    public Simulation force(ToDoubleFunction<Parcel> radial, ToDoubleFunction<Parcel> polar) {
        sources.radial.add(radial);
        sources.polar.add(polar);
        return this;
    }

    /**
     * Adds matter of your own to whatever else the run has.
     *
     * @param name for the column NAME{@code _energy}, which is what it has sent to scri+
     * @param radius the region that it fills at first, which the grid must resolve
     * @param equations its fields and their equations
     * @return this simulation
     */
    public Simulation matter(String name, double radius, Matter equations) {
        var fields = new TreeMap<>(equations.fields());
        if (fields.isEmpty() || !(radius > 0 && Double.isFinite(radius))) {
            throw new IllegalArgumentException("the matter " + name + " needs a field, and a radius above 0");
        }
        matter.put(Names.checked(name, matter.keySet()), new OwnMatter(name, radius, equations, fields));
        return this;
    }

    /**
     * Adds a column to the time series. The summary gets its last value.
     *
     * @param name one that the time series does not have
     * @param value what to measure
     * @return this simulation
     */
    public Simulation column(String name, ToDoubleFunction<Cone> value) {
        observers.columns.put(Names.checked(name, observers.columns.keySet()), value);
        return this;
    }

    /**
     * Adds a key to the summary, which is measured on the last cone.
     *
     * @param name its name. If the summary turns out to have that already, yours gets the prefix {@code own_}
     * @param value what to measure
     * @return this simulation
     */
    public Simulation summary(String name, ToDoubleFunction<Cone> value) {
        observers.keys.put(Names.checked(name, observers.keys.keySet()), value);
        return this;
    }

    /**
     * Ends the run as {@code completed} on the first cone that meets a condition. The summary's {@code stopped} says whether one did.
     *
     * @param condition is asked after every step
     * @return this simulation
     */
    public Simulation stopWhen(Predicate<Cone> condition) {
        observers.stops.add(condition);
        return this;
    }

    /**
     * Shows every cone to your code.
     *
     * @param watcher is called on the cone that a run starts or resumes from, and after every step
     * @return this simulation
     */
    public Simulation watch(Consumer<Cone> watcher) {
        observers.watchers.add(watcher);
        return this;
    }

    /**
     * Runs to the end, and leaves the usual results.
     *
     * @param folder one that holds no results yet
     * @return what summary.json holds. Its {@code status} says whether the run broke down
     */
    public Map<String, Object> run(Path folder) {
        return checked(() -> {
            Map<String, Object> findings = new LinkedHashMap<>();
            Job job = Job.of(settings.overriddenBy(List.of()), additions(findings));
            try (ResultFolder results = ResultFolder.create(folder, false, job.plan())) {
                job.logWarnings();
                return completed(job.run(results, 0), findings, results);
            }
        });
    }

    /**
     * Goes on from the newest checkpoint of a run, with the same bits as if that had not been stopped. The simulation must be set
     * up as it was then, except for its end, its conditions to stop, and its output.
     *
     * @param folder the one that {@link #run} was given
     * @return what summary.json holds
     */
    public Map<String, Object> resume(Path folder) {
        return checked(() -> {
            if (!Files.isDirectory(folder) || !new Checkpoints(folder).exist()) {
                throw new InputException(folder + " holds no checkpoint; start with run");
            }
            Map<String, Object> findings = new LinkedHashMap<>();
            Additions additions = additions(findings);
            Settings own = settings.overriddenBy(List.of());
            Job.of(own, additions);
            List<String> given = own.used().entrySet().stream()
                    .filter(entry -> own.has(Keys.named(entry.getKey(), "")))
                    .map(entry -> entry.getKey() + "=" + Toml.format(entry.getValue()))
                    .toList();
            try (ResultFolder results = ResultFolder.reopen(folder, ResultFolder.Plan.NONE)) {
                return completed(Resumption.run(results, given, additions, 0), findings, results);
            }
        });
    }

    private static Map<String, Object> completed(Summary summary, Map<String, Object> findings, ResultFolder results) {
        findings.forEach(
                (name, value) -> summary.put(summary.values().containsKey(name) ? "own_" + name : name, value));
        Json.write(results.files, ResultFolder.SUMMARY, summary.values());
        return summary.values();
    }

    private Additions additions(Map<String, Object> findings) {
        Field given = wave;
        return new Additions(
                Stream.of(
                                Stream.ofNullable(fluid).map(own -> "a fluid"),
                                Stream.ofNullable(given).map(own -> "a wave"),
                                sources.processes().stream().map(own -> "a source"),
                                matter.keySet().stream().map(name -> "the matter " + name),
                                observers.parts())
                        .flatMap(names -> names)
                        .toList(),
                this::plans,
                evolution -> List.of(sources.column(evolution), observers.on(evolution, findings)),
                given == null ? null : given::at);
    }

    private List<MatterPlan> plans(Settings own) {
        FluidSetup setup = new FluidSetup(own, sources.processes());
        MatterPlan ofFluid = fluid == null ? setup.plan() : fluid.plan(setup, w, q);
        if (ofFluid == null && sources.exist()) {
            throw new InputException(
                    "heat and force act on a fluid, and this simulation has none; add a star or a fluid");
        }
        List<MatterPlan> plans = new ArrayList<>(Stream.ofNullable(ofFluid).toList());
        plans.addAll(Additions.plans(
                own,
                MatterKind.ALL.stream()
                        .filter(kind -> !(kind instanceof FluidKind))
                        .toList()));
        matter.values().forEach(each -> plans.add(each.plan(own)));
        return plans;
    }

    private static <T> T checked(Supplier<T> action) {
        try {
            return action.get();
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }
}
