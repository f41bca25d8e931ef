package dev.dragwatch.job;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.input.Names;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.function.Supplier;

/** The text of metrics.prom. */
final class RunMetrics {
    private RunMetrics() {}

    static String of(RunRecord run) {
        RunSummary summary = run.summary();
        PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        gauge("run.exit.code", "The last run's exit code", run.exitCode()).register(registry);
        gauge("run.finished.timestamp.seconds", "When the last run ended", (double)
                        run.finished().getEpochSecond())
                .register(registry);
        gauge("run.duration.seconds", "How long the last run took", run.seconds())
                .register(registry);
        run.stepSeconds()
                .forEach((step, seconds) -> gauge("step.duration.seconds", "How long each step took", seconds)
                        .tag("step", step)
                        .register(registry));
        gauge(
                        "factors.published",
                        "1 if the last run published its factors, and 0 if it failed or left the factor file alone",
                        summary != null && summary.published() ? 1 : 0)
                .register(registry);
        if (summary != null) {
            summary.files()
                    .forEach((status, count) -> gauge("files", "Files stored by the last run", count.doubleValue())
                            .tag("status", Names.label(status))
                            .register(registry));
            for (Recommendation.Status status : Recommendation.Status.values()) {
                gauge("recommendations", "Recommendations in the last report", (double) summary.count(status))
                        .tag("status", Names.label(status))
                        .register(registry);
            }
            gauge(
                            "files.deferred",
                            "Files left for the next run",
                            summary.deferred().size())
                    .register(registry);
            gauge("factors.changed", "Tails whose factor changed", summary.factorsChanged())
                    .register(registry);
            gauge(
                            "factors.held",
                            "Tails whose factor waits for a decision",
                            summary.held().size())
                    .register(registry);
            gauge(
                            "factors.relative",
                            "Types whose factors have no anchor in the planning model",
                            summary.relative().size())
                    .register(registry);
        }
        return registry.scrape();
    }

    private static Gauge.Builder<Supplier<Double>> gauge(String name, String help, double value) {
        return Gauge.builder("dragwatch." + name, () -> value).description(help);
    }
}
