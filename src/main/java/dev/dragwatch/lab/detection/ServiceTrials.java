package dev.dragwatch.lab.detection;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Recommendation.Cause;
import dev.dragwatch.lab.simulation.Fault;
import dev.dragwatch.lab.simulation.Scenario;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.model.ChangePattern;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Flies years in service, publishes every night, and follows each planted fault to the last one. */
record ServiceTrials(World.Drawn drawn) {

    /** A factor's error is left out for this long after a step. */
    private static final int SETTLING_DAYS = 14;

    private static final double SIZE_TOLERANCE_PCT = 0.45;
    private static final double TOO_LOW_PCT = 0.7;

    /** A fault that must be raised within so many days, by the tail and the kind that {@link Scenario#service} plants. */
    enum Case {
        REPAIRED("1.5 % drag, later repaired", 1, Fault.Kind.DRAG_STEP, 14),
        AFTER_PARKING("1.5 % drag after parking", 2, Fault.Kind.DRAG_STEP, 14),
        FAILED_REPAIR("2 % drag, with a repair that mends nothing", 3, Fault.Kind.DRAG_STEP, 10),
        DRIFT("Drag that creeps to 2 % over 180 days", 4, Fault.Kind.DRAG_DRIFT, 135),
        DOOR("A door that costs 3 % on 40 % of flights", 5, Fault.Kind.DOOR, 25),
        ENGINE_FIRST("One engine 2.5 %", 6, Fault.Kind.ONE_ENGINE, 8),
        DRAG_LATER("1.5 % drag a week after it", 6, Fault.Kind.DRAG_STEP, 14),
        ENGINE_TOGETHER("One engine 2.5 %, with drag", 7, Fault.Kind.ONE_ENGINE, 8),
        DRAG_TOGETHER("1.5 % drag on the same day", 7, Fault.Kind.DRAG_STEP, 14),
        BOTH_ENGINES("Both engines 1.8 %", 8, Fault.Kind.ENGINES, 10),
        SECOND_HAND("A tail that joins with 3.5 % drag", 9, Fault.Kind.DRAG_STEP, 50),
        AIRSPEED("Mach 0.006 low", 10, Fault.Kind.AIRSPEED, 14),
        WEIGHT("2 % unlisted weight", 11, Fault.Kind.WEIGHT, 25);

        final String title;
        final int days;
        private final int tail;
        private final Fault.Kind kind;

        Case(String title, int tail, Fault.Kind kind, int days) {
            this.title = title;
            this.tail = tail;
            this.kind = kind;
            this.days = days;
        }

        /** Whether a finding is about this fault, however well it describes it. */
        boolean concerns(Recommendation found) {
            return switch (kind) {
                case ONE_ENGINE, ENGINES -> found.cause() == Cause.ENGINE;
                case AIRSPEED, WEIGHT -> found.subject().name().equals(kind.name());
                default -> found.cause() == Cause.AIRFRAME;
            };
        }

        boolean isNamedBy(Recommendation found) {
            return switch (kind) {
                case ONE_ENGINE -> found.engines().equals(List.of(1));
                case ENGINES -> found.engines().size() == 2;
                case DRAG_DRIFT -> found.pattern() == ChangePattern.DRIFT;
                default -> true;
            };
        }
    }

    /**
     * What became of one fault.
     *
     * @param delayDays until it was named, or 0 if it never was
     * @param lasted under one id, and active until it was mended
     * @param size on the last night, for a fault that lasts and has one; null otherwise
     */
    record Outcome(
            Case of,
            int delayDays,
            boolean lasted,
            @Nullable Estimate size,
            double truthPct) {

        boolean isInTime() {
            return delayDays > 0 && delayDays <= of.days;
        }

        Share sized() {
            return size == null ? Share.NONE : Share.of(Math.abs(size.pct() - truthPct) <= SIZE_TOLERANCE_PCT);
        }

        Share covered() {
            return size == null ? Share.NONE : Share.covering(size, truthPct);
        }
    }

    /**
     * One fleet's year.
     *
     * @param errors of the measured factors, on each day and tail
     * @param covered tails' intervals that held their true fuel, on the same days
     * @param washes the same for what a wash would give back
     */
    record Year(
            List<Outcome> outcomes,
            List<Recommendation> falseFindings,
            double tailYears,
            double[] errors,
            Share covered,
            Share washes,
            int holds) {

        Share tooLow() {
            return new Share(
                    (int) Arrays.stream(errors)
                            .filter(error -> error < -TOO_LOW_PCT)
                            .count(),
                    errors.length);
        }
    }

    List<Year> run(int fleets, long seed) {
        return IntStream.range(0, fleets)
                .parallel()
                .mapToObj(fleet -> fly(seed + fleet))
                .toList();
    }

    private Year fly(long seed) {
        Scenario scenario = Scenario.service(World.SERVICE.drawn(drawn, seed), seed);
        Trial trial = new Trial(scenario, 0);
        List<Follower> followers = Stream.of(Case.values())
                .map(each -> new Follower(each, scenario))
                .toList();
        Map<String, Recommendation> unplanted = new TreeMap<>();
        DoubleStream.Builder errors = DoubleStream.builder();
        Share covered = Share.NONE;
        Share washes = Share.NONE;
        for (int day = 1; day <= scenario.days(); day++) {
            TypeVerdict verdict = trial.publishTo(day);
            for (int number = 1; number <= scenario.tails(); number++) {
                TailVerdict tail = verdict.tails().get(number - 1);
                for (Recommendation found : tail.recommendations()) {
                    if (followers.stream().noneMatch(follower -> follower.claims(found))) {
                        unplanted.putIfAbsent(found.id(), found);
                    }
                }
                if (tail.factor().basis().isMeasured() && isSettled(scenario, number, day)) {
                    errors.add(tail.factor().biasPct() - trial.truthPct(number));
                    covered = covered.plus(Share.covering(tail.fuel(), trial.truthPct(number)));
                    washes = washes.plus(trial.washesCovered(number, tail));
                }
            }
            for (Follower follower : followers) {
                follower.see(verdict, day);
            }
        }
        return new Year(
                followers.stream().map(follower -> follower.outcome(trial)).toList(),
                List.copyOf(unplanted.values()),
                scenario.tails() * scenario.days() / 365.0,
                errors.build().toArray(),
                covered,
                washes,
                trial.audit().holds());
    }

    /** Not while it is parked, and not just after a step of its own. */
    private static boolean isSettled(Scenario scenario, int tail, int day) {
        IntPredicate after = step -> day >= step && day < step + SETTLING_DAYS;
        return scenario.faults().stream()
                .filter(fault -> fault.tail() == tail && fault.kind() != Fault.Kind.DRAG_DRIFT)
                .noneMatch(fault -> fault.kind() == Fault.Kind.PARKED
                        ? day >= fault.fromDay() && day <= fault.toDay()
                        : after.test(fault.fromDay()) || (fault.toDay() > 0 && after.test(fault.toDay() + 1)));
    }

    /** Follows one fault's findings from night to night. */
    private static final class Follower {
        private final Case of;
        private final Fault fault;
        private final LocalDate onset;
        private final Set<String> ids = new HashSet<>();
        private int delayDays;
        private boolean lapsed;
        private @Nullable Recommendation active;

        Follower(Case of, Scenario scenario) {
            this.of = of;
            fault = scenario.faults().stream()
                    .filter(each -> each.tail() == of.tail && each.kind() == of.kind)
                    .findFirst()
                    .orElseThrow();
            onset = scenario.firstDay().plusDays(fault.fromDay() - 1L);
        }

        boolean claims(Recommendation found) {
            return found.tail().equals(Scenario.tailName(of.tail))
                    && of.concerns(found)
                    && !found.raised().isBefore(onset);
        }

        void see(TypeVerdict verdict, int day) {
            List<Recommendation> own = verdict.tails().get(of.tail - 1).recommendations().stream()
                    .filter(this::claims)
                    .toList();
            own.forEach(found -> ids.add(found.id()));
            active = own.stream()
                    .filter(found -> found.status().isActive())
                    .findFirst()
                    .orElse(null);
            if (delayDays == 0 && active != null && of.isNamedBy(active)) {
                delayDays = day - fault.fromDay() + 1;
            }
            lapsed |= !ids.isEmpty() && active == null && (isLasting() || day <= fault.toDay());
        }

        private boolean isLasting() {
            return fault.toDay() == 0 || fault.kind() == Fault.Kind.DRAG_DRIFT;
        }

        /** A tail that came with its drag is compared with its sisters, so its size holds what it was built with too. */
        Outcome outcome(Trial trial) {
            return new Outcome(
                    of,
                    delayDays,
                    ids.size() == 1 && !lapsed && (isLasting() || active == null),
                    active == null || of == Case.SECOND_HAND || active.cause() == Cause.SENSOR ? null : active.change(),
                    trial.trueChangePct(fault));
        }
    }
}
