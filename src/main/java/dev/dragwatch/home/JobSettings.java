package dev.dragwatch.home;

import dev.dragwatch.advice.CostSettings;
import dev.dragwatch.cruise.CruiseLimits;
import dev.dragwatch.estimation.EstimatorSettings;
import dev.dragwatch.factors.FactorSettings;
import dev.dragwatch.history.store.DatabaseSettings;
import dev.dragwatch.input.Require;
import dev.dragwatch.input.TextSettings;
import dev.dragwatch.monitor.MonitorSettings;
import dev.dragwatch.performance.model.DetectionSettings;
import dev.dragwatch.recording.RecordingSettings;
import dev.dragwatch.report.ReportSettings;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * The whole of job.yaml.
 *
 * @param threads 0 for one on each core that the heap has room for
 * @param notify_ has its underscore because Java keeps the plain name for itself
 * @param serverTimeoutS how long the database, the broker or a worker may stay silent
 */
public record JobSettings(
        Folders folders,
        Inbox inbox,
        int threads,
        TextSettings text,
        RecordingSettings recordings,
        CruiseLimits cruise,
        EstimatorSettings estimator,
        DetectionSettings detection,
        CostSettings costs,
        FactorSettings factors,
        ReportSettings reports,
        NotifySettings notify_,
        int serverTimeoutS,
        DatabaseSettings database,
        ClusterSettings cluster) {
    public static final JobSettings DEFAULTS = new JobSettings(
            new Folders("inbox", "reports", "db"),
            new Inbox(
                    0,
                    List.of(
                            ".*",
                            "~$*",
                            "*.part",
                            "*.partial",
                            "*.filepart",
                            "*.crdownload",
                            "*.tmp",
                            "Thumbs.db",
                            "desktop.ini")),
            0,
            TextSettings.DEFAULTS,
            RecordingSettings.DEFAULTS,
            CruiseLimits.DEFAULTS,
            EstimatorSettings.DEFAULTS,
            DetectionSettings.DEFAULTS,
            CostSettings.DEFAULTS,
            FactorSettings.DEFAULTS,
            ReportSettings.DEFAULTS,
            NotifySettings.DEFAULTS,
            120,
            DatabaseSettings.DEFAULTS,
            ClusterSettings.DEFAULTS);

    /** What the longest flight needs while it is read. */
    private static final long HEAP_PER_THREAD = 96L << 20;

    /** Absolute, or relative to the home. */
    public record Folders(String inbox, String reports, String database) {
        public Folders {
            Require.that(
                    Stream.of(inbox, reports, database).noneMatch(name -> name.isBlank() || name.indexOf('\0') >= 0),
                    "folders must each have a name");
        }
    }

    /**
     * Which files are taken.
     *
     * @param settleS a file changed more recently than this is left for the next run
     * @param ignore names of files and folders, where * stands for any text
     */
    public record Inbox(int settleS, List<String> ignore) {
        public Inbox {
            Require.between("settle-s", settleS, 0, 86_400);
        }
    }

    public JobSettings {
        Require.between("threads", threads, 0, 1024);
        Require.between("server-timeout-s", serverTimeoutS, 2, 36_000);
        Require.that(
                !cluster.hasWorkers() || database.isPostgres(),
                "cluster needs PostgreSQL, because workers cannot share the H2 file. Set url under database");
    }

    public MonitorSettings monitor() {
        return new MonitorSettings(detection, costs, factors);
    }

    public Duration serverTimeout() {
        return Duration.ofSeconds(serverTimeoutS);
    }

    public int threadsHere() {
        Runtime runtime = Runtime.getRuntime();
        return threads > 0
                ? threads
                : (int) Math.max(1, Math.min(runtime.availableProcessors() + 1, runtime.maxMemory() / HEAP_PER_THREAD));
    }
}
