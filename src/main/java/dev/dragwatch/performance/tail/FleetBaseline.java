package dev.dragwatch.performance.tail;

import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Linear;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.TreeFilter;
import dev.dragwatch.performance.shared.FuelPart;
import dev.dragwatch.performance.shared.SharedState;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * The zero of a type's levels: the mean of its first tails, as each first flew. Those are states, so later flights go on
 * refining it. It is closed as soon as half of the tails have finished learning, and no tail that joins afterwards is ever
 * part of it.
 */
public final class FleetBaseline {

    /** Healthy tails differ by about 1 %. One this far from the median has a fault or a wrong weight. */
    private static final double STRAY = 0.04;

    /** One busy tail closes the baseline with this many times the learning flights, if the others hardly fly. */
    private static final int PATIENCE = 4;

    private final SharedState shared;
    private final Map<FuelPart, Linear> means = new EnumMap<>(FuelPart.class);
    private Set<TailState> founders = Set.of();
    private boolean closed;

    public FleetBaseline(SharedState shared) {
        this.shared = shared;
    }

    public boolean isClosed() {
        return closed;
    }

    /** After any change of the states. It may close the baseline. */
    public void update(Collection<TailState> tails) {
        List<TailState> chosen =
                tails.stream().filter(tail -> tail.states.isEnrolled()).toList();
        if (!closed && !chosen.isEmpty()) {
            chosen = choose(chosen);
        }
        founders = Set.copyOf(chosen);
        for (FuelPart part : FuelPart.values()) {
            Linear mean = shared.filter.ofRoot();
            for (Linear founder : TreeFilter.sharedOut(chosen)
                    .map(tail -> shared.filter.of(tail.states.group, tail.states.asBuilt(part)))
                    .toList()) {
                mean = mean.plus(1.0 / chosen.size(), founder);
            }
            means.put(part, mean);
        }
    }

    private List<TailState> choose(List<TailState> flown) {
        int learning = shared.settings.learningFlights();
        int most = flown.stream().mapToInt(TailState::flights).max().orElseThrow();
        List<TailState> known = flown.stream()
                .filter(tail -> 2 * tail.flights() >= Math.min(most, learning))
                .toList();
        ToDoubleFunction<TailState> level =
                tail -> Matrices.dot(tail.states.asBuilt(FuelPart.FUEL), tail.states.means());
        double median = new Median().evaluate(known.stream().mapToDouble(level).toArray());
        List<TailState> sound = known.stream()
                .filter(tail -> Math.abs(level.applyAsDouble(tail) - median) < STRAY)
                .toList();
        List<TailState> chosen = sound.isEmpty() ? known : sound;
        closed = 2 * flown.stream().filter(tail -> tail.flights() >= learning).count() >= flown.size()
                || most >= PATIENCE * learning;
        Set<TailState> staying = Set.copyOf(chosen);
        for (TailState tail : flown) {
            if (closed && !staying.contains(tail)) {
                tail.states.leaveBaseline();
            }
        }
        return chosen;
    }

    Linear level(TailState tail, FuelPart part) {
        return level(tail, part, shared.burn(part));
    }

    /** In that engine's own flow. */
    Linear levelOfEngine(TailState tail, int engine) {
        return level(tail, FuelPart.ENGINES, flowOf(engine));
    }

    /** The weights on a tail's states that give one engine's lasting flow. */
    double[] flowOf(int engine) {
        return shared.model.tail.each(
                slot -> slot.engine() == engine && FuelPart.ENGINES.has(slot.state().quantity) ? 1 : 0);
    }

    /** The same for an engine apart from any tail. */
    Linear levelOfEngine(Linear own) {
        return own.plus(1, shared.filter.ofRoot(shared.burn(shared.model.fleet, FuelPart.ENGINES)))
                .plus(-1, Objects.requireNonNull(means.get(FuelPart.ENGINES)));
    }

    /** A founder's own part in the baseline is not independent of its level, so it is taken with that. */
    private Linear level(TailState tail, FuelPart part, double[] burn) {
        double[] weights = tail.faults.lessMisread(burn);
        Linear others = Objects.requireNonNull(means.get(part));
        if (founders.contains(tail)) {
            double[] own = tail.states.asBuilt(part);
            Matrices.add(weights, -1.0 / founders.size(), own);
            others = others.without(1.0 / founders.size(), shared.filter.of(tail.states.group, own));
        }
        return shared.filter
                .of(tail.states.group, weights)
                .plus(1, shared.filter.ofRoot(shared.burn(shared.model.fleet, part)))
                .plus(-1, others);
    }

    public void record(Codec codec) {
        closed = codec.flag(closed);
    }
}
