package nullcone.config;

import java.util.List;
import java.util.stream.IntStream;
import nullcone.eos.NamedFit;
import nullcone.eos.PiecewisePolytrope;
import nullcone.eos.table.ColdTable;
import nullcone.error.InputException;
import nullcone.initial.StarSequence;

/**
 * Cold matter as a chain of polytropes: from a table, a name, or its pieces.
 *
 * @param lowestDensity where its stars end
 * @param highestDensity up to which it is known
 * @param range those two in words; empty if it is known everywhere
 */
public record ColdMatter(PiecewisePolytrope chain, double lowestDensity, double highestDensity, String range) {
    public static final String PIECEWISE = "piecewise-polytrope";

    private static final int CORE_PIECES = 3;

    public static ColdMatter of(ColdTable table) {
        return new ColdMatter(table.matter, table.lowestDensity, table.highestDensity, table.range());
    }

    public static ColdMatter of(PiecewisePolytrope chain) {
        return new ColdMatter(chain, 0, Double.POSITIVE_INFINITY, "");
    }

    /** Three pieces on the crust of the named fits. */
    public static ColdMatter ofCore(double logPressure, List<Double> gammas) {
        if (gammas.size() != CORE_PIECES) {
            throw new InputException("a core given by log p1 has " + CORE_PIECES + " indices, not " + gammas.size());
        }
        double[] indices = indices(gammas);
        return of(NamedFit.withCore(logPressure, indices[0], indices[1], indices[2]));
    }

    /** The constant is K of the first piece. */
    public static ColdMatter ofPieces(double constant, List<Double> gammas, List<Double> densities) {
        if (gammas.size() != densities.size() + 1) {
            throw new InputException(gammas.size() + " pieces meet at " + (gammas.size() - 1) + " densities, but "
                    + densities.size() + " are given");
        } else if (!(gammas.get(0) > 1 && gammas.get(gammas.size() - 1) > 1)) {
            throw new InputException("the first and the last index must be above 1");
        } else if (IntStream.range(1, densities.size()).anyMatch(n -> densities.get(n) <= densities.get(n - 1))) {
            throw new InputException("the densities at which the pieces meet must rise");
        }
        // A chain needs one joint, so a single piece meets itself, where p = ρ/100.
        double[] joints = densities.isEmpty()
                ? new double[] {Math.pow(100 * constant, 1 / (1 - gammas.get(0)))}
                : densities.stream().mapToDouble(density -> density).toArray();
        double[] indices = indices(densities.isEmpty() ? List.of(gammas.get(0), gammas.get(0)) : gammas);
        return of(new PiecewisePolytrope(joints, indices, constant * Math.pow(joints[0], indices[0])));
    }

    private static double[] indices(List<Double> gammas) {
        return gammas.stream()
                .mapToDouble(gamma -> Math.max(gamma, PiecewisePolytrope.PLATEAU_GAMMA))
                .toArray();
    }

    public StarSequence stars() {
        return new StarSequence(chain, lowestDensity, highestDensity, range);
    }
}
