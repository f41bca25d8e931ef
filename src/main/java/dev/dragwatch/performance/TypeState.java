package dev.dragwatch.performance;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.performance.filter.Linear;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.filter.Tape;
import dev.dragwatch.performance.filter.TreeFilter;
import dev.dragwatch.performance.filter.Whitener;
import dev.dragwatch.performance.model.ChangeCause;
import dev.dragwatch.performance.model.Channel;
import dev.dragwatch.performance.model.DetectionSettings;
import dev.dragwatch.performance.model.Effects;
import dev.dragwatch.performance.model.FlightErrors;
import dev.dragwatch.performance.model.LastingErrors;
import dev.dragwatch.performance.model.ModelState;
import dev.dragwatch.performance.model.Quantity;
import dev.dragwatch.performance.model.StateLayout;
import dev.dragwatch.performance.model.TypeModel;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** What all the tails of a subfleet share: the model, the filter, the routes, and what has been learnt of the errors. */
final class TypeState {

    final TypeModel model;
    final DetectionSettings settings;
    final TreeFilter filter;
    final Routes routes;
    final LastingErrors lasting = new LastingErrors();
    final List<ChangeCause.Hypothesis> tailCauses;

    /** The odds at which a fault is accepted. By Shiryaev's bound, false ones then come no more often than the setting says. */
    final double logOddsForAFault;

    /** As on the mean of the latest flights. */
    Effects usual;

    private final FlightErrors recorded;
    private final FlightErrors nominal;

    TypeState(AircraftType type, DetectionSettings settings) {
        this.settings = settings;
        model = new TypeModel(type);
        filter = new TreeFilter(model.rootVariances(), model.route.size());
        routes = new Routes(filter, model.route);
        tailCauses = ChangeCause.of(model.tail, model);
        double faultsAYear = ModelState.YEAR_DAYS
                * tailCauses.stream()
                        .filter(each -> !each.faults().isEmpty())
                        .mapToDouble(ChangeCause.Hypothesis::daily)
                        .sum();
        logOddsForAFault = StrictMath.log(Math.max(1, faultsAYear / settings.falseAlarmsPerTailYear()));
        usual = Effects.usual(type.engines(), lasting.exhaustPerFlow());
        recorded = new FlightErrors(usual, false);
        nominal = new FlightErrors(usual, true);
    }

    FlightErrors errors(boolean nominalWeight) {
        return nominalWeight ? nominal : recorded;
    }

    double[] effectOfLoad() {
        return nominal.effectOfLoad(usual.burn(Quantity.WEIGHT, 0));
    }

    Measure measure(Linear sum) {
        return new Measure(filter.mean(sum), Math.sqrt(filter.variance(sum)));
    }

    /** The share of fuel that each of a group's states burns, if it is of one of these quantities and does not pass. */
    double[] burn(StateLayout group, Set<Quantity> quantities) {
        return group.each(slot ->
                quantities.contains(slot.state().quantity) && !slot.state().isPassing()
                        ? usual.burn(slot.state().quantity, slot.engine())
                        : 0);
    }

    void record(Tape tape) {
        filter.record(tape);
        routes.record(tape);
        lasting.record(tape);
        usual = usual.record(tape);
        recorded.record(tape);
        nominal.record(tape);
    }

    double fleetMean(ModelState state) {
        return filter.rootMeans()[model.fleet.index(state, 0)];
    }

    /** The standard deviation of the drag that one flight shows, given its other channels. */
    double dragScatter() {
        int[] channels = IntStream.range(0, Channel.count(model.engines())).toArray();
        return 1
                / Math.sqrt(new Whitener(recorded.covariance(channels))
                        .distance(Matrices.unit(channels.length, Channel.FUEL.index())));
    }

    /** What a tail's wrong readings add to the fuel that is measured. */
    double misread(double[] tail, Effects effects) {
        return model.effectOf(
                        model.tail,
                        model.tail.only(tail, state -> !FleetBaseline.BURNING.contains(state.quantity)),
                        effects,
                        1)[Channel.FUEL.index()];
    }
}
