package dev.dragwatch.performance.tail;

import dev.dragwatch.performance.change.ChangeSearch;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Dynamics;
import dev.dragwatch.performance.filter.Linear;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.filter.StateGroup;
import dev.dragwatch.performance.model.ModelState;
import dev.dragwatch.performance.model.StateLayout;
import dev.dragwatch.performance.model.WorkPrior;
import dev.dragwatch.performance.shared.FuelPart;
import dev.dragwatch.performance.shared.SharedState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A tail's leaf of the filter, and its search for jumps. The observed states hold all that the flights see, faults
 * included. After them come shares: states that say how much of those is one fault, one job's effect, or the tail as it
 * first flew. The healthy part is what the faults' shares leave.
 */
final class TailLeaf {

    /** A tail's dirt and fouling begin at this share of the usual limit, and with all that its fleet adds to that. */
    static final double FIRST_SOILING = 0.85;

    private static final List<FuelPart> PARTS = List.of(FuelPart.AIRFRAME, FuelPart.ENGINES);

    final StateGroup group;
    final ChangeSearch search;

    private final SharedState shared;
    private final int observed;

    /** Their ids, in the order of their states. */
    private final List<Integer> shares = new ArrayList<>();

    /** The shares that hold its airframe and its engines as it first flew, while it may be part of the baseline. */
    private final List<Integer> asBuilt = new ArrayList<>();

    private int lastId;

    TailLeaf(SharedState shared) {
        this.shared = shared;
        group = shared.filter.newLeaf(shared.model.tail.variances());
        observed = group.size();
        search = new ChangeSearch(observed);
        // Dirt and fouling are part of how it first differs from the book, so only washes say how large they are.
        forEachLimit((slot, limit) -> {
            double usual = FIRST_SOILING * limit.usual();
            shift(slot.state(), slot.engine(), usual, limit.learnt(), 1);
            shift(limit.lasting(), slot.engine(), -usual, limit.learnt(), -1);
        });
    }

    /**
     * Adds a share, and gives its id.
     *
     * @param copied weights on the observed states, for its value now
     * @param feeds what each observed state adds to it in a day
     */
    int addShare(double[] copied, double[] feeds) {
        group.add(copied);
        search.addState(feeds);
        shares.add(++lastId);
        return lastId;
    }

    /** One that is zero, and that nothing feeds. */
    int addShare() {
        return addShare(new double[0], new double[0]);
    }

    void removeShare(int id) {
        group.remove(index(id));
        search.removeState(index(id));
        shares.remove(Integer.valueOf(id));
    }

    int index(int id) {
        return observed + shares.indexOf(id);
    }

    /** A copy of a direction in the observed states, with room for the shares. */
    double[] withShares(double... direction) {
        return Arrays.copyOf(direction, group.size());
    }

    Linear share(int id) {
        return shared.filter.of(group, Matrices.unit(group.size(), index(id)));
    }

    Measure measure(double[] weights) {
        return shared.measure(shared.filter.of(group, weights));
    }

    double[] means() {
        return shared.filter.means(group);
    }

    /** One day. A rate stays exactly zero until a drift is found. */
    void step(List<Dynamics.Rate> feeds) {
        StateLayout layout = shared.model.tail;
        Dynamics day = layout.day(i -> group.isUncertain(i) ? shared.lasting.factor(i) : 0, feeds);
        group.step(day);
        search.step(day);
        forEachLimit((slot, limit) -> {
            double gained = 1 - slot.state().kept();
            shift(slot.state(), slot.engine(), gained * limit.usual(), limit.learnt(), gained);
        });
    }

    /**
     * Takes most of the dirt or fouling off, and gives the expected effect on fuel, which a job's share then holds. What a wash
     * gives back is in proportion to the dirt, so washes measure the fleet's limit.
     *
     * @param washed not zero for each observed state that is washed
     */
    Measure washOff(double[] washed, int share) {
        double left = 1 - WorkPrior.WASHED_OFF;
        double[] effect = withShares();
        double[] kept = Arrays.stream(washed).map(each -> each == 0 ? 1 : left).toArray();
        List<Dynamics.Rate> toShare = new ArrayList<>();
        for (int i = 0; i < washed.length; i++) {
            if (washed[i] != 0) {
                effect[i] = -WorkPrior.WASHED_OFF * shared.burn(FuelPart.FUEL)[i];
                // The share is fed by what is left.
                toShare.add(new Dynamics.Rate(index(share), i, effect[i] / left));
            }
        }
        Measure expected = measure(effect);
        Dynamics wash = new Dynamics(kept, new double[0], toShare);
        group.step(wash);
        search.move(wash);
        return expected;
    }

    /** Before its first flight, where it may become part of the baseline. */
    void enrol() {
        PARTS.forEach(part -> asBuilt.add(addShare(shared.burn(part), new double[0])));
    }

    boolean isEnrolled() {
        return !asBuilt.isEmpty();
    }

    void leaveBaseline() {
        asBuilt.forEach(this::removeShare);
        asBuilt.clear();
    }

    /** The weights that give a part of its fuel as it first flew. It must be enrolled. */
    double[] asBuilt(FuelPart part) {
        double[] weights = withShares();
        for (int i = 0; i < PARTS.size(); i++) {
            weights[index(asBuilt.get(i))] = part == FuelPart.FUEL || part == PARTS.get(i) ? 1 : 0;
        }
        return weights;
    }

    /** Fills in the shares of a direction in which it differed from its first flight on. */
    void attributeAsBuilt(double[] direction) {
        for (int i = 0; i < asBuilt.size(); i++) {
            direction[index(asBuilt.get(i))] = Matrices.dot(shared.burn(PARTS.get(i)), direction);
        }
    }

    /** For the dirt, and each engine's fouling. */
    private void forEachLimit(BiConsumer<StateLayout.Slot, ModelState.Limit> action) {
        for (int i = 0; i < observed; i++) {
            StateLayout.Slot slot = shared.model.tail.slot(i);
            ModelState.Limit limit = slot.state().limit();
            if (limit != null) {
                action.accept(slot, limit);
            }
        }
    }

    /** Adds a constant, and a multiple of one of the fleet's states. */
    private void shift(ModelState state, int engine, double constant, ModelState ofFleet, double factor) {
        group.shift(shared.model.tail.index(state, engine), constant, shared.model.fleet.index(ofFleet, 0), factor);
    }

    void record(Codec codec) {
        group.record(codec);
        search.record(codec);
        codec.list(shares, () -> 0, codec::count);
        codec.list(asBuilt, () -> 0, codec::count);
        lastId = codec.count(lastId);
    }
}
