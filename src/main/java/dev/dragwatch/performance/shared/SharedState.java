package dev.dragwatch.performance.shared;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.estimation.measurement.Measurements;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Linear;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.filter.TreeFilter;
import dev.dragwatch.performance.model.ChangeCause;
import dev.dragwatch.performance.model.ChangeCause.Hypothesis;
import dev.dragwatch.performance.model.Channel;
import dev.dragwatch.performance.model.DetectionSettings;
import dev.dragwatch.performance.model.Effects;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.FlightErrors;
import dev.dragwatch.performance.model.Hypotheses;
import dev.dragwatch.performance.model.LastingErrors;
import dev.dragwatch.performance.model.ModelState;
import dev.dragwatch.performance.model.Observation;
import dev.dragwatch.performance.model.Quantity;
import dev.dragwatch.performance.model.StateLayout;
import dev.dragwatch.performance.model.TypeModel;
import dev.dragwatch.performance.model.UsualFlight;
import dev.dragwatch.phases.Measurement;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What all the tails of a subfleet share: the model, the filter, the routes, and what has been learnt of the errors. */
public final class SharedState {
    /** The usual flight is learnt from up to this many a day. */
    private static final int USUAL_FLIGHTS = 16;

    public final TypeModel model;
    public final DetectionSettings settings;
    public final TreeFilter filter;
    public final Routes routes;
    public final LastingErrors lasting;
    public final ModelFit fit = new ModelFit();

    private final UsualFlight usualFlight;
    private final Map<FlightErrors.Kind, FlightErrors> errors = new LinkedHashMap<>();

    // These follow from the usual flight.
    private Effects usual;
    private Hypotheses hypotheses;
    private List<Hypothesis> tailCauses;
    private final Map<FuelPart, double[]> tailBurns = new EnumMap<>(FuelPart.class);

    public SharedState(AircraftType type, DetectionSettings settings) {
        this.settings = settings;
        model = new TypeModel(type);
        filter = new TreeFilter(model.rootVariances(), model.route.size());
        routes = new Routes(filter, model.route);
        lasting = new LastingErrors(model.tail);
        usualFlight = new UsualFlight(model);
        refresh();
        FlightErrors.Kind.ALL.forEach(kind -> errors.put(kind, new FlightErrors(usual, kind.nominalWeight())));
    }

    /** As on the mean of the latest flights. */
    public Effects usual() {
        return usual;
    }

    public Hypotheses hypotheses() {
        return hypotheses;
    }

    public List<Hypothesis> tailCauses() {
        return tailCauses;
    }

    /** The odds at which a fault is accepted: the faults that are expected in a year, for each false one that is allowed. */
    public double logOddsForAFault() {
        double faultsAYear = ModelState.YEAR_DAYS
                * tailCauses.stream()
                        .filter(each -> !each.faults().isEmpty())
                        .mapToDouble(Hypothesis::daily)
                        .sum();
        return StrictMath.log(Math.max(1, faultsAYear / settings.falseAlarmsPerTailYear()));
    }

    /** What one unit of a fault adds to a tail's states. */
    public double[] direction(FaultMode mode) {
        return hypotheses.direction(mode);
    }

    /** The direction in a tail's states that looks the same as a jump of the fleet's or a route's. */
    public double[] inTail(ChangeCause cause) {
        return switch (cause.subject()) {
            case WEIGHT -> direction(FaultMode.of(FaultMode.Kind.WEIGHT));
            case HEATING_VALUE ->
                model.tail.each(slot -> slot.state() == ModelState.CONSUMPTION
                        ? 1
                        : slot.state() == ModelState.EXHAUST_PROBE ? -usual.exhaustPerFlow() : 0);
            case CONSUMPTION -> model.tail.along(ModelState.CONSUMPTION, 0, 1);
            case STABILISER -> model.tail.along(ModelState.STABILISER, 0, 1);
            default -> model.tail.along(cause.isDrift() ? ModelState.DRAG_DRIFT : ModelState.DRAG, 0, 1);
        };
    }

    /** At a flight's own conditions. */
    public Effects effects(Measurements measured, Observation flight, boolean nominalWeight) {
        return usualFlight.effectsAt(
                measured.climb(),
                flight,
                nominalWeight
                        ? usual(true)
                        : usual.withWeight(usualFlight.effectOfWeight(measured, flight, filter.rootMeans())));
    }

    /** The usual effects, for a flight whose weight is nominal or recorded. */
    public Effects usual(boolean nominalWeight) {
        return nominalWeight ? usual.withLoad(usualErrors(true).effectOfLoad(usual.burn(Quantity.WEIGHT, 0))) : usual;
    }

    public FlightErrors errors(FlightErrors.Kind kind) {
        return Objects.requireNonNull(errors.get(kind));
    }

    /** Those of the source that most flights have come from. */
    public FlightErrors usualErrors(boolean nominalWeight) {
        FlightErrors most = errors(new FlightErrors.Kind(Measurement.Origin.RECORDING, nominalWeight));
        for (Map.Entry<FlightErrors.Kind, FlightErrors> each : errors.entrySet()) {
            most = each.getKey().nominalWeight() == nominalWeight
                            && each.getValue().flights() > most.flights()
                    ? each.getValue()
                    : most;
        }
        return most;
    }

    /** Takes in the errors that have been noted, and some of the day's flights. */
    public void learn(List<UsualFlight.Sample> flights) {
        errors.values().forEach(FlightErrors::learn);
        int count = Math.min(USUAL_FLIGHTS, flights.size());
        usualFlight.add(
                IntStream.range(0, count)
                        .mapToObj(i -> flights.get(i * flights.size() / count))
                        .toList(),
                filter.rootMeans());
        refresh();
    }

    public Measure measure(Linear sum) {
        return new Measure(filter.mean(sum), Math.sqrt(filter.variance(sum)));
    }

    /** As it is reported: with a wider error where the model does not fit. */
    public Measure stated(Measure measure) {
        return new Measure(measure.value(), measure.error() * fit.widening());
    }

    /** The share of fuel that each of a group's states burns, if it is of this part and does not pass. */
    public double[] burn(StateLayout group, FuelPart part) {
        return group.each(
                slot -> part.has(slot.state().quantity) && !slot.state().isPassing()
                        ? usual.burn(slot.state().quantity, slot.engine())
                        : 0);
    }

    /** Of a tail's states. They are not to be changed. */
    public double[] burn(FuelPart part) {
        return Objects.requireNonNull(tailBurns.get(part));
    }

    public double fleetMean(ModelState state) {
        return filter.rootMeans()[model.fleet.index(state, 0)];
    }

    /** The standard deviation of the drag that one flight shows, given its other channels. */
    public double dragScatter() {
        int count = Channel.count(model.engines());
        return usualErrors(false)
                .weigh(new double[count], usual.of(Quantity.DRAG, 0))
                .error();
    }

    public void record(Codec codec) {
        filter.record(codec);
        routes.record(codec);
        lasting.record(codec);
        fit.record(codec);
        usualFlight.record(codec);
        errors.values().forEach(each -> each.record(codec));
        if (codec.isReading()) {
            refresh();
        }
    }

    private void refresh() {
        usual = usualFlight.effects(lasting.exhaustPerFlow());
        hypotheses = new Hypotheses(model, usualFlight, lasting);
        tailCauses = hypotheses.of(model.tail);
        Stream.of(FuelPart.values()).forEach(part -> tailBurns.put(part, burn(model.tail, part)));
    }
}
