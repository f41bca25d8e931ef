package dev.dragwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.lab.detection.Trial;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.performance.estimate.LearntErrors;
import dev.dragwatch.performance.estimate.ModelCheck;
import dev.dragwatch.performance.estimate.ModelCheck.Aspect;
import dev.dragwatch.performance.estimate.ModelCheck.Outcome;
import dev.dragwatch.performance.model.FlownFlight;
import dev.dragwatch.report.tables.FitRow;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The model's checks on itself. */
class ModelFitTest {
    private static Story spoilt(ToDoubleFunction<FlownFlight> error) {
        return Story.airline(world -> world, 50, 80)
                .eachFlight(flight -> Trial.changed(flight, 1 + error.applyAsDouble(flight), CruiseSummary::engines));
    }

    private static double noise(long stream) {
        return new SplittableRandom(stream).nextGaussian();
    }

    @Test
    void theyHoldOnTheSimulatorWhateverItsFaults() {
        Story story = Story.airline(world -> world, 70, 80, "1:spoiler:2:30", "2:one-engine:3:40");
        assertThat(story.on(3).errors().checks())
                .extracting(ModelCheck::outcome)
                .containsOnly(Outcome.TOO_FEW);
        LearntErrors errors = story.on(70).errors();
        assertThat(errors.checks()).extracting(ModelCheck::outcome).containsOnly(Outcome.HOLDS);
        assertThat(errors.widening()).isEqualTo(1);
    }

    static Stream<Arguments> oneFailsAndIntervalsWidenWhereTheErrorsAreOfAKindThatItLacks() {
        ToDoubleFunction<FlownFlight> ofTailsDay =
                flight -> 0.01 * noise(flight.tail().hashCode() * 1000L + Story.dayOf(flight));
        ToDoubleFunction<FlownFlight> ofFleetsDay = flight -> 0.005 * noise(Story.dayOf(flight));
        ToDoubleFunction<FlownFlight> wild = flight -> noise(flight.start().getEpochSecond()) > 1.5 ? 0.08 : 0;
        return Stream.of(
                arguments(Aspect.FLIGHT_TO_FLIGHT, ofTailsDay),
                arguments(Aspect.TAIL_TO_TAIL, ofFleetsDay),
                arguments(Aspect.WILD_FLIGHTS, wild));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void oneFailsAndIntervalsWidenWhereTheErrorsAreOfAKindThatItLacks(
            Aspect aspect, ToDoubleFunction<FlownFlight> error) {
        TypeVerdict verdict = spoilt(error).on(50);
        assertThat(verdict.errors().checks())
                .filteredOn(check -> check.outcome() == Outcome.FAILS)
                .extracting(ModelCheck::aspect)
                .contains(aspect);
        assertThat(verdict.errors().widening()).isGreaterThanOrEqualTo(1.25);
        assertThat(FitRow.summary(verdict)).contains("does not fit", aspect.failure, "times as wide");
    }

    @Test
    void theFleetsOwnFlightsSetHowFarItsTailsWander() {
        double still = Story.airline(world -> world, 100, 81).on(100).errors().passing();
        double wandering = Story.airline(world -> world.with(World.Size.WANDER_PCT, 0.3), 100, 81)
                .on(100)
                .errors()
                .passing();
        assertThat(still).isLessThan(1.1);
        // The priors allow about 0.08 %, and the slower waves go to other states.
        assertThat(wandering).isBetween(2.0, 5.0);
    }
}
