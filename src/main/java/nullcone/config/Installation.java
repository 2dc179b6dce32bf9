package nullcone.config;

import java.nio.file.Path;
import java.util.Objects;

/** Where this copy of nullcone is, and which one it is. */
public final class Installation {
    private Installation() {}

    /** The folder that holds runs/ and initial-data/. The launcher names it. */
    public static Path home() {
        return Path.of(System.getProperty("nullcone.home", ""));
    }

    public static String version() {
        return Objects.requireNonNullElse(Installation.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
