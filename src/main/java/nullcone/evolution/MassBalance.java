package nullcone.evolution;

import nullcone.gravity.MatterModel;

/** The Bondi mass of the present cone against that of the first. */
public final class MassBalance {
    private final Evolution evolution;
    private double initialMass;

    /** Made while the evolution is on its first cone. */
    public MassBalance(Evolution evolution) {
        this.evolution = evolution;
        initialMass = evolution.system().bondiMass();
    }

    /** Goes on from a logged first mass, whose release may have put the star on the grid a little differently. NaN changes nothing. */
    public void continueFrom(double logged) {
        initialMass = Double.isNaN(logged) ? initialMass : logged;
    }

    /** The first Bondi mass, or what stands for it at the edge of a grid that does not see scri+. */
    public double initialMassAtEdge() {
        return initialMass;
    }

    /** ec. NaN if the grid does not see scri+. */
    public double energyBalance() {
        return energyBalance(evolution.system().bondiMass());
    }

    /** What of ec is error: all but the heat that a barotrope has lost. */
    public double error() {
        return energyBalance() - shockLoss();
    }

    /** 0 for matter that keeps its heat. */
    public double shockLoss() {
        return evolution.system().total(MatterModel.Total.DROPPED_HEAT);
    }

    /** ec without what any scheme has put back to keep the balance. */
    public double plainEnergyBalance() {
        return energyBalance() + evolution.system().total(MatterModel.Total.RESTORED_ENERGY);
    }

    /** ec, where the present mass is known. */
    public double energyBalance(double mass) {
        CoupledSystem system = evolution.system();
        return system.atScri(initialMass - mass - system.frame.radiatedEnergy() - system.escapedEnergy());
    }
}
