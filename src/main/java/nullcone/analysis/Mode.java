package nullcone.analysis;

/**
 * An oscillation found in a signal, in code units.
 *
 * @param frequency in cycles per unit of time
 * @param dampingTime negative if it grows
 */
public record Mode(double frequency, double dampingTime, double amplitude) {}
