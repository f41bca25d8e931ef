package dev.dragwatch.performance;

import dev.dragwatch.performance.estimate.LevelParts;
import dev.dragwatch.performance.filter.Linear;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Tape;
import dev.dragwatch.performance.filter.TreeFilter;
import dev.dragwatch.performance.model.Channel;
import dev.dragwatch.performance.model.PowerGauge;
import dev.dragwatch.performance.model.Quantity;
import dev.dragwatch.performance.model.TypeModel;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * The zero of a type's levels: the mean of its first tails, as each first flew. Those are states, so later flights go on
 * refining it. It is closed as soon as half of the tails have finished learning, and no tail that joins afterwards is ever
 * part of it.
 */
final class FleetBaseline {

    /** All that really burns fuel. */
    static final Set<Quantity> BURNING =
            Set.of(Quantity.DRAG, Quantity.WEIGHT, Quantity.HEATING_VALUE, Quantity.CONSUMPTION);

    /** Healthy tails differ by about 1 %. One this far from the median has a fault or a wrong weight. */
    private static final double STRAY = 0.04;

    /** One busy tail closes the baseline with this many times the learning flights, if the others hardly fly. */
    private static final int PATIENCE = 4;

    /** The fuel, or one of its two parts. */
    enum Part {
        AIRFRAME,
        ENGINES,
        FUEL;

        Set<Quantity> quantities() {
            return switch (this) {
                case AIRFRAME -> Set.of(Quantity.DRAG, Quantity.WEIGHT);
                case ENGINES -> Set.of(Quantity.HEATING_VALUE, Quantity.CONSUMPTION);
                case FUEL -> BURNING;
            };
        }
    }

    private static final List<Part> SHARES = List.of(Part.AIRFRAME, Part.ENGINES);

    private final TypeState type;
    private final Map<Part, Linear> means = new EnumMap<>(Part.class);
    private Set<TailPerformance> founders = Set.of();
    private boolean closed;

    FleetBaseline(TypeState type) {
        this.type = type;
    }

    boolean isClosed() {
        return closed;
    }

    /** Before a tail's first flight. */
    void enrol(TailPerformance tail) {
        for (Part part : closed ? List.<Part>of() : SHARES) {
            tail.asBuilt.add(tail.states.addShare(type.burn(type.model.tail, part.quantities()), new double[0]));
        }
    }

    void attributeAsBuilt(TailPerformance tail, double[] direction) {
        for (int i = 0; i < tail.asBuilt.size(); i++) {
            direction[tail.states.index(tail.asBuilt.get(i))] =
                    Matrices.dot(type.burn(type.model.tail, SHARES.get(i).quantities()), direction);
        }
    }

    /** After any change of the states. It may close the baseline. */
    void update(Collection<TailPerformance> tails) {
        List<TailPerformance> chosen =
                tails.stream().filter(tail -> !tail.asBuilt.isEmpty()).toList();
        if (!closed && !chosen.isEmpty()) {
            chosen = choose(chosen);
        }
        founders = Set.copyOf(chosen);
        for (Part part : Part.values()) {
            Linear mean = type.filter.ofRoot();
            for (Linear founder : TreeFilter.sharedOut(chosen)
                    .map(tail -> type.filter.of(tail.states.group, asBuilt(tail, part)))
                    .toList()) {
                mean = mean.plus(1.0 / chosen.size(), founder);
            }
            means.put(part, mean);
        }
    }

    private List<TailPerformance> choose(List<TailPerformance> flown) {
        int learning = type.settings.learningFlights();
        int most = flown.stream().mapToInt(TailPerformance::flights).max().orElseThrow();
        List<TailPerformance> known = flown.stream()
                .filter(tail -> 2 * tail.flights() >= Math.min(most, learning))
                .toList();
        ToDoubleFunction<TailPerformance> level = tail -> Matrices.dot(asBuilt(tail, Part.FUEL), tail.states.means());
        double median = new Median().evaluate(known.stream().mapToDouble(level).toArray());
        List<TailPerformance> sound = known.stream()
                .filter(tail -> Math.abs(level.applyAsDouble(tail) - median) < STRAY)
                .toList();
        List<TailPerformance> chosen = sound.isEmpty() ? known : sound;
        closed = 2 * flown.stream().filter(tail -> tail.flights() >= learning).count() >= flown.size()
                || most >= PATIENCE * learning;
        Set<TailPerformance> staying = Set.copyOf(chosen);
        for (TailPerformance tail : flown) {
            if (closed && !staying.contains(tail)) {
                tail.asBuilt.forEach(tail.states::removeShare);
                tail.asBuilt.clear();
            }
        }
        return chosen;
    }

    Linear level(TailPerformance tail, Part part) {
        return level(tail, part, type.burn(type.model.tail, part.quantities()));
    }

    /** In that engine's own flow. */
    Linear levelOfEngine(TailPerformance tail, int engine) {
        return level(
                tail,
                Part.ENGINES,
                type.model.tail.each(
                        slot -> slot.engine() == engine && slot.state().quantity == Quantity.CONSUMPTION ? 1 : 0));
    }

    /** The airframe is what the other parts leave, so that they add up to the level. */
    LevelParts parts(TailPerformance tail) {
        TypeModel model = type.model;
        double[] states = tail.states.means();
        double[] root = type.filter.rootMeans();
        double fleet = Matrices.dot(type.burn(model.fleet, BURNING), root);
        double fleetsEngines = Matrices.dot(type.burn(model.fleet, Part.ENGINES.quantities()), root);
        double[] engines = IntStream.rangeClosed(1, tail.gauge() == PowerGauge.NONE ? 0 : model.engines())
                .mapToDouble(
                        engine -> (type.filter.mean(levelOfEngine(tail, engine)) - fleetsEngines) / model.engines())
                .toArray();
        double weight = Matrices.dot(type.burn(model.tail, Set.of(Quantity.WEIGHT)), states);
        double items = tail.faults.shares().stream()
                .filter(FaultShare::isKnownItem)
                .mapToDouble(item -> tail.faults.size(item).value())
                .sum();
        Routes.Route route = type.routes.find(tail.route());
        return new LevelParts(
                fleet,
                type.filter.mean(level(tail, Part.FUEL))
                        - fleet
                        - Arrays.stream(engines).sum()
                        - weight
                        - items,
                Arrays.stream(engines).boxed().toList(),
                weight,
                items,
                route == null
                        ? null
                        : model.effectOf(model.route, type.filter.means(route.states), type.usual, 0)[
                                Channel.FUEL.index()],
                type.misread(states, type.usual),
                tail.log().wild(),
                tail.log().size());
    }

    /** The same for an engine apart from any tail. */
    Linear levelOfEngine(Linear own) {
        return own.plus(1, type.filter.ofRoot(type.burn(type.model.fleet, Part.ENGINES.quantities())))
                .plus(-1, Objects.requireNonNull(means.get(Part.ENGINES)));
    }

    /** A founder's own part in the baseline is not independent of its level, so it is taken with that. */
    private Linear level(TailPerformance tail, Part part, double[] burn) {
        double[] weights = tail.states.withShares(burn);
        Linear others = Objects.requireNonNull(means.get(part));
        if (founders.contains(tail)) {
            double[] own = asBuilt(tail, part);
            Matrices.add(weights, -1.0 / founders.size(), own);
            others = others.without(1.0 / founders.size(), type.filter.of(tail.states.group, own));
        }
        return type.filter
                .of(tail.states.group, weights)
                .plus(1, type.filter.ofRoot(type.burn(type.model.fleet, part.quantities())))
                .plus(-1, others);
    }

    private static double[] asBuilt(TailPerformance tail, Part part) {
        double[] weights = tail.states.withShares();
        for (int i = 0; i < SHARES.size(); i++) {
            weights[tail.states.index(tail.asBuilt.get(i))] = part == Part.FUEL || part == SHARES.get(i) ? 1 : 0;
        }
        return weights;
    }

    void record(Tape tape) {
        closed = tape.flag(closed);
    }
}
