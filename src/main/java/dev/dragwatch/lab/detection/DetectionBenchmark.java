package dev.dragwatch.lab.detection;

import dev.dragwatch.lab.simulation.Fault;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Measures how early and how rightly changes are raised, and writes the figures as Markdown tables. */
public final class DetectionBenchmark {
    private static final List<StepTrials> STEPS = List.of(
            new StepTrials("Drag", Fault.Kind.DRAG_STEP, 1, true),
            new StepTrials("Drag", Fault.Kind.DRAG_STEP, 1.5, true),
            new StepTrials("Drag", Fault.Kind.DRAG_STEP, 2, true),
            new StepTrials("Drag", Fault.Kind.DRAG_STEP, 3, true),
            new StepTrials("Both engines", Fault.Kind.ENGINES, 1.5, true),
            new StepTrials("One engine", Fault.Kind.ONE_ENGINE, 1.5, true),
            new StepTrials("One engine", Fault.Kind.ONE_ENGINE, 2, true),
            new StepTrials("Drag, no N1 or EPR", Fault.Kind.DRAG_STEP, 1.5, false),
            new StepTrials("Drag, no N1 or EPR", Fault.Kind.DRAG_STEP, 2, false));

    private static final List<HealthyTrials> HEALTHY =
            List.of(new HealthyTrials("Usual errors", 0), new HealthyTrials("2 % of flights wild", 0.02));

    /** Rows draw their fleets from seeds this far apart, so that their errors are independent. */
    private static final long SEED_STRIDE = 100_000;

    private DetectionBenchmark() {}

    /** Flies {@code fleets} fleets for each row, and gives each line to {@code out} as soon as it is known. */
    public static void run(int fleets, long seed, Consumer<String> out) {
        long next = seed * SEED_STRIDE * SEED_STRIDE;
        out.accept(
                "| Step in | Size | Steps | Raised in 10 flights | In 50 | Right cause | Mean delay, flights | Ideal CUSUM | Size error, RMS | Size covered |");
        out.accept("|---|---|---|---|---|---|---|---|---|---|");
        for (StepTrials trials : STEPS) {
            next += SEED_STRIDE;
            StepTrials.Result result = trials.run(fleets, next);
            out.accept(String.format(
                    Locale.ROOT,
                    "| %s | %.1f %% | %d | %.1f %% | %.1f %% | %.1f %% | %.1f | %.1f | %.2f | %.1f %% |",
                    trials.name(),
                    trials.sizePct(),
                    result.raised().trials(),
                    result.prompt().pct(),
                    result.raised().pct(),
                    result.rightCause().pct(),
                    result.meanDelay(),
                    result.idealDelay(),
                    result.sizeErrorRms(),
                    result.covered().pct()));
        }
        out.accept("");
        out.accept(
                "| Healthy fleets | Tail-years | False alarms | Per 20 tail-years | Tails' intervals cover | Factor error, RMS |");
        out.accept("|---|---|---|---|---|---|");
        for (HealthyTrials trials : HEALTHY) {
            next += SEED_STRIDE;
            HealthyTrials.Result result = trials.run(fleets, next);
            out.accept(String.format(
                    Locale.ROOT,
                    "| %s | %d | %d | %.2f | %.1f %% | %.2f |",
                    trials.name(),
                    result.tailYears(),
                    result.falseAlarms(),
                    20.0 * result.falseAlarms() / result.tailYears(),
                    result.covered().pct(),
                    result.factorErrorRms()));
        }
    }
}
