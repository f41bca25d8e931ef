package dev.dragwatch.performance;

import dev.dragwatch.performance.change.ChangeSearch;
import dev.dragwatch.performance.filter.Dynamics;
import dev.dragwatch.performance.filter.Linear;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.filter.StateGroup;
import dev.dragwatch.performance.filter.Tape;
import dev.dragwatch.performance.model.StateLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A tail's leaf of the filter, and its search for jumps. The observed states hold all that the flights see, faults
 * included. After them come shares: states that say how much of those is one fault, one job's effect, or the tail as it
 * first flew. The healthy part is what the faults' shares leave.
 */
final class TailStates {

    final StateGroup group;
    final ChangeSearch search;

    private final TypeState type;
    private final int observed;

    /** Their ids, in the order of their states. */
    private final List<Integer> shares = new ArrayList<>();

    private int lastId;

    TailStates(TypeState type) {
        this.type = type;
        group = type.filter.newLeaf(type.model.tail.variances());
        observed = group.size();
        search = new ChangeSearch(observed);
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
        return type.filter.of(group, Matrices.unit(group.size(), index(id)));
    }

    Measure measure(double[] weights) {
        return type.measure(type.filter.of(group, weights));
    }

    double[] means() {
        return type.filter.means(group);
    }

    /** One day. A rate stays exactly zero until a drift is found. */
    void step(List<Dynamics.Rate> feeds) {
        StateLayout layout = type.model.tail;
        Dynamics day = layout.day(
                i -> group.isUncertain(i) ? type.lasting.factor(layout.slot(i).state()) : 0, feeds);
        group.step(day);
        search.step(day);
    }

    void record(Tape tape) {
        group.record(tape);
        search.record(tape);
        tape.list(shares, () -> 0, tape::count);
        lastId = tape.count(lastId);
    }
}
