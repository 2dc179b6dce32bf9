package nullcone.config;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import nullcone.eos.IdealGas;
import nullcone.fluid.Correction;
import nullcone.fluid.Reconstruction;
import nullcone.fluid.RiemannSolver;
import nullcone.fluid.reconstruction.Mp5;
import nullcone.fluid.reconstruction.Muscl;
import nullcone.fluid.reconstruction.PiecewiseConstant;
import nullcone.fluid.reconstruction.Ppm;
import nullcone.fluid.reconstruction.WenoZ;
import nullcone.fluid.riemann.Hllc;
import nullcone.fluid.riemann.Hlle;
import nullcone.fluid.riemann.Marquina;

/** The reconstructions and Riemann solvers by the names that they have in a run file. */
public final class Schemes {
    public static final List<String> RECONSTRUCTIONS = List.of("constant", "minmod", "mc", "ppm", "weno-z", "mp5");
    /** Godunov's flux, which only the shock tube has. */
    public static final String EXACT = "exact";

    public static final List<String> SOLVERS = List.of("hlle", "hllc", "marquina", EXACT);

    private Schemes() {}

    public static IdealGas idealGas(Settings settings, double gamma) {
        if (gamma > 2) {
            throw settings.error(
                    FluidKeys.EOS_GAMMA, "must be at most 2 for an ideal gas, or sound would outrun light");
        }
        return new IdealGas(gamma);
    }

    public static Reconstruction reconstruction(String name) {
        return switch (name) {
            case "constant" -> new PiecewiseConstant();
            case "minmod" -> new Muscl(1);
            case "mc" -> new Muscl(2);
            case "ppm" -> new Ppm();
            case "weno-z" -> new WenoZ();
            case "mp5" -> new Mp5();
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Those of the corrections that the settings leave on. */
    public static Set<Correction> corrections(Settings settings, Correction... possible) {
        return Arrays.stream(possible)
                .filter(correction -> settings.get(Objects.requireNonNull(FluidKeys.CORRECTIONS.get(correction))))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Correction.class)));
    }

    public static RiemannSolver solver(String name) {
        return switch (name) {
            case "hlle" -> new Hlle();
            case "hllc" -> new Hllc();
            case "marquina" -> new Marquina();
            default -> throw new IllegalArgumentException(name);
        };
    }
}
