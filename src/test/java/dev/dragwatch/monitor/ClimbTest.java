package dev.dragwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.advice.FindingSubject;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.estimation.measurement.Measurements;
import dev.dragwatch.factors.phases.PhaseFactor;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.phases.IdleSummary;
import dev.dragwatch.phases.Phase;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the climb adds to the model. A level is held to 0.45 points, which is twice its standard error. */
class ClimbTest {
    private static Story bare(long seed, String... faults) {
        return Story.airline(
                world -> world.without(World.Omission.ATTITUDE).without(World.Omission.TRIM), 45, seed, faults);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void withNoPitchItTellsDragFromWeight(long seed) {
        Story story = bare(seed, "1:drag-step:2:22", "2:weight:2.5:26");

        assertThat(story.finding(1, 45).subject()).isEqualTo(FindingSubject.AIRFRAME);
        assertThat(story.finding(2, 45).subject()).isEqualTo(FindingSubject.WEIGHT);
    }

    @Test
    void withNoGaugeEitherThirstyEnginesAreNoWeight() {
        assertThat(bare(4, "1:engines:2.5:22")
                        .eachFlight(Story::withoutGauges)
                        .finding(1, 45)
                        .cause())
                .isEqualTo(Recommendation.Cause.UNDETERMINED);
    }

    @Test
    void flightsWithNoCruiseCountThroughTheirClimbs() {
        Story story = Story.airline(world -> world, 40, 5, "1:drag-step:4:25")
                .eachFlight(flight -> flight.tail().equals("XA-001") && Story.dayOf(flight) > 20
                        ? flight.with(Measurements.of(flight.measurements().climb()))
                        : flight);
        double before = story.tail(1, 24).fuel().pct();

        TailVerdict tail = story.restored().tail(1, 40);

        assertThat(List.of(tail.flights(), tail.acceptedFlights())).containsExactly(160, 80);
        assertThat(tail.recommendations()).hasSize(1);
        // A climb cannot say whether drag or the engines burn its fuel, and those differ by half in cruise.
        assertThat(tail.fuel().pct() - before).isBetween(2.0, 4.5);
    }

    @Test
    void aWildClimbCostsTheCruiseNothing() {
        SplittableRandom random = new SplittableRandom(6);
        Story wild = Story.airline(world -> world, 30, 6)
                .eachFlight(flight -> random.nextInt(10) == 0
                        ? flight.with(flight.measurements().climb().times(1.1))
                        : flight);
        TypeVerdict sound = Story.airline(world -> world, 30, 6).on(30);

        assertThat(wild.on(30).recommendations()).isEmpty();
        assertThat(wild.on(30).tails())
                .zipSatisfy(
                        sound.tails(),
                        (one, other) -> assertThat(one.fuel().pct())
                                .isCloseTo(other.fuel().pct(), within(0.2)));
    }

    @Test
    void dragCostsAClimbLessThanAnEngineDoes() {
        Story story = Story.airline(world -> world, 40, 7, "1:drag-step:3:22", "2:engines:3:22");
        List<TailVerdict> before = story.on(21).tails();
        IntToDoubleFunction rise =
                tail -> story.tail(tail, 40).phases().of(Phase.CLIMB).pct()
                        - before.get(tail - 1).phases().of(Phase.CLIMB).pct();

        // Drag is about half of the simulated climb's thrust.
        assertThat(rise.applyAsDouble(1)).isCloseTo(1.6, within(0.45));
        assertThat(rise.applyAsDouble(2)).isCloseTo(3, within(0.45));
        assertThat(story.tail(1, 40).phases().factors())
                .extracting(PhaseFactor::ground)
                .containsExactly(
                        PhaseFactor.Ground.MEASURED,
                        PhaseFactor.Ground.MODEL,
                        PhaseFactor.Ground.MODEL,
                        PhaseFactor.Ground.MODEL);
    }

    /** Tail n idles n % high. The air's warmth moves all alike, and a third of the flights show one engine. */
    @Test
    void eachEnginesIdleIsItsOwn() {
        SplittableRandom random = new SplittableRandom(8);
        Story story = new Story(5, 30, 8).eachFlight(flight -> {
            double kelvins = 288 + 10 * random.nextGaussian();
            double flow =
                    0.1 * (1 + Integer.parseInt(flight.tail().substring(3)) / 100.0) * (1 + (kelvins - 288) / 1000);
            return flight.with(new IdleSummary(
                    Phase.TAXI,
                    200,
                    0,
                    0,
                    kelvins,
                    List.of(
                            flow * (1.02 + 0.005 * random.nextGaussian()),
                            random.nextInt(3) == 0 ? Double.NaN : flow * (0.98 + 0.005 * random.nextGaussian())),
                    1,
                    0));
        });
        story.on(15);

        for (int tail = 1; tail <= 5; tail++) {
            assertThat(story.restored()
                            .tail(tail, 30)
                            .phases()
                            .of(Phase.TAXI)
                            .estimate()
                            .pct())
                    .isCloseTo(tail - 3, within(0.45));
        }
    }
}
