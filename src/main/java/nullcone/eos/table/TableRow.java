package nullcone.eos.table;

/** Energy density and pressure in code units, and the line that gave them. */
record TableRow(double energyDensity, double pressure, int line) {}
