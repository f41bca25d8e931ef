package dev.dragwatch.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.Recordings;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.cruise.Segment;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.estimation.measurement.Witnesses;
import dev.dragwatch.input.Names;
import dev.dragwatch.phases.Phase;
import dev.dragwatch.phases.Timeline;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.FlightReader;
import dev.dragwatch.recording.Signal;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real flights. The expected values come from a separate energy balance. */
class NasaFlightsTest {
    private static final AircraftType TYPE = Flights.type("RJ1H");
    private static final Map<String, Flight> FLIGHTS = new HashMap<>();

    private static Flight flight(String name) {
        return FLIGHTS.computeIfAbsent(
                name,
                file -> Flights.read(
                                Flights.reader(List.of(
                                        Flights.aircraft("652", "RJ1H", 31_000.0),
                                        Flights.aircraft("666", "RJ1H", 31_000.0))),
                                Recordings.path("dashlink/" + file))
                        .flight());
    }

    private static double deviationPct(Flight flight) {
        return 100 * Flights.ANALYSER.analyse(flight, TYPE).result().cruise().fuelDeviation();
    }

    private static Flight changed(Flight flight, Signal signal, DoubleUnaryOperator change) {
        return Flights.with(
                flight, signal, Arrays.stream(flight.get(signal)).map(change).toArray());
    }

    @Test
    void giveTheExpectedStatusesAndDeviations() throws IOException {
        List<Map<String, String>> rows = Recordings.table("dashlink/expected.csv");
        assertThat(rows).hasSize(5);
        for (Map<String, String> row : rows) {
            FlightResult result =
                    Flights.ANALYSER.analyse(flight(row.get("file")), TYPE).result();
            assertThat(Names.label(result.status())).as(row.get("file")).isEqualTo(row.get("status"));
            if (result.cruise() != null) {
                assertThat(100 * result.cruise().fuelDeviation())
                        .as(row.get("file"))
                        .isCloseTo(
                                Double.parseDouble(row.get("fuel_deviation_pct")),
                                within(Double.parseDouble(row.get("tolerance"))));
            }
        }
    }

    @Test
    void aCruiseWithAntiIceSaysSo() {
        assertThat(Flights.ANALYSER
                        .analyse(flight("652200111141403.csv.gz"), TYPE)
                        .result()
                        .reason())
                .contains("anti-ice on");
    }

    /** The two flights of tail 652 meet at Minneapolis, at 44.9°N 93.2°W. */
    @Test
    void theWitnessesAreRead() {
        CruiseSummary inbound = Flights.ANALYSER
                .analyse(flight("652200111131616.csv.gz"), TYPE)
                .result()
                .cruise();
        Witnesses outbound = Flights.ANALYSER
                .analyse(flight("652200111151348.csv.gz"), TYPE)
                .result()
                .cruise()
                .witnesses();
        RouteEnds.Position airport = new RouteEnds.Position(44.88 * Units.DEGREE, -93.22 * Units.DEGREE);
        assertThat(List.of(inbound.witnesses().route().last(), outbound.route().first()))
                .allMatch(end -> end.distance(airport) < 5000);
        assertThat(outbound.angleOfAttack() / Units.DEGREE).isBetween(1.0, 4.0);
        assertThat(List.of(outbound.aileron(), outbound.rudder())).allMatch(Double::isFinite);
        assertThat(inbound.engines())
                .hasSize(4)
                .allMatch(engine -> engine.correctedEgt() > 700 && engine.correctedEgt() < 1100);
    }

    /** 3 % of a flow that is up to 3 % over the book is 3.1 points; a pull towards the starting values would read less. */
    @ParameterizedTest
    @ValueSource(strings = {"652200111131616.csv.gz", "652200111151348.csv.gz", "666200402020631.mat"})
    void addedFuelFlowIsReadInFull(String name) {
        Flight flight = flight(name);
        assertThat(deviationPct(changed(flight, Signal.FUEL_FLOW_TOTAL, flow -> 1.03 * flow)) - deviationPct(flight))
                .isCloseTo(3.1, within(0.3));
    }

    /** Left in, 0.03 g would be half of the drag. */
    @ParameterizedTest
    @ValueSource(strings = {"652200111131616.csv.gz", "652200111151348.csv.gz", "666200402020631.mat"})
    void anAccelerometerOffsetIsRemoved(String name) {
        Flight flight = flight(name);
        assertThat(deviationPct(changed(flight, Signal.LONGITUDINAL_ACCELERATION, ax -> ax + 0.03 * Units.G)))
                .isCloseTo(deviationPct(flight), within(0.3));
    }

    /** The fast form is algebra on the literal one, so only the finite differences' truncation and rounding may part them. */
    @Test
    void theFastEstimatorEqualsTheLiteralOneEverySecond() {
        List<SegmentAnalysis> segments =
                Flights.ANALYSER.analyse(flight("666200402020631.mat"), TYPE).segments();
        assertThat(segments).isNotEmpty();
        for (SegmentAnalysis segment : segments) {
            Trace literal = Estimator.literal().run(segment.calibration().observations(), segment.tuning());
            for (int j = 0; j < Coefficients.COUNT; j++) {
                assertThat(segment.trace().values()[j]).containsExactly(literal.values()[j], within(1e-8));
            }
        }
    }

    /** The minutes are read from each flight's plot of altitude, to within one. */
    @ParameterizedTest
    @CsvSource({
        "652200111131616.csv.gz, 6, 20, 29, 61",
        "652200111141225.csv.gz, 8, 17, 25, 40",
        "652200111141403.csv.gz, 24, 39, 62, 77",
        "652200111151348.csv.gz, 15, 25, 40, 61",
        "666200402020631.mat, 11, 33, 80, 102"
    })
    void thePhasesAreThoseOfThePlots(
            String file, double takeOff, double topOfClimb, double topOfDescent, double landing) {
        FlightReader reader = Flights.reader(List.of(Flights.aircraft(file.substring(0, 3), "RJ1H", 31_000.0)));
        Timeline timeline = Flights.analyse(Flights.read(reader, Recordings.path("dashlink/" + file)))
                .timeline();
        Segment cruise = timeline.of(Phase.CRUISE).get(0);
        assertThat(IntStream.of(
                                timeline.of(Phase.CLIMB).get(0).start(),
                                cruise.start(),
                                cruise.end(),
                                timeline.of(Phase.APPROACH).get(0).end())
                        .mapToDouble(second -> second / 60.0)
                        .toArray())
                .containsExactly(new double[] {takeOff, topOfClimb, topOfDescent, landing}, within(1.0));
    }
}
