package nullcone.evolution;

/** When an evolution ends, on one of its two clocks. */
public record EndTime(Clock clock, double time) {
    /** The two times that label a cone. */
    public enum Clock {
        /** u, the proper time at the centre. */
        CENTRAL,

        /** The time of a distant observer. */
        BONDI
    }
}
