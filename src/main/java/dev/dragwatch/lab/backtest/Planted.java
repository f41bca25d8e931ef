package dev.dragwatch.lab.backtest;

import dev.dragwatch.advice.FindingSubject;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Units;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.estimation.measurement.EngineSummary;
import dev.dragwatch.estimation.measurement.Witnesses;
import dev.dragwatch.lab.detection.Trial;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.model.FlownFlight;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A fault that is added to copies of real results. Its size is in percent of the aircraft's fuel, of one engine's flow, or of the weight. */
record Planted(Kind kind, double sizePct) {
    static final List<Planted> ALL = Stream.concat(
                    DoubleStream.of(0.5, 1, 1.2, 1.5, 2, 2.5, 3).mapToObj(size -> new Planted(Kind.DRAG_STEP, size)),
                    Stream.of(
                            new Planted(Kind.DRAG_DRIFT, 2),
                            new Planted(Kind.ENGINE_STEP, 2.5),
                            new Planted(Kind.WEIGHT, 2),
                            new Planted(Kind.DRAG_WITH_SIDE_EFFECTS, 1.5),
                            new Planted(Kind.DRAG_WITH_SIDE_EFFECTS, 2.5),
                            new Planted(Kind.ENGINE_WITH_SIDE_EFFECTS, 2.5)))
            .toList();

    /** A worn engine's exhaust is about 8 K hotter for each percent of flow, at 850 K. */
    private static final double EXHAUST_PER_FLOW = 0.94;

    /** What goes wrong. */
    enum Kind {
        DRAG_STEP,
        DRAG_DRIFT,
        ENGINE_STEP,
        WEIGHT,
        DRAG_WITH_SIDE_EFFECTS,
        ENGINE_WITH_SIDE_EFFECTS
    }

    /** {@code grown} is the share of its size that it has reached. Its side effects are drawn anew for each tail and onset. */
    FlownFlight addTo(FlownFlight flight, double grown, AircraftType type, LocalDate onset) {
        double size = grown * sizePct / 100;
        CruiseSummary cruise = Objects.requireNonNull(flight.cruise());
        SplittableRandom random = new SplittableRandom(flight.tail().hashCode() * 100_003L + onset.toEpochDay());
        DoubleSupplier sideEffect = () -> random.nextBoolean() ? sizePct * random.nextGaussian() : 0;
        return switch (kind) {
            // More drag leaves each engine's flow for its power as it was.
            case DRAG_STEP, DRAG_DRIFT -> Trial.changed(flight, 1 + size, CruiseSummary::engines);
            case DRAG_WITH_SIDE_EFFECTS ->
                trimmed(
                        Trial.changed(
                                flight,
                                1
                                        + size
                                        + 0.0015
                                                * sideEffect.getAsDouble()
                                                * (cruise.mach() - type.designMach() - 0.02)
                                                / 0.02,
                                CruiseSummary::engines),
                        sideEffect);
            case ENGINE_STEP -> thirstier(flight, size, type, 0, 0);
            case ENGINE_WITH_SIDE_EFFECTS ->
                thirstier(flight, size, type, 0.0012 * sideEffect.getAsDouble(), 0.005 * sideEffect.getAsDouble());
            // The aircraft flew as it did, and its load sheet says less.
            case WEIGHT -> flight.with(flight.measurements().heavierBy(-cruise.mass() * size / (1 + size), type));
        };
    }

    /** Engine 1, whose fan speed and exhaust temperature also move by these shares. */
    private static FlownFlight thirstier(
            FlownFlight flight, double size, AircraftType type, double fanSpeed, double exhaust) {
        return Trial.changed(
                flight,
                1 + size / type.engines(),
                own -> Stream.concat(
                                own.engines().stream()
                                        .limit(1)
                                        .map(first -> new EngineSummary(
                                                first.correctedFuelFlow() * (1 + size),
                                                first.correctedN1() * (1 + fanSpeed),
                                                first.epr(),
                                                first.correctedEgt() * (1 + EXHAUST_PER_FLOW * size + exhaust),
                                                first.correctedPower() * Math.pow(1 + fanSpeed, 3))),
                                own.engines().stream().skip(1))
                        .toList());
    }

    /** With its angle of attack and its trim moved, by so many degrees for each unit of a side effect. */
    private static FlownFlight trimmed(FlownFlight flight, DoubleSupplier sideEffect) {
        CruiseSummary cruise = Objects.requireNonNull(flight.cruise());
        Witnesses was = cruise.witnesses();
        Witnesses moved = new Witnesses(
                was.gravity(),
                was.angleOfAttack() + 0.045 * Units.DEGREE * sideEffect.getAsDouble(),
                was.stabiliser() + 0.1 * Units.DEGREE * sideEffect.getAsDouble(),
                was.aileron() + 0.3 * Units.DEGREE * sideEffect.getAsDouble(),
                was.rudder() + 0.2 * Units.DEGREE * sideEffect.getAsDouble(),
                was.wind(),
                was.route());
        return flight.with(cruise.with(moved));
    }

    boolean isNamedBy(Recommendation finding) {
        return switch (kind) {
            case DRAG_STEP, DRAG_WITH_SIDE_EFFECTS -> finding.cause() == Recommendation.Cause.AIRFRAME;
            case DRAG_DRIFT ->
                finding.cause() == Recommendation.Cause.AIRFRAME && finding.pattern() == ChangePattern.DRIFT;
            case ENGINE_STEP, ENGINE_WITH_SIDE_EFFECTS ->
                finding.subject() == FindingSubject.ENGINE && finding.engines().equals(List.of(1));
            case WEIGHT -> finding.subject() == FindingSubject.WEIGHT;
        };
    }
}
