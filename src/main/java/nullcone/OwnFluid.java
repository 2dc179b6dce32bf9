package nullcone;

import nullcone.config.MatterPlan;
import nullcone.eos.FormulaEos;
import nullcone.error.InputException;
import nullcone.fluid.cone.FluidProfile;
import nullcone.matter.fluid.FluidSetup;

/** The fluid of a program, in place of that of the settings. */
record OwnFluid(Simulation.Pressure eos, double radius, Simulation.Field density, Simulation.Field pressure) {
    MatterPlan plan(FluidSetup setup, Simulation.Field w, Simulation.Field q) {
        return setup.planOf(new FormulaEos(eos::of), (r, y) -> point(r, y, w, q), radius);
    }

    private FluidProfile.Point point(double r, double y, Simulation.Field w, Simulation.Field q) {
        double rho = r >= radius ? 0 : density.at(r, y);
        if (rho == 0) {
            return FluidProfile.Point.EMPTY;
        }
        var point = new FluidProfile.Point(rho, pressure.at(r, y), w.at(r, y), q.at(r, y));
        if (!(rho > 0
                && point.pressure() > 0
                && point.w() > 0
                && Double.isFinite(rho + point.pressure() + point.w() + point.q()))) {
            throw new InputException("at r = " + r + ", y = " + y + " the fluid is " + point
                    + "; density, pressure and w must be positive");
        }
        return point;
    }
}
