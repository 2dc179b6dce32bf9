package nullcone.cli;

import java.util.Objects;
import nullcone.config.FluidKeys;
import nullcone.initial.rotating.Spin;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The rotation that a command is given. */
final class SpinOptions {
    @Option(
            names = "--axis-ratio",
            paramLabel = "X",
            description = "Rotation with this polar over equatorial coordinate radius.")
    @Nullable
    Double axisRatio;

    @Option(names = "--t-over-w", paramLabel = "X", description = "Rotation with this energy over that of gravity.")
    @Nullable
    Double tOverW;

    @Option(names = "--mass-shedding", description = "Rotation at the limit, where matter on the equator is in orbit.")
    boolean shedding;

    @Option(
            names = "--rotation-law",
            paramLabel = "LAW",
            description = "uniform, or j-constant, which a length implies.")
    @Nullable
    String law;

    @Option(names = "--rotation-length", paramLabel = "A", description = "A of the j-constant law, such as '500 km'.")
    @Nullable
    String length;

    @Option(
            names = "--rotation-length-ratio",
            paramLabel = "X",
            description = "The same over the equator's coordinate radius (default 1).")
    @Nullable
    Double lengthRatio;

    boolean isGiven() {
        return amounts() > 0 || law != null || length != null || lengthRatio != null;
    }

    private int amounts() {
        return (axisRatio != null ? 1 : 0) + (tOverW != null ? 1 : 0) + (shedding ? 1 : 0);
    }

    /** If it may be left open how fast, that is the limit of mass shedding. */
    Spin spin(boolean mayBeOpen) {
        Subcommand.require(
                amounts() == 1 || (mayBeOpen && amounts() == 0),
                "give one of --axis-ratio, --t-over-w and --mass-shedding");
        Subcommand.require(
                length == null || lengthRatio == null,
                "--rotation-length and --rotation-length-ratio say the same; keep one");
        boolean hasLength = length != null || lengthRatio != null;
        boolean isUniform = law == null
                ? !hasLength
                : MatterOptions.parsed("--rotation-law", FluidKeys.ROTATION_LAW, law)
                        .equals("uniform");
        Subcommand.require(
                !(isUniform && hasLength),
                "uniform rotation has no length; leave it out, or take --rotation-law j-constant");
        Spin uniform = axisRatio != null
                ? Spin.uniform(
                        Spin.Measure.AXIS_RATIO, MatterOptions.parsed("--axis-ratio", FluidKeys.AXIS_RATIO, axisRatio))
                : tOverW != null
                        ? Spin.uniform(
                                Spin.Measure.T_OVER_W, MatterOptions.parsed("--t-over-w", FluidKeys.T_OVER_W, tOverW))
                        : Spin.uniform(Spin.Measure.MASS_SHEDDING, 0);
        if (isUniform) {
            return uniform;
        }
        double scale = length != null
                ? MatterOptions.parsed("--rotation-length", FluidKeys.ROTATION_LENGTH, length)
                : MatterOptions.parsed(
                        "--rotation-length-ratio",
                        FluidKeys.ROTATION_LENGTH_RATIO,
                        Objects.requireNonNullElse(lengthRatio, 1.0));
        return new Spin(uniform.measure(), uniform.amount(), scale, length == null);
    }
}
