package dev.dragwatch.trend.change;

import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.FleetModel;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.PowerGauge;
import dev.dragwatch.trend.Projection;
import dev.dragwatch.trend.SisterLevels.Mean;
import dev.dragwatch.trend.noise.Robust;
import dev.dragwatch.trend.noise.Weighted;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** Cuts the fleet's daily fuel at its steps, to say where it stands now and how it came there. */
public final class FleetChanges implements Weighted {
    private static final Projection FUEL = Projection.of(Channel.FUEL);
    private static final double THRESHOLD = 4;
    private static final int FEWEST_DAYS = 2;

    /** A step is sized by this many days on each side, which keeps wear out of it. */
    private static final int NEAR_DAYS = 20;

    // More than these add little precision, and make the level lag behind wear.
    private static final int LEVEL_FLIGHTS = 1000;
    private static final int LEVEL_DAYS = 50;

    private final FleetModel model;
    private final List<Mean> days;
    private final double variance;

    /** The days between steps, oldest first. */
    private final List<List<Mean>> stretches = new ArrayList<>();

    private final double[] present;
    private final Level.Exposure presentExposure;

    FleetChanges(FleetModel model) {
        this.model = model;
        days = model.sisters().means();
        double own = StrictMath.pow(model.noise().scatter(FUEL), 2);
        // Weather, or the day's mix of routes, may move the whole fleet more than its flights' own errors do.
        double[] moves = IntStream.range(1, days.size())
                .mapToDouble(i -> (value(i) - value(i - 1))
                        / Math.sqrt(1.0 / days.get(i).flights()
                                + 1.0 / days.get(i - 1).flights()))
                .toArray();
        variance = moves.length < 10 ? own : Math.max(own, StrictMath.pow(Robust.scale(moves), 2));
        cut(new ChangeSearch(this), 0, days.size());
        List<Mean> last = stretches.get(stretches.size() - 1);
        int first = last.size();
        for (int flights = 0;
                first > 0 && flights < LEVEL_FLIGHTS && last.size() - first < LEVEL_DAYS;
                flights += last.get(first).flights()) {
            first--;
        }
        List<Mean> latest = last.subList(first, last.size());
        present = model.sisters().meanOf(latest, 0);
        // The sisters' lasting errors are taken out of a tail's level and put back by this one, so they count only
        // there.
        presentExposure =
                new Level.Exposure(latest.isEmpty() ? 0 : exposure(latest).own(), 0, 0);
    }

    @Override
    public int size() {
        return days.size();
    }

    @Override
    public double value(int index) {
        return days.get(index).level()[Channel.FUEL.index];
    }

    @Override
    public double weight(int index) {
        return days.get(index).flights() / variance;
    }

    /** What the tails share now. */
    Level present(PowerGauge gauge) {
        return Level.of(present, gauge, presentExposure);
    }

    /** Each step of at least {@code smallest}, and each run of lesser ones that adds up to it. Oldest first. */
    public List<SharedChange> of(double smallest, FleetDay day) {
        List<SharedChange> changes = new ArrayList<>();
        double[] crept = new double[present.length];
        int creptFrom = 1;
        SharedChange creep = null;
        for (int i = 1; i < stretches.size(); i++) {
            List<Mean> earlier = stretches.get(i - 1);
            List<Mean> later = stretches.get(i);
            List<Mean> before = earlier.subList(Math.max(0, earlier.size() - NEAR_DAYS), earlier.size());
            List<Mean> after = later.subList(0, Math.min(later.size(), NEAR_DAYS));
            double[] step = difference(before, after);
            Level.Exposure exposure = exposure(before).plus(exposure(after));
            long onset = after.get(0).day();
            if (Math.abs(FUEL.of(step)) >= smallest) {
                changes.add(SharedChange.of(null, onset, onset, step, exposure, day));
                continue;
            }
            creptFrom = FUEL.of(crept) == 0 ? i : creptFrom;
            crept = MathArrays.ebeAdd(crept, difference(earlier, later));
            changes.remove(creep);
            creep = Math.abs(FUEL.of(crept)) < smallest
                    ? null
                    : SharedChange.of(null, stretches.get(creptFrom).get(0).day(), onset, crept, exposure, day);
            if (creep != null) {
                changes.add(creep);
            }
        }
        changes.sort(Comparator.comparing(SharedChange::onset));
        return changes;
    }

    private void cut(ChangeSearch search, int from, int to) {
        Change step = search.bestStep(from, to, FEWEST_DAYS, FEWEST_DAYS, ChangeSearch.Direction.EITHER)
                .filter(this::isBeyondChance)
                .orElse(null);
        if (step == null) {
            stretches.add(days.subList(from, to));
        } else {
            cut(search, from, step.start());
            cut(search, step.start(), to);
        }
    }

    private boolean isBeyondChance(Change step) {
        List<Mean> before = days.subList(step.from(), step.start());
        List<Mean> after = days.subList(step.start(), step.to());
        double size = FUEL.of(difference(before, after));
        return Math.abs(size)
                > THRESHOLD
                        * Math.sqrt(
                                model.noise().variance(FUEL, exposure(before).plus(exposure(after))));
    }

    private double[] difference(List<Mean> before, List<Mean> after) {
        return MathArrays.ebeSubtract(
                model.sisters().meanOf(after, Double.NaN), model.sisters().meanOf(before, Double.NaN));
    }

    private Level.Exposure exposure(List<Mean> some) {
        double tails = some.stream().mapToInt(Mean::tails).average().orElseThrow();
        double unknown = some.stream().mapToDouble(Mean::routeUnknown).average().orElseThrow();
        double excess = variance / StrictMath.pow(model.noise().scatter(FUEL), 2);
        return new Level.Exposure(
                excess / some.stream().mapToInt(Mean::flights).sum(), (1 - unknown) / tails, unknown / tails);
    }
}
