package dev.dragwatch.lab.detection;

import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.lab.simulation.Fault;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Flies healthy fleets for a year, in which a fifth of the tails move to heavy, high routes, and counts what is raised.
 *
 * @param wildShare the share of flights with a gross error, such as a wrong load sheet, of 4 % s.d.
 */
record HealthyTrials(String name, double wildShare) {
    private static final int DAYS = 365;

    /** Less than the time for which an ended recommendation stays listed, so that none is missed. */
    private static final List<Integer> LOOKS = List.of(10, 60, 140, 220, 300, DAYS);

    /**
     * What the fleets gave.
     *
     * @param covered tails whose interval held their true fuel, at six dates from the 20th flight on
     * @param factorErrorRms of the published factors at those dates, in points, less each fleet's mean error
     */
    public record Result(int falseAlarms, int tailYears, Share covered, double factorErrorRms) {}

    private record Year(int falseAlarms, Share covered, double meanSquare) {}

    public Result run(int fleets, long seed) {
        List<Year> years = IntStream.range(0, fleets)
                .parallel()
                .mapToObj(fleet -> fly(seed + fleet))
                .toList();
        return new Result(
                years.stream().mapToInt(Year::falseAlarms).sum(),
                fleets * Trial.TAILS,
                years.stream().map(Year::covered).reduce(Share.NONE, Share::plus),
                Math.sqrt(years.stream().mapToDouble(Year::meanSquare).average().orElseThrow()));
    }

    private Year fly(long seed) {
        List<Fault> moves = IntStream.rangeClosed(1, Trial.TAILS / 5)
                .mapToObj(tail -> new Fault(tail, Fault.Kind.HEAVY_ROUTES, 1, 80 * tail - 50, 0))
                .toList();
        SplittableRandom random = new SplittableRandom(seed);
        Trial trial = new Trial(
                DAYS,
                seed,
                moves,
                flight -> random.nextDouble() < wildShare
                        ? Trial.changed(flight, 1 + 0.04 * random.nextGaussian(), CruiseSummary::engines)
                        : flight);
        Set<String> raised = new HashSet<>();
        Share covered = Share.NONE;
        double variances = 0;
        for (int day : LOOKS) {
            TypeVerdict verdict = trial.flyTo(day);
            verdict.recommendations().forEach(each -> raised.add(each.id()));
            double[] errors = new double[Trial.TAILS];
            for (int i = 0; i < errors.length; i++) {
                TailVerdict tail = verdict.tails().get(i);
                double truth = trial.truthPct(i + 1);
                covered = covered.plus(Share.covering(tail.fuel(), truth));
                errors[i] = tail.factor().biasPct() - truth;
            }
            variances += StatUtils.populationVariance(errors);
        }
        return new Year(raised.size(), covered, variances / LOOKS.size());
    }
}
