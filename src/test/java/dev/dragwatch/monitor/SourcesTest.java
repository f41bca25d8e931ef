package dev.dragwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Recommendation.Cause;
import dev.dragwatch.cruise.Wind;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.estimation.measurement.EngineSummary;
import dev.dragwatch.estimation.measurement.Measurements;
import dev.dragwatch.estimation.measurement.SensorSummary;
import dev.dragwatch.estimation.measurement.Witnesses;
import dev.dragwatch.lab.detection.Trial;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.FlownFlight;
import dev.dragwatch.phases.Measurement;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Tails on cruise reports among tails on recordings, and turboprops. */
class SourcesTest {
    /** A report has no pitch, scatters by 0.6 %, and here reads 0.5 % more than a recording does. */
    private static FlownFlight reported(FlownFlight flight) {
        double error = 0.005
                + 0.006
                        * new Random(flight.start().getEpochSecond() * 7919
                                        + flight.tail().hashCode())
                                .nextGaussian();
        CruiseSummary was = flight.cruise();
        double none = Double.NaN;
        return flight.with(Measurements.of(new CruiseSummary(
                100,
                was.pressureAltitude(),
                was.mach(),
                was.temperature(),
                was.mass(),
                was.cl(),
                was.cd(),
                was.fuelFlow(),
                (1 + was.fuelDeviation()) * (1 + error) - 1,
                was.engines(),
                new SensorSummary(none, none, none, none, none),
                new Witnesses(was.witnesses().gravity(), none, none, none, none, Wind.UNKNOWN, null),
                Measurement.Origin.CRUISE_REPORT)));
    }

    @Test
    void aChangeOfSourceIsNoFindingButAFaultOnReportsIs() {
        Story story = Story.airline(world -> world, 60, 320, "3:drag-step:3:40")
                .eachFlight(flight -> switch (flight.tail()) {
                    case "XA-001" -> Story.dayOf(flight) >= 30 ? reported(flight) : flight;
                    case "XA-002" -> Story.dayOf(flight) < 30 ? reported(flight) : flight;
                    case "XA-003", "XA-004" -> reported(flight);
                    default -> flight;
                });

        assertThat(story.on(60).tails())
                .flatMap(TailVerdict::recommendations)
                .extracting(Recommendation::tail, Recommendation::cause)
                .containsExactly(tuple("XA-003", Cause.AIRFRAME));
    }

    @Test
    void aTorqueMeterThatReadsLowIsASensorsFault() {
        Story story = new Story("AT76", World.AIRLINE.with(World.Size.STATIONS, 4), 6, 4, 45, 321)
                .eachFlight(flight -> !flight.tail().equals("XA-001") || Story.dayOf(flight) < 30
                        ? flight
                        : Trial.changed(flight, 1, cruise -> {
                            EngineSummary left = cruise.engines().get(0);
                            return List.of(
                                    new EngineSummary(
                                            left.correctedFuelFlow(),
                                            left.correctedN1(),
                                            left.epr(),
                                            left.correctedEgt(),
                                            0.95 * left.correctedPower()),
                                    cruise.engines().get(1));
                        }));
        double before = story.tail(1, 29).fuel().pct();

        assertThat(story.finding(1, 45).sensor()).isEqualTo(FaultMode.Kind.TORQUE_METER);
        // It costs no fuel. This is three standard errors of a level's move.
        assertThat(story.tail(1, 45).fuel().pct()).isCloseTo(before, within(0.45));
    }
}
