package dev.dragwatch.lab.detection;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Recommendation.Cause;
import dev.dragwatch.advice.Trend;
import dev.dragwatch.lab.simulation.Fault;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.monitor.MonitorSettings;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.model.FaultMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plants one kind of fault in a quarter of the tails of some fleets, on days from the 21st to the 90th, and sees what is
 * raised.
 *
 * @param size in the unit of {@link Fault}
 * @param fromFirstFlight plants it in one tail, from the first day
 */
record StepTrials(String name, Carrier carrier, Fault.Kind kind, double size, boolean fromFirstFlight) {
    private static final int PROMPT_FLIGHTS = 12;
    private static final int FLIGHTS = 40;
    private static final int FLIGHTS_FOR_SISTERS = 150;

    StepTrials(String name, Carrier carrier, Fault.Kind kind, double size) {
        this(name, carrier, kind, size, false);
    }

    /**
     * What became of the faults.
     *
     * @param prompt named rightly within 12 flights
     * @param named within 40, or within 150 for a fault from the first flight
     * @param misnamed put down to the airframe or an engine when it was not, even for one night
     * @param covered sizes in fuel whose interval held the truth by then
     * @param idealDelay NaN but for a step in drag
     */
    record Result(
            Share prompt,
            Share named,
            Share misnamed,
            double meanDelay,
            double idealDelay,
            double sizeErrorRms,
            Share covered) {}

    private record Step(
            @Nullable Recommendation found, boolean misnamed, int delay, double truthPct, double scatterPct) {}

    Result run(int fleets, long seed) {
        List<Step> steps = IntStream.range(0, fleets)
                .parallel()
                .mapToObj(fleet -> fly(seed + fleet))
                .flatMap(List::stream)
                .toList();
        Share prompt = Share.NONE;
        Share named = Share.NONE;
        Share misnamed = Share.NONE;
        Share covered = Share.NONE;
        double delays = 0;
        double squares = 0;
        for (Step step : steps) {
            Recommendation found = step.found();
            prompt = prompt.plus(Share.of(found != null && step.delay() <= PROMPT_FLIGHTS));
            named = named.plus(Share.of(found != null));
            misnamed = misnamed.plus(Share.of(step.misnamed()));
            delays += step.delay();
            Estimate change = found == null || fromFirstFlight || found.cause() == Cause.SENSOR ? null : found.change();
            if (change != null) {
                covered = covered.plus(Share.covering(change, step.truthPct()));
                squares += Math.pow(change.pct() - step.truthPct(), 2);
            }
        }
        double scatters = steps.stream()
                .mapToDouble(step -> step.truthPct() / step.scatterPct())
                .average()
                .orElseThrow();
        double flightsBetween = 365.25
                * carrier.flightsPerDay()
                / MonitorSettings.DEFAULTS.detection().falseAlarmsPerTailYear();
        return new Result(
                prompt,
                named,
                misnamed,
                delays / named.hits(),
                kind == Fault.Kind.DRAG_STEP && !fromFirstFlight
                        ? IdealCusum.meanDelay(scatters, flightsBetween, carrier.flightsPerDay())
                        : Double.NaN,
                Math.sqrt(squares / covered.trials()),
                covered);
    }

    private List<Step> fly(long seed) {
        int[] days = fromFirstFlight
                ? new int[] {1}
                : new SplittableRandom(seed)
                        .ints(Math.max(1, carrier.tails() / 4), 21, 91)
                        .sorted()
                        .toArray();
        List<Fault> faults = IntStream.range(0, days.length)
                .mapToObj(i -> new Fault(i + 1, kind, size, days[i], 0))
                .toList();
        Trial trial = new Trial(carrier, 100, seed, faults);
        List<Step> steps = new ArrayList<>();
        for (Fault fault : faults) {
            TailVerdict tail = trial.flyTo(fault.fromDay()
                            + (fromFirstFlight ? FLIGHTS_FOR_SISTERS : FLIGHTS) / carrier.flightsPerDay()
                            - 1)
                    .tails()
                    .get(fault.tail() - 1);
            LocalDate onset = trial.date(fault.fromDay());
            List<Recommendation> since = tail.recommendations().stream()
                    .filter(each -> !each.raised().isBefore(onset))
                    .toList();
            Recommendation found =
                    since.stream().filter(this::isRight).findFirst().orElse(null);
            int delay = found == null ? 0 : (int) ChronoUnit.DAYS.between(onset, found.raised()) + 1;
            // The ideal test gets the same view of drag as the monitor, and so the same noise.
            Trend drag = tail.trends().get(Math.min(1, tail.trends().size() - 1));
            steps.add(new Step(
                    found,
                    since.stream().anyMatch(each -> each.cause() != Cause.SENSOR && !isRight(each)),
                    delay * carrier.flightsPerDay(),
                    trial.trueChangePct(fault),
                    drag.band() / Estimate.NORMAL_95));
        }
        return steps;
    }

    private boolean isRight(Recommendation found) {
        boolean gauged = !carrier.world().omissions().contains(World.Omission.FAN_SPEED);
        Recommendation.YearlyCost yearly = found.yearly();
        boolean costs = yearly != null && yearly.fuelKg() > 0;
        return switch (kind) {
            case DRAG_STEP -> found.cause() == (gauged ? Cause.AIRFRAME : Cause.UNDETERMINED);
            case SPOILER -> found.cause() == Cause.AIRFRAME && found.evidence().contains("aileron");
            case ENGINES -> found.cause() == Cause.ENGINE && found.engines().size() > 1;
            case ONE_ENGINE -> found.cause() == Cause.ENGINE && found.engines().equals(List.of(1)) && costs;
            case BLEED -> found.cause() == Cause.ENGINE && found.priority() == Recommendation.Priority.LOW && !costs;
            case FLOW_METER, ONE_FLOW_METER -> found.sensor() == FaultMode.Kind.FUEL_MISMATCH;
            default -> found.sensor() != null && found.sensor().name().equals(kind.name());
        };
    }
}
