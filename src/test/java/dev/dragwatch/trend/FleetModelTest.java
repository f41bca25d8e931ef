package dev.dragwatch.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.estimation.Flights;
import dev.dragwatch.estimation.Witnesses;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FleetModelTest {
    private static final AircraftType TYPE =
            AircraftTypes.builtIn().find("A321").orElseThrow();

    /** Four tails far apart on a curve far from the book, with one flight in thirty wrong by 20 %. */
    @Test
    void aTypeFarFromTheBookIsNormalisedToItsNoiseDespiteOutliers() {
        SplittableRandom random = new SplittableRandom(1);
        FleetModel model = new FleetModel(TYPE);
        List<TailHistory> tails = Stream.generate(TailHistory::new).limit(4).toList();
        for (int day = 0; day < 150; day++) {
            for (int tail = 0; tail < tails.size(); tail++) {
                double cl = random.nextDouble(0.42, 0.56) + 0.01 * tail;
                double mach = random.nextDouble(0.74, 0.8);
                double altitude = random.nextDouble(9000, 11_500);
                double isaDeviation = 5 * random.nextGaussian();
                double log = 0.4
                        + 0.03 * tail
                        + 0.8 * (cl - 0.5)
                        + 30 * Math.pow(mach - 0.77, 2)
                        + 0.002 * isaDeviation
                        + 0.005 * random.nextGaussian()
                        + (random.nextInt(30) == 0 ? 0.2 : 0);
                model.add(
                        tails.get(tail),
                        new FlownFlight(
                                "XA-001",
                                Instant.ofEpochSecond(86_400L * day),
                                0,
                                new CruiseSummary(
                                        600,
                                        altitude,
                                        mach,
                                        Atmosphere.standardTemperature(altitude) + isaDeviation,
                                        70_000,
                                        cl,
                                        0.03,
                                        0.7,
                                        Math.expm1(log),
                                        List.of(),
                                        Flights.NO_SENSORS,
                                        Witnesses.NONE)),
                        cruise -> Double.NaN);
            }
            model.learn(LocalDate.ofEpochDay(day), tails);
        }

        // A flight is measured from the mean of three sisters, and 300 degrees of freedom give that scatter to 4 %.
        assertThat(model.noise().scatter(Projection.of(Channel.FUEL)))
                .isCloseTo(0.005 * Math.sqrt(4.0 / 3), withinPercentage(12));
        ResidualSeries first = tails.get(0).series(Projection.of(Channel.FUEL), model, Long.MAX_VALUE);
        ResidualSeries last = tails.get(3).series(Projection.of(Channel.FUEL), model, Long.MAX_VALUE);
        Level difference = last.mean(0, last.size()).minus(first.mean(0, first.size()));
        Measure apart = last.measure(difference);
        assertThat(last.measure(difference.withOwnErrorsOnly()).error()).isLessThan(0.001);
        assertThat(apart.value()).isCloseTo(0.09, within(3 * apart.error()));
    }
}
