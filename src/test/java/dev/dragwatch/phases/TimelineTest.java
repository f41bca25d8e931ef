package dev.dragwatch.phases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Flights are drawn from their corners, so each phase's time and fuel are known by arithmetic. */
class TimelineTest {
    /** Second, height, speed and each engine's flow. It taxis in on one engine, and holds from second 3400 to 3760. */
    private static final double[][] CORNERS = {
        {0, 100, 0, 0},
        {60, 100, 0, 0.1},
        {400, 100, 5, 1},
        {440, 100, 80, 0.8},
        {1000, 6000, 180, 0.4},
        {1100, 6000, 180, 0.8},
        {1600, 10_000, 230, 0.3},
        {2800, 10_000, 230, 0.05},
        {3400, 3000, 120, 0.25},
        {3760, 3000, 120, 0.06},
        {4060, 1214, 100, 0.2},
        {4300, 300, 70, 0.2},
        {4330, 300, 14, 0.1},
        {4630, 300, 0, 0},
        {4700, 300, 0, 0}
    };

    private static Flight flight(int from, int to, Signal... lacking) {
        Map<Signal, double[]> signals = new EnumMap<>(Signal.class);
        BiConsumer<Signal, IntToDoubleFunction> put = (signal, at) ->
                signals.put(signal, IntStream.range(from, to).mapToDouble(at).toArray());
        put.accept(Signal.PRESSURE_ALTITUDE, t -> between(t, 1));
        put.accept(Signal.GROUND_SPEED, t -> between(t, 2));
        put.accept(Signal.TRUE_AIRSPEED, t -> between(t, 2) < 25 ? Double.NaN : between(t, 2));
        put.accept(Signal.HEADING, t -> Math.toRadians(Math.max(0, Math.min(t, 3760) - 3400)) % (2 * Math.PI));
        put.accept(Signal.FUEL_FLOW_1, t -> CORNERS[corner(t)][3]);
        put.accept(Signal.FUEL_FLOW_2, t -> t < 4330 ? CORNERS[corner(t)][3] : Double.NaN);
        put.accept(Signal.FUEL_FLOW_TOTAL, t -> t < 4330 ? 2 * CORNERS[corner(t)][3] : Double.NaN);
        Stream.of(lacking).forEach(signals::remove);
        return new Flight(to - from, signals);
    }

    private static int corner(int second) {
        return (int) Stream.of(CORNERS).filter(corner -> corner[0] <= second).count() - 1;
    }

    private static double between(int second, int column) {
        double[] before = CORNERS[corner(second)];
        double[] after = CORNERS[corner(second) + 1];
        return before[column] + (after[column] - before[column]) * (second - before[0]) / (after[0] - before[0]);
    }

    private static Trip trip(Flight flight) {
        return Timeline.of(flight).trip(flight);
    }

    /** A level is captured within 40 m, which is up to 7 s of a climb or a descent at each end. */
    @Test
    void aWholeFlightHasEveryPhase() {
        Trip trip = trip(flight(0, 4700));
        Map<Phase, Integer> seconds = Map.of(
                Phase.TAXI,
                640,
                Phase.CLIMB,
                1200,
                Phase.CRUISE,
                1200,
                Phase.DESCENT,
                900,
                Phase.HOLDING,
                360,
                Phase.APPROACH,
                270);
        seconds.forEach((phase, expected) ->
                assertThat(trip.secondsOf(phase)).as(phase.name()).isCloseTo(expected, within(15.0)));
        assertThat(trip.fuelOf(Phase.TAXI)).isCloseTo(340 * 0.2 + 300 * 0.1, within(0.5));
        assertThat(trip.fuel())
                .isCloseTo(
                        2
                                * (40
                                        + 560 * 0.8
                                        + 100 * 0.4
                                        + 500 * 0.8
                                        + 1200 * 0.3
                                        + 600 * 0.05
                                        + 360 * 0.25
                                        + 300 * 0.06
                                        + 270 * 0.2),
                        within(0.5));
    }

    @Test
    void withNoGroundSpeedOrHeadingTheTripIsTheSameAndNoHoldIsSeen() {
        Trip trip = trip(flight(0, 4700, Signal.GROUND_SPEED, Signal.HEADING));
        // The landing roll is then taken to last a usual time.
        assertThat(trip.fuel()).isCloseTo(trip(flight(0, 4700)).fuel(), within(5.0));
        assertThat(trip.parts()).doesNotContainKey(Phase.HOLDING).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource({
        "700, 4700, CRUISE DESCENT HOLDING APPROACH",
        "2000, 4700, DESCENT HOLDING APPROACH",
        "0, 3000, CLIMB CRUISE",
        "0, 2000, CLIMB",
        "0, 1400, ''",
        "1800, 2600, ''",
        "0, 390, ''"
    })
    void whatIsCutOffIsBlank(int from, int to, String whole) {
        Trip trip = trip(flight(from, to));
        assertThat(trip.parts().keySet().stream().map(Phase::name).collect(Collectors.joining(" ")))
                .isEqualTo(whole);
        assertThat(trip.fuel()).isNaN();
    }

    @Test
    void aLongGapInTheFlowBlanksItsPhaseAndTheTrip() {
        Flight flight = flight(0, 4700);
        Arrays.fill(flight.get(Signal.FUEL_FLOW_TOTAL), 2000, 2300, Double.NaN);
        assertThat(trip(flight).fuel()).isNaN();
        assertThat(trip(flight).parts()).doesNotContainKey(Phase.CRUISE).hasSize(5);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void anyCutAndAnyGapsGiveStretchesInOrder(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int trial = 0; trial < 12; trial++) {
            int from = random.nextBoolean() ? 0 : random.nextInt(4600);
            Flight flight = flight(from, random.nextInt(from + 1, 4701));
            for (Signal signal : List.of(Signal.PRESSURE_ALTITUDE, Signal.GROUND_SPEED, Signal.TRUE_AIRSPEED)) {
                int start = random.nextInt(flight.seconds());
                Arrays.fill(
                        flight.get(signal), start, Math.min(flight.seconds(), start + random.nextInt(900)), Double.NaN);
            }
            assertThat(Timeline.of(flight).stretches().stream()
                            .flatMap(each ->
                                    Stream.of(each.time().start(), each.time().end()))
                            .toList())
                    .isSorted()
                    .allMatch(second -> second <= flight.seconds());
        }
    }
}
