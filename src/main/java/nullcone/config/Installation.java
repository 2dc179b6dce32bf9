package nullcone.config;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;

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

    /** The commit that this copy was built from, with -dirty if the checkout had changes. */
    public static String commit() {
        Properties build = new Properties();
        try (InputStream in = Installation.class.getResourceAsStream("/git.properties")) {
            if (in != null) {
                build.load(in);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return build.getProperty("git.commit.id.full", "unknown")
                + (Boolean.parseBoolean(build.getProperty("git.dirty")) ? "-dirty" : "");
    }
}
