package dev.dragwatch.lab.backtest;

import dev.dragwatch.advice.FindingSubject;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.estimation.EngineSummary;
import dev.dragwatch.lab.detection.Trial;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.model.FlownFlight;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A fault that is added to copies of real results. Its size is in percent of the aircraft's fuel, of one engine's flow, or of the weight. */
record Planted(Kind kind, double sizePct) {
    static final List<Planted> ALL = Stream.concat(
                    DoubleStream.of(0.5, 1, 1.2, 1.5, 2, 2.5, 3).mapToObj(size -> new Planted(Kind.DRAG_STEP, size)),
                    Stream.of(
                            new Planted(Kind.DRAG_DRIFT, 2),
                            new Planted(Kind.ENGINE_STEP, 2.5),
                            new Planted(Kind.WEIGHT, 2)))
            .toList();

    /** A worn engine's exhaust is about 8 K hotter for each percent of flow, at 850 K. */
    private static final double EXHAUST_PER_FLOW = 0.94;

    /** What goes wrong. */
    enum Kind {
        DRAG_STEP,
        DRAG_DRIFT,
        ENGINE_STEP,
        WEIGHT
    }

    /** {@code grown} is the share of its size that it has reached. */
    FlownFlight addTo(FlownFlight flight, double grown, AircraftType type) {
        double size = grown * sizePct / 100;
        CruiseSummary cruise = Objects.requireNonNull(flight.cruise());
        return switch (kind) {
            // More drag leaves each engine's flow for its power as it was.
            case DRAG_STEP, DRAG_DRIFT -> Trial.changed(flight, 1 + size, CruiseSummary::engines);
            case ENGINE_STEP ->
                Trial.changed(
                        flight,
                        1 + size / type.engines(),
                        own -> Stream.concat(
                                        own.engines().stream()
                                                .limit(1)
                                                .map(first -> new EngineSummary(
                                                        first.correctedFuelFlow() * (1 + size),
                                                        first.correctedN1(),
                                                        first.epr(),
                                                        first.correctedEgt() * (1 + EXHAUST_PER_FLOW * size))),
                                        own.engines().stream().skip(1))
                                .toList());
            // The aircraft flew as it did, and its load sheet says less.
            case WEIGHT ->
                new FlownFlight(
                        flight.tail(),
                        flight.start(),
                        flight.fuelBurnt(),
                        cruise.heavierBy(-cruise.mass() * size / (1 + size), type),
                        flight.nominalMass());
        };
    }

    boolean isNamedBy(Recommendation finding) {
        return switch (kind) {
            case DRAG_STEP -> finding.cause() == Recommendation.Cause.AIRFRAME;
            case DRAG_DRIFT ->
                finding.cause() == Recommendation.Cause.AIRFRAME && finding.pattern() == ChangePattern.DRIFT;
            case ENGINE_STEP ->
                finding.subject() == FindingSubject.ENGINE && finding.engines().equals(List.of(1));
            case WEIGHT -> finding.subject() == FindingSubject.WEIGHT;
        };
    }
}
