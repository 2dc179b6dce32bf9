package nullcone.run;

import java.util.List;
import java.util.stream.Collectors;
import nullcone.config.ConeSetup;
import nullcone.config.Key;
import nullcone.config.Keys;
import nullcone.config.RunFile;
import nullcone.config.Settings;
import nullcone.io.ResultFolder;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** The rest of a run that has been stopped, from its newest sound checkpoint. */
public final class Resumption {
    private static final Logger LOG = LogManager.getLogger();

    /** What may change, since it leaves the past as it is. */
    private static final List<Key<?>> CHANGEABLE = List.of(
            Keys.END_U,
            Keys.END_BONDI_TIME,
            Keys.HIGHEST_REDSHIFT,
            Keys.OUTPUT_INTERVAL,
            Keys.SNAPSHOT_INTERVAL,
            Keys.CHECKPOINT_SECONDS,
            Keys.FIGURES);

    private Resumption() {}

    /** The caller holds the folder. Each override is key=value. */
    public static Summary run(ResultFolder folder, List<String> overrides, int threads) {
        Checkpoints.Checkpoint checkpoint = new Checkpoints(folder.path()).newest();
        Settings stored = RunFile.parse(checkpoint.settings(), checkpoint.file());
        Settings settings = stored.overriddenBy(overrides);
        for (Key<?> key : settings.differencesFrom(stored)) {
            // A table that has moved is checked by its content below.
            if (!CHANGEABLE.contains(key) && !key.equals(Keys.EOS_TABLE)) {
                throw settings.error(
                        key,
                        "cannot change in a run that has begun. These can: "
                                + CHANGEABLE.stream().map(Key::name).collect(Collectors.joining(", ")));
            }
        }
        ConeJob job = new ConeJob(settings, ConeSetup.from(settings), checkpoint.state());
        if (!job.provenance().dataChecksums().equals(checkpoint.dataChecksums())) {
            throw settings.error(
                    Keys.EOS_TABLE,
                    "is not the table that the run began with, for its checksum differs; put that one back");
        }
        job.checkEndIsAhead();
        LOG.info("resuming from {}", checkpoint.file());
        return job.run(folder, threads);
    }
}
