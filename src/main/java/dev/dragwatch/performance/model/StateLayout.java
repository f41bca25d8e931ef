package dev.dragwatch.performance.model;

import dev.dragwatch.performance.filter.Dynamics;
import dev.dragwatch.performance.model.ModelState.Owner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The order of one group's states: the fleet's, a route's, or a tail's with its engines'. */
public final class StateLayout {

    /** A state, and its engine from 1, or else 0. */
    public record Slot(ModelState state, int engine) {}

    private final List<Slot> slots = new ArrayList<>();
    private final double[] kept;
    private final double[] noise;
    private final List<Dynamics.Rate> feeds = new ArrayList<>();

    StateLayout(Owner owner, int engines) {
        for (int engine = 0; engine <= engines; engine++) {
            for (ModelState state : ModelState.values()) {
                if (state.owner == (engine == 0 ? owner : Owner.ENGINE)) {
                    slots.add(new Slot(state, engine));
                }
            }
        }
        // Those that have nothing to do with the rest come last, so that the rows of the evidence are short.
        slots.sort(Comparator.comparing(slot -> slot.state.quantity.isIndependent()));
        kept = each(slot -> slot.state.kept());
        noise = each(slot -> slot.state.noise());
        for (Slot slot : slots) {
            ModelState rate = slot.state.rate();
            if (rate != null) {
                feeds.add(new Dynamics.Rate(slots.indexOf(slot), index(rate, slot.engine), 1 / ModelState.YEAR_DAYS));
            }
        }
    }

    public int size() {
        return slots.size();
    }

    public Slot slot(int index) {
        return slots.get(index);
    }

    public int index(ModelState state, int engine) {
        return slots.indexOf(new Slot(state, engine));
    }

    /** The indices of an engine's states, which are in the same order for every engine. */
    public int[] ofEngine(int engine) {
        return IntStream.range(0, slots.size())
                .filter(i -> slots.get(i).engine == engine)
                .toArray();
    }

    public double[] each(ToDoubleFunction<Slot> value) {
        double[] values = new double[slots.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = value.applyAsDouble(slots.get(i));
        }
        return values;
    }

    /** These values of the states, with zero for those that are not wanted. */
    public double[] only(double[] values, Predicate<ModelState> wanted) {
        double[] some = new double[slots.size()];
        Arrays.setAll(some, i -> wanted.test(slots.get(i).state) ? values[i] : 0);
        return some;
    }

    /** A direction with this size in one engine's state, or with {@code engine} 0 in every engine's or in the group's own. */
    public double[] along(ModelState state, int engine, double size) {
        return each(slot -> slot.state == state && (engine == 0 || slot.engine == engine) ? size : 0);
    }

    public double[] variances() {
        return each(slot -> slot.state.first * slot.state.first);
    }

    /** One day. {@code scale} multiplies the variance that the state of each index gains. */
    public Dynamics day(IntToDoubleFunction scale, List<Dynamics.Rate> moreFeeds) {
        double[] scaled = new double[noise.length];
        Arrays.setAll(scaled, i -> noise[i] * scale.applyAsDouble(i));
        return new Dynamics(
                kept,
                scaled,
                moreFeeds.isEmpty()
                        ? feeds
                        : Stream.concat(feeds.stream(), moreFeeds.stream()).toList());
    }
}
