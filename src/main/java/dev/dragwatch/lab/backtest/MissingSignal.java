package dev.dragwatch.lab.backtest;

import dev.dragwatch.advice.Checklist;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.lab.simulation.Fault;
import dev.dragwatch.lab.simulation.FlightResults;
import dev.dragwatch.lab.simulation.Scenario;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.monitor.MonitorSettings;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TypeMonitor;
import dev.dragwatch.performance.SubfleetDay;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.model.FlownFlight;
import dev.dragwatch.performance.model.PowerGauge;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A signal that most of a subfleet's flights lack, and what it would give. No flight can show that, so it is measured on a simulated
 * airline of the same size that lacks the same signals, with and without this one.
 */
record MissingSignal(String subfleet, World.Omission signal, Precision without, Precision with) {
    private static final int MOST_TAILS = 12;
    private static final int TRIAL_DAY = 31;
    private static final int DAYS = 35;
    private static final int FLIGHTS_PER_DAY = 4;

    /** Half the width of the 95 % intervals, in points: of a change in drag after 20 flights, and of a tail's level. */
    record Precision(double changePct, double levelPct) {}

    /** The one that would help most comes first. */
    static List<MissingSignal> of(OwnFleet fleet) {
        List<FlownFlight> flights =
                fleet.flights.values().stream().flatMap(List::stream).toList();
        List<World.Omission> missing = Stream.of(World.Omission.values())
                .filter(signal -> 2
                                * flights.stream()
                                        .filter(flight -> lacks(flight, signal, fleet.subfleet.type()))
                                        .count()
                        > flights.size())
                .toList();
        if (missing.isEmpty()) {
            return List.of();
        }
        Precision now = simulate(fleet, missing);
        return missing.stream()
                .map(signal -> new MissingSignal(
                        fleet.subfleet.name(),
                        signal,
                        now,
                        simulate(
                                fleet,
                                missing.stream()
                                        .filter(other -> other != signal)
                                        .toList())))
                .sorted(Comparator.comparingDouble(each -> -each.gainPct()))
                .toList();
    }

    double gainPct() {
        return without.changePct - with.changePct + without.levelPct - with.levelPct;
    }

    String title() {
        return switch (signal) {
            case ATTITUDE -> "Pitch";
            case POSITION -> "Latitude and longitude";
            case TRIM -> "Stabiliser, aileron and rudder";
            case EXHAUST -> "Exhaust temperature";
            case FAN_SPEED -> "N1 or EPR";
            case WEIGHT -> "Gross weight or load sheets";
        };
    }

    String use() {
        return switch (signal) {
            case ATTITUDE -> "Lift then weighs the aircraft, which tells drag from unlisted weight.";
            case POSITION -> "Each route's own error can then be taken out.";
            case TRIM -> "The inspection list then starts at the surface that has moved.";
            case EXHAUST -> "It tells a thirsty engine from a flow meter, and wear from the fuel.";
            case FAN_SPEED -> "It tells the airframe from the engines. Without it, every cause is undetermined.";
            case WEIGHT -> "Without it, a factor holds the tail's mean load.";
        };
    }

    private static boolean lacks(FlownFlight flight, World.Omission signal, AircraftType type) {
        CruiseSummary cruise = Objects.requireNonNull(flight.cruise());
        return switch (signal) {
            case ATTITUDE -> Double.isNaN(cruise.witnesses().angleOfAttack());
            case POSITION -> cruise.witnesses().route() == null;
            case TRIM ->
                DoubleStream.of(
                                cruise.witnesses().stabiliser(),
                                cruise.witnesses().aileron(),
                                cruise.witnesses().rudder())
                        .allMatch(Double::isNaN);
            case EXHAUST -> cruise.engines().stream().allMatch(engine -> Double.isNaN(engine.correctedEgt()));
            case FAN_SPEED -> PowerGauge.of(cruise.engines(), type.engines()) == PowerGauge.NONE;
            case WEIGHT -> flight.nominalMass();
        };
    }

    private static Precision simulate(OwnFleet fleet, List<World.Omission> missing) {
        World world = World.AIRLINE;
        for (World.Omission signal : missing) {
            world = world.without(signal);
        }
        Scenario scenario = new Scenario(
                fleet.subfleet.designator(),
                Math.min(MOST_TAILS, fleet.tails().size()),
                LocalDate.EPOCH,
                DAYS,
                FLIGHTS_PER_DAY,
                60,
                0,
                1,
                List.of(new Fault(1, Fault.Kind.TRIAL, 0, TRIAL_DAY, 0)),
                world);
        FlightResults results = new FlightResults(scenario, fleet.subfleet.type());
        TypeMonitor monitor = TypeMonitor.start(results.fleet(), null, MonitorSettings.DEFAULTS);
        for (int day = 1; day <= DAYS; day++) {
            monitor.advance(new SubfleetDay(scenario.date(day), results.flights(day), results.events(day), List.of()));
        }
        List<TailVerdict> tails =
                monitor.verdict(scenario.lastDay(), Checklist.builtIn(), false).tails();
        return new Precision(
                tails.get(0).trials().stream()
                        .mapToDouble(effect ->
                                100 * Estimate.NORMAL_95 * effect.change().error())
                        .findFirst()
                        .orElse(Double.NaN),
                tails.stream()
                        .flatMap(tail -> Stream.ofNullable(tail.fuel()))
                        .mapToDouble(level -> (level.highPct() - level.lowPct()) / 2)
                        .average()
                        .orElseThrow());
    }
}
