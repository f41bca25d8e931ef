package dev.dragwatch.lab.detection;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Recommendation.Cause;
import dev.dragwatch.lab.simulation.Fault;
import dev.dragwatch.monitor.MonitorSettings;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.trend.Channel;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plants one kind of step in half the tails of some fleets, after 50 to 70 healthy flights, and sees what is raised.
 *
 * @param sizePct of drag, or of the fuel flow of the engines concerned
 * @param gauges whether the recorder has N1
 */
record StepTrials(String name, Fault.Kind kind, double sizePct, boolean gauges) {
    private static final int BROKEN = Trial.TAILS / 2;
    private static final int FIRST_DAY = 26;
    private static final int PROMPT_FLIGHTS = 10;
    private static final int SIZED_DAYS = 50 / Trial.FLIGHTS_PER_DAY;

    /**
     * What became of the steps. All but {@code prompt} and {@code raised} are of those raised.
     *
     * @param prompt raised within ten flights
     * @param raised within fifty
     * @param covered sizes whose interval held the truth after fifty flights
     */
    public record Result(
            Share prompt,
            Share raised,
            Share rightCause,
            double meanDelay,
            double idealDelay,
            double sizeErrorRms,
            Share covered) {}

    private record Step(@Nullable Recommendation found, int delay, double truthPct, double scatters) {}

    public Result run(int fleets, long seed) {
        List<Step> steps = IntStream.range(0, fleets)
                .parallel()
                .mapToObj(fleet -> fly(seed + fleet))
                .flatMap(List::stream)
                .toList();
        Share prompt = Share.NONE;
        Share rightCause = Share.NONE;
        Share covered = Share.NONE;
        double delays = 0;
        double squares = 0;
        Cause cause = !gauges ? Cause.UNDETERMINED : kind == Fault.Kind.DRAG_STEP ? Cause.AIRFRAME : Cause.ENGINE;
        for (Step step : steps) {
            Recommendation found = step.found();
            prompt = prompt.plus(Share.of(found != null && step.delay() <= PROMPT_FLIGHTS));
            if (found != null) {
                rightCause = rightCause.plus(Share.of(found.cause() == cause));
                covered = covered.plus(Share.covering(found.change(), step.truthPct()));
                delays += step.delay();
                squares += Math.pow((found.change() == null ? 0 : found.change().pct()) - step.truthPct(), 2);
            }
        }
        int raised = rightCause.trials();
        double scatters = steps.stream().mapToDouble(Step::scatters).average().orElseThrow();
        double flightsBetween = 365.25
                * Trial.FLIGHTS_PER_DAY
                / MonitorSettings.DEFAULTS.detection().falseAlarmsPerTailYear();
        return new Result(
                prompt,
                new Share(raised, steps.size()),
                rightCause,
                delays / raised,
                IdealCusum.meanDelay(scatters, flightsBetween, Trial.FLIGHTS_PER_DAY),
                Math.sqrt(squares / raised),
                covered);
    }

    private List<Step> fly(long seed) {
        List<Fault> faults = IntStream.rangeClosed(1, BROKEN)
                .mapToObj(tail -> new Fault(tail, kind, sizePct, FIRST_DAY + tail - 1, 0))
                .toList();
        Trial trial = new Trial(60, seed, faults, gauges ? UnaryOperator.identity() : Trial::withoutGauges);
        List<Step> steps = new ArrayList<>();
        for (Fault fault : faults) {
            TailVerdict tail =
                    trial.flyTo(fault.fromDay() + SIZED_DAYS - 1).tails().get(fault.tail() - 1);
            LocalDate onset = trial.date(fault.fromDay());
            Recommendation found = tail.recommendations().stream()
                    .filter(each -> !each.raised().isBefore(onset))
                    .findFirst()
                    .orElse(null);
            int days = found == null ? 0 : (int) ChronoUnit.DAYS.between(onset, found.raised()) + 1;
            steps.add(new Step(
                    found,
                    days * Trial.FLIGHTS_PER_DAY,
                    trial.trueChangePct(fault.tail()),
                    sizePct / scatterPct(tail)));
        }
        return steps;
    }

    /** The ideal test gets the same split as the monitor, and so the same noise. */
    private double scatterPct(TailVerdict tail) {
        Channel.Kind quantity = !gauges
                ? Channel.Kind.FUEL
                : kind == Fault.Kind.DRAG_STEP ? Channel.Kind.AIRFRAME : Channel.Kind.ENGINE;
        return tail.trends().stream()
                        .filter(trend -> trend.quantity() == quantity)
                        .findFirst()
                        .orElseThrow()
                        .band()
                / 1.96;
    }
}
