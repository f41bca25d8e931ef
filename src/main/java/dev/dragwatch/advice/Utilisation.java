package dev.dragwatch.advice;

import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.performance.estimate.TailLevels.PhaseLevel;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.model.FlownFlight;
import dev.dragwatch.phases.Phase;
import dev.dragwatch.phases.Trip;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A tail's recent fuel, over a year. Days on the ground count once it has flown again. */
public final class Utilisation {
    /** A day's weight falls to a third in 60 days. */
    private static final double DAILY_DECAY = 1 - 1.0 / 60;

    private static final double YEAR_DAYS = 365.25;

    private static final double CRUISE_FLIGHTS = 30;
    private static final double TAXI_FLIGHTS = 100;
    private static final List<Phase> PHASES = List.of(Phase.values());

    /** With flaps and gear out, the clean airframe has about half the drag. */
    private static final double APPROACH_PER_DRAG = 0.5;

    private @Nullable LocalDate last;
    private double days;
    private double fuel;
    private double mass;
    private double cruiseFuelFlow;

    /** The part of the fuel that is known to be each phase's, in their order. */
    private double[] ofPhases = new double[PHASES.size()];

    // The latest flights' taxi.
    private double taxiFuel;
    private double taxiSeconds;

    public void add(LocalDate day, FlownFlight flight) {
        double fuelBurnt = flight.fuelBurnt();
        CruiseSummary cruise = flight.cruise();
        if (cruise != null) {
            double weight = mass == 0 ? 1 : CRUISE_FLIGHTS;
            mass += (cruise.mass() - mass) / weight;
            cruiseFuelFlow += (cruise.fuelFlow() - cruiseFuelFlow) / weight;
        }
        long elapsed = last == null ? 1 : ChronoUnit.DAYS.between(last, day);
        double decay = StrictMath.pow(DAILY_DECAY, (double) elapsed);
        days = days * decay + (1 - decay) / (1 - DAILY_DECAY);
        fuel = fuel * decay + (fuelBurnt > 0 ? fuelBurnt : 0);

        Trip trip = flight.trip();
        Arrays.setAll(
                ofPhases, i -> ofPhases[i] * decay + (trip.fuelOf(PHASES.get(i)) > 0 ? trip.fuelOf(PHASES.get(i)) : 0));
        if (trip.fuelOf(Phase.TAXI) > 0) {
            taxiFuel += trip.fuelOf(Phase.TAXI) - taxiFuel / TAXI_FLIGHTS;
            taxiSeconds += trip.secondsOf(Phase.TAXI) - taxiSeconds / TAXI_FLIGHTS;
        }
        last = day;
    }

    public double yearlyFuel() {
        return days == 0 ? 0 : YEAR_DAYS * fuel / days;
    }

    /** What drag adds to all its fuel, for each unit that it adds in cruise. Fuel of no known phase counts as cruise. */
    public double perDrag(List<PhaseLevel> phases) {
        double spared = (1 - APPROACH_PER_DRAG) * ofPhases[PHASES.indexOf(Phase.APPROACH)]
                + phases.stream()
                        .mapToDouble(each -> (1 - each.perDrag()) * ofPhases[PHASES.indexOf(each.phase())])
                        .sum();
        return fuel > 0 ? 1 - spared / fuel : 1;
    }

    /** As it is taxied, also on one engine. */
    public OptionalDouble taxiFuelFlow() {
        return taxiSeconds > 0 ? OptionalDouble.of(taxiFuel / taxiSeconds) : OptionalDouble.empty();
    }

    /** In its latest cruises, or 0. */
    public double cruiseFuelFlow() {
        return cruiseFuelFlow;
    }

    /** The usual one in cruise, as it is recorded. */
    double mass() {
        return mass;
    }

    public void record(Codec codec) {
        last = codec.optional(last, LocalDate.EPOCH, codec::date);
        days = codec.number(days);
        fuel = codec.number(fuel);
        mass = codec.number(mass);
        cruiseFuelFlow = codec.number(cruiseFuelFlow);
        ofPhases = codec.vector(ofPhases);
        taxiFuel = codec.number(taxiFuel);
        taxiSeconds = codec.number(taxiSeconds);
    }
}
