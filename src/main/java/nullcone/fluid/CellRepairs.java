package nullcone.fluid;

/** Hears what each repair of a single cell has changed. */
@FunctionalInterface
public interface CellRepairs {
    CellRepairs UNHEARD = (kind, cell, stress, momentum, energy) -> {};

    /** With the changes of P, Q and E. */
    void note(Repairs.Kind kind, int cell, double stress, double momentum, double energy);
}
