package nullcone.evolution;

/** Something that is carried along from cone to cone, and does not act on them. */
public interface Follower {
    /** Takes in a solved cone at u, which is du after the last. */
    void follow(CoupledSystem system, double u, double du);

    void save(SavedState state);

    void restore(SavedState state);

    /** The Bondi time of a bounce that it has seen, and else infinity. */
    default double bounceTime() {
        return Double.POSITIVE_INFINITY;
    }
}
