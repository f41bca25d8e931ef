package dev.dragwatch.trend.change;

import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.FleetModel;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.Projection;
import dev.dragwatch.trend.Routes.Leg;
import dev.dragwatch.trend.Routes.Route;
import dev.dragwatch.trend.Routes.Visit;
import dev.dragwatch.trend.TailHistory;
import dev.dragwatch.trend.noise.Weighted;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the routes on which all tails have changed together, as after a new way of counting baggage, and gives them new levels. */
public final class RouteChanges implements Serializable {
    private static final Projection FUEL = Projection.of(Channel.FUEL);
    private static final double THRESHOLD = 4.5;
    private static final int FEWEST_TAILS = 3;
    private static final int KEPT_DAYS = 365;

    private record Restart(Route route, long day, List<Leg> before, List<Leg> after, Level.Exposure exposure)
            implements Serializable {}

    private record Step(long day, Level.Exposure exposure) {}

    private record Visits(List<Visit> all, double variance) implements Weighted {
        @Override
        public int size() {
            return all.size();
        }

        @Override
        public double value(int index) {
            return all.get(index).fuel();
        }

        @Override
        public double weight(int index) {
            return all.get(index).flights() / variance;
        }
    }

    private final ArrayList<Restart> restarts = new ArrayList<>();

    /** Call it once the tails' own changes of the day are known. Steps under {@code smallest} are left to the route's level. */
    public void review(LocalDate date, FleetModel model, List<TailHistory> tails, double smallest) {
        restarts.removeIf(restart -> date.toEpochDay() - restart.day() > KEPT_DAYS);
        List<Route> suspects = model.routes().flown(date.toEpochDay()).stream()
                .filter(route -> step(route, model, smallest).isPresent())
                .toList();
        if (suspects.isEmpty()) {
            return;
        }
        // The visits may hold faults that have been put down to their tails since.
        model.remeasureDays(date, tails);
        for (Route route : suspects) {
            step(route, model, smallest).ifPresent(step -> {
                List<Leg> before = route.legs();
                model.restart(route, step.day(), date, tails);
                restarts.add(new Restart(route, step.day(), before, route.legs(), step.exposure()));
            });
        }
    }

    /** Oldest first, each with its size as the route's levels now give it, unless that has since proved under {@code smallest}. */
    public List<SharedChange> of(double smallest, FleetDay day) {
        double[] recorded = day.model().sisters().meanOf(day.model().sisters().means(), Double.NaN);
        return restarts.stream()
                .sorted(Comparator.comparingLong(Restart::day))
                .map(restart -> {
                    double[] step = new double[recorded.length];
                    Arrays.setAll(
                            step,
                            i -> Double.isNaN(recorded[i]) && i != Channel.FUEL.index
                                    ? Double.NaN
                                    : level(restart.after(), i) - level(restart.before(), i));
                    return SharedChange.of(
                            restart.route(), restart.day(), restart.day(), step, restart.exposure(), day);
                })
                .filter(change -> Math.abs(change.size().value()) >= smallest)
                .toList();
    }

    private static double level(List<Leg> legs, int channel) {
        return legs.stream().mapToDouble(leg -> leg.level(channel)).average().orElseThrow();
    }

    private static Optional<Step> step(Route route, FleetModel model, double smallest) {
        List<Visit> visits = route.visits();
        double unknown = route.legs().stream().mapToDouble(Leg::unknown).min().orElseThrow();
        return new ChangeSearch(new Visits(visits, StrictMath.pow(model.noise().scatter(FUEL), 2)))
                .bestStep(0, visits.size(), FEWEST_TAILS, FEWEST_TAILS, ChangeSearch.Direction.EITHER)
                .filter(change -> Math.abs(change.score()) > THRESHOLD)
                .flatMap(change -> {
                    List<Visit> before = visits.subList(0, change.start());
                    List<Visit> after = visits.subList(change.start(), visits.size());
                    double size = mean(after) - mean(before);
                    Collection<List<Visit>> tails = byTail(after);
                    long agreeing = tails.stream()
                            .filter(tail -> (mean(tail) - mean(before)) / size > 0.5)
                            .count();
                    Level.Exposure exposure = exposure(before, unknown).plus(exposure(after, unknown));
                    boolean shared = agreeing >= FEWEST_TAILS
                            && 4 * agreeing >= 3L * tails.size()
                            && Math.abs(size)
                                    > Math.max(
                                            smallest,
                                            THRESHOLD * Math.sqrt(model.noise().variance(FUEL, exposure)));
                    return shared ? Optional.of(new Step(after.get(0).day(), exposure)) : Optional.empty();
                });
    }

    private static Level.Exposure exposure(List<Visit> visits, double unknown) {
        double tails = byTail(visits).size();
        return new Level.Exposure(
                1.0 / visits.stream().mapToInt(Visit::flights).sum(), (1 - unknown) / tails, unknown / tails);
    }

    private static Collection<List<Visit>> byTail(List<Visit> visits) {
        return visits.stream().collect(Collectors.groupingBy(Visit::tail)).values();
    }

    private static double mean(List<Visit> visits) {
        return visits.stream()
                        .mapToDouble(visit -> visit.flights() * visit.fuel())
                        .sum()
                / visits.stream().mapToInt(Visit::flights).sum();
    }
}
