package nullcone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nullcone.testing.Cli;
import nullcone.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fresh clone of the last commit, used as a user would. */
class CloneIT {
    @TempDir
    Path folder;

    @Test
    void aCloneRunsTheMainJobWithOneCommand() throws IOException, InterruptedException {
        assumeTrue(Files.exists(Path.of(".git")), "this is not a git checkout");
        Processes.run("git", "clone", "-q", Path.of("").toAbsolutePath().toUri(), folder.resolve("clone"))
                .succeeded();
        ProcessBuilder job = new ProcessBuilder("./nullcone", "run", "runs/star-wave.toml")
                .directory(folder.resolve("clone").toFile());
        assertThat(Processes.run(job).succeeded().out())
                .contains("building nullcone", "radiated energy         0.00769");
        String commit = Processes.run("git", "rev-parse", "HEAD").out().strip();
        assertThat(Cli.summary(folder.resolve("clone/output/star-wave")))
                .containsEntry("commit", commit)
                .containsEntry("verdict", "sound")
                .containsEntry("warnings", List.of());
    }
}
