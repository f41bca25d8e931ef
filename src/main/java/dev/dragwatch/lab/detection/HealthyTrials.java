package dev.dragwatch.lab.detection;

import dev.dragwatch.advice.Notice;
import dev.dragwatch.lab.simulation.Fault;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Flies healthy fleets, in which a fifth of the tails move to heavy, high flights, and counts what is raised. */
record HealthyTrials(Carrier carrier, int days) {
    /** Closer than the time for which an ended recommendation stays listed, so that none is missed. */
    private static final List<Integer> LOOKS = List.of(10, 30, 50, 70, 100, 160, 230, 300, 365);

    /** The flights show on which day the holidays began to within this many. */
    private static final int NOTICE_DAYS = 2;

    /**
     * What the fleets gave.
     *
     * @param covered tails whose interval held their true fuel, at each look
     * @param factorErrorRms of the published factors at those dates, in points, where they are measured
     * @param holidays fleets with a notice that began with their first holidays
     * @param otherNotices those of routes and variants, of which there are none
     * @param holds of a fall, by the gate
     * @param firstHolds of a first factor
     */
    record Result(
            int falseAlarms,
            double tailYears,
            Share covered,
            double factorErrorRms,
            Share holidays,
            int otherNotices,
            int holds,
            int firstHolds) {}

    Result run(int fleets, long seed) {
        List<Result> each = IntStream.range(0, fleets)
                .parallel()
                .mapToObj(fleet -> fly(seed + fleet))
                .toList();
        return new Result(
                each.stream().mapToInt(Result::falseAlarms).sum(),
                each.stream().mapToDouble(Result::tailYears).sum(),
                each.stream().map(Result::covered).reduce(Share.NONE, Share::plus),
                Math.sqrt(each.stream()
                        .mapToDouble(one -> one.factorErrorRms() * one.factorErrorRms())
                        .average()
                        .orElseThrow()),
                each.stream().map(Result::holidays).reduce(Share.NONE, Share::plus),
                each.stream().mapToInt(Result::otherNotices).sum(),
                each.stream().mapToInt(Result::holds).sum(),
                each.stream().mapToInt(Result::firstHolds).sum());
    }

    private Result fly(long seed) {
        // With no weight recorded, heavier loads rightly raise a tail's level.
        int moving = carrier.world().omissions().contains(World.Omission.WEIGHT) ? 0 : carrier.tails() / 5;
        List<Fault> moves = IntStream.rangeClosed(1, moving)
                .mapToObj(tail -> new Fault(tail, Fault.Kind.HEAVY_ROUTES, 1, tail * days / (moving + 1), 0))
                .toList();
        Trial trial = new Trial(carrier, days, seed, moves);
        LocalDate holidays = trial.date((int) carrier.world().get(World.Size.HOLIDAY_FIRST_DAY));
        Set<String> raised = new HashSet<>();
        Set<LocalDate> routeNotices = new HashSet<>();
        boolean noticed = false;
        Share covered = Share.NONE;
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        for (int day : LOOKS.stream().filter(look -> look <= days).toList()) {
            TypeVerdict verdict = trial.publishTo(day);
            verdict.recommendations().forEach(each -> raised.add(each.id()));
            for (Notice notice : verdict.notices()) {
                noticed |= notice.kind() == Notice.Kind.FLEET
                        && Math.abs(ChronoUnit.DAYS.between(holidays, notice.onset())) <= NOTICE_DAYS;
                if (notice.kind() != Notice.Kind.FLEET) {
                    routeNotices.add(notice.onset());
                }
            }
            for (int i = 0; i < carrier.tails(); i++) {
                TailVerdict tail = verdict.tails().get(i);
                double truth = trial.truthPct(i + 1);
                covered = covered.plus(Share.covering(tail.fuel(), truth));
                if (tail.factor().basis().isMeasured()) {
                    squares.accept(Math.pow(tail.factor().biasPct() - truth, 2));
                }
            }
        }
        return new Result(
                raised.size(),
                carrier.tails() * days / 365.0,
                covered,
                Math.sqrt(squares.getAverage()),
                Share.of(noticed),
                routeNotices.size(),
                trial.audit().holds(),
                trial.audit().firstHolds());
    }
}
