package nullcone;

import nullcone.eos.Thermodynamics;
import nullcone.grid.Grid;

/** The fluid in one cell, as a source of heat or force sees it. It is valid only during the call that receives it. */
public final class Parcel {
    private final Grid grid;
    private final Thermodynamics fluid;
    private final double u;
    private final int cell;

    Parcel(Grid grid, Thermodynamics fluid, double u, int cell) {
        this.grid = grid;
        this.fluid = fluid;
        this.u = u;
        this.cell = cell;
    }

    /** {@return the proper time of the centre at the vertex of the parcel's cone} */
    public double u() {
        return u;
    }

    /** {@return the areal radius} */
    public double r() {
        return grid.radial.radius[grid.columnOf(cell)];
    }

    /** {@return −cos θ} */
    public double y() {
        return grid.angular.y[grid.rayOf(cell)];
    }

    /** {@return the rest-mass density ρ, which is above 0} */
    public double density() {
        return fluid.density[cell];
    }

    /** {@return the pressure} */
    public double pressure() {
        return fluid.pressure[cell];
    }

    /** {@return the specific internal energy ε} */
    public double specificEnergy() {
        return fluid.energyRatio[cell] * pressure() / density();
    }
}
