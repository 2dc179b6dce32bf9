package nullcone.run;

/** Whether the process has been asked to stop. A run then ends after its present step, with a checkpoint. */
public final class Interruption {
    private static volatile boolean requested;

    private Interruption() {}

    public static void request() {
        requested = true;
    }

    public static boolean isRequested() {
        return requested;
    }
}
