package dev.dragwatch.trend.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.estimation.Flights;
import dev.dragwatch.estimation.Witnesses;
import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.FleetModel;
import dev.dragwatch.trend.FlownFlight;
import dev.dragwatch.trend.Projection;
import dev.dragwatch.trend.ResidualSeries;
import dev.dragwatch.trend.TailHistory;
import dev.dragwatch.trend.change.ChangeSearch.Direction;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;

class ChangeSearchTest {
    private static final AircraftType TYPE =
            AircraftTypes.builtIn().find("A321").orElseThrow();

    /** Flights at one condition, under a model that has learnt nothing, so each has the same weight. */
    private static ResidualSeries series(double[] logs) {
        FleetModel model = new FleetModel(TYPE);
        TailHistory tail = new TailHistory();
        for (int i = 0; i < logs.length; i++) {
            model.add(
                    tail,
                    new FlownFlight(
                            "XA-001",
                            Instant.ofEpochSecond(3600L * i),
                            0,
                            new CruiseSummary(
                                    600,
                                    10_000,
                                    0.78,
                                    223,
                                    70_000,
                                    0.5,
                                    0.03,
                                    0.7,
                                    Math.expm1(logs[i]),
                                    List.of(),
                                    Flights.NO_SENSORS,
                                    Witnesses.NONE)),
                    cruise -> Double.NaN);
        }
        return tail.series(Projection.of(Channel.FUEL), model, Long.MAX_VALUE);
    }

    @Test
    void aChangeHasTheSizeThatOrdinaryRegressionGivesItsShape() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            int start = random.nextInt(10, 60);
            int length = random.nextBoolean() ? 1 : random.nextInt(40, 80);
            double size = random.nextBoolean() ? 0.02 : -0.02;
            double[] logs = IntStream.range(0, 150)
                    .mapToDouble(i -> size * Math.max(0, Math.min(1, (i - start + 1.0) / length))
                            + random.nextDouble(-0.002, 0.002))
                    .toArray();

            Change change = new ChangeSearch(series(logs))
                    .best(0, logs.length, 4, Direction.EITHER)
                    .orElseThrow();

            SimpleRegression reference = new SimpleRegression();
            IntStream.range(0, logs.length).forEach(i -> reference.addData(change.progress(i), logs[i]));
            // Flights are kept in single precision.
            assertThat(change.size(series(logs)).value()).isCloseTo(reference.getSlope(), within(1e-7));
            assertThat(Math.signum(change.score())).isEqualTo(Math.signum(size));
            if (length == 1) {
                assertThat(List.of(change.start(), change.end())).containsOnly(start);
            }
        }
    }

    @Test
    void aLongRampIsADriftWithItsCorners() {
        double[] logs = IntStream.range(0, 160)
                .mapToDouble(i -> 0.04 * Math.max(0, Math.min(1, (i - 39.0) / 90)))
                .toArray();
        Change change = new ChangeSearch(series(logs))
                .best(0, logs.length, 4, Direction.UP)
                .orElseThrow();
        // The corners are sought at every third flight.
        assertThat(change.start()).isCloseTo(40, within(2));
        assertThat(change.end()).isCloseTo(129, within(2));
    }

    @Test
    void aFallIsNoRise() {
        double[] logs =
                IntStream.range(0, 60).mapToDouble(i -> i < 30 ? 0 : -0.02).toArray();
        assertThat(new ChangeSearch(series(logs)).best(0, logs.length, 4, Direction.UP))
                .isEmpty();
    }
}
