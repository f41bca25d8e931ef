package dev.dragwatch.lab.detection;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.lab.simulation.Fault;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.estimate.Estimate;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives some of an airline's tails 2 % of drag on one day, and reads the findings 20 days later. The fleet's states must give back what they took of it. */
record StruckTrials(int struck, int tails) {
    private static final int DAYS_AFTER = 20;

    /** Errors are means, in points: of the findings' sizes, and of the other tails' levels. */
    record Result(Share raised, double sizeError, Share covered, double othersError) {}

    /** {@code size} is null where nothing was raised. */
    private record Found(@Nullable Estimate size, double truthPct, double othersError) {}

    Result run(int fleets, long seed) {
        List<Found> all = IntStream.range(0, fleets)
                .parallel()
                .mapToObj(fleet -> fly(seed + fleet))
                .flatMap(List::stream)
                .toList();
        List<Found> raised = all.stream().filter(each -> each.size() != null).toList();
        return new Result(
                new Share(raised.size(), all.size()),
                raised.stream()
                        .mapToDouble(each -> Objects.requireNonNull(each.size()).pct() - each.truthPct())
                        .average()
                        .orElse(Double.NaN),
                raised.stream()
                        .map(each -> Share.covering(each.size(), each.truthPct()))
                        .reduce(Share.NONE, Share::plus),
                all.stream().mapToDouble(Found::othersError).average().orElseThrow());
    }

    private List<Found> fly(long seed) {
        int onset = new SplittableRandom(seed).nextInt(21, 81);
        List<Fault> faults = IntStream.rangeClosed(1, struck)
                .mapToObj(tail -> new Fault(tail, Fault.Kind.DRAG_STEP, 2, onset, 0))
                .toList();
        Trial trial = new Trial(Carrier.AIRLINE.withTails("", tails), 100, seed, faults);
        TypeVerdict verdict = trial.publishTo(onset + DAYS_AFTER);
        double others = IntStream.rangeClosed(struck + 1, tails)
                .mapToDouble(tail ->
                        Objects.requireNonNull(verdict.tails().get(tail - 1).fuel())
                                        .pct()
                                - trial.truthPct(tail))
                .average()
                .orElseThrow();
        return faults.stream()
                .map(fault -> new Found(
                        verdict.tails().get(fault.tail() - 1).recommendations().stream()
                                .filter(each -> each.cause() == Recommendation.Cause.AIRFRAME
                                        && each.status().isActive())
                                .findFirst()
                                .map(Recommendation::change)
                                .orElse(null),
                        trial.trueChangePct(fault),
                        others))
                .toList();
    }
}
