package dev.dragwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.advice.Notice;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Recommendation.Cause;
import dev.dragwatch.advice.Trend;
import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.Wind;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.estimation.measurement.EngineSummary;
import dev.dragwatch.estimation.measurement.Measurements;
import dev.dragwatch.estimation.measurement.Witnesses;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.lab.detection.Trial;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.FlownFlight;
import dev.dragwatch.phases.Trip;
import java.time.Instant;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults and errors that differ in kind from the textbook's. Sizes are held to 0.45 points, which is three standard errors. */
class UnforeseenTest {
    /** 2 % of drag costs this much fuel. */
    private static final double TWO_PERCENT = 1.87;

    /** Changes tail 1's cruise from day 25 on. */
    private static Story changed(Story story, UnaryOperator<CruiseSummary> change) {
        return story.eachFlight(flight -> flight.tail().equals("XA-001") && Story.dayOf(flight) >= 25
                ? flight.with(change.apply(flight.cruise()))
                : flight);
    }

    private static CruiseSummary moved(CruiseSummary cruise, double alphaDeg, double stabiliserDeg, double aileronDeg) {
        Witnesses was = cruise.witnesses();
        return cruise.with(new Witnesses(
                was.gravity(),
                was.angleOfAttack() + alphaDeg * Units.DEGREE,
                was.stabiliser() + stabiliserDeg * Units.DEGREE,
                was.aileron() + aileronDeg * Units.DEGREE,
                was.rudder(),
                was.wind(),
                was.route()));
    }

    private static double levelMove(Story story, int from, int to) {
        double before = story.tail(1, from).fuel().pct();
        return story.tail(1, to).fuel().pct() - before;
    }

    @ParameterizedTest
    @CsvSource({"0.13, 0, -0.7", "-0.15, 0.4, 0", "-0.2, 0, 0", "0.04, -0.3, 0.3"})
    void dragThatMovesLiftAndTrimIsOneFindingAndStaysInTheLevel(double alpha, double stabiliser, double aileron) {
        Story story = changed(
                Story.airline(world -> world, 34, 70, "1:drag-step:2:25"),
                cruise -> moved(cruise, alpha, stabiliser, aileron));
        assertThat(levelMove(story, 24, 34)).isCloseTo(TWO_PERCENT, within(0.45));
        assertThat(story.finding(1, 34).cause()).isEqualTo(Cause.AIRFRAME);
    }

    @Test
    void whatFitsNoKnownCauseIsUndetermined() {
        Story story = changed(Story.airline(world -> world, 40, 71, "1:drag-step:2:25", "1:pitch:0.06:25"), cruise -> {
            CruiseSummary odd = moved(cruise, 0.5, 0, 0);
            return Trial.changed(
                            new FlownFlight("", Instant.EPOCH, 0, Trip.UNKNOWN, Measurements.of(odd), false),
                            1,
                            own -> List.of(
                                    scaled(own.engines().get(0), 0.97, 1.03),
                                    scaled(own.engines().get(1), 1.02, 0.97)))
                    .cruise();
        });
        assertThat(levelMove(story, 24, 34)).isCloseTo(TWO_PERCENT, within(0.45));
        assertThat(story.tail(1, 40).recommendations())
                .filteredOn(found -> found.status().isActive())
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.cause()).isEqualTo(Cause.UNDETERMINED);
                    assertThat(found.evidence()).contains("fits no known cause");
                });
    }

    private static EngineSummary scaled(EngineSummary engine, double flow, double exhaust) {
        return new EngineSummary(
                flow * engine.correctedFuelFlow(), engine.correctedN1(), engine.epr(), exhaust * engine.correctedEgt());
    }

    /** Mach 0.008 low reads as about 1.6 % more fuel. */
    @ParameterizedTest
    @CsvSource({"true, 0, confirms", "false, 1.6, has not confirmed"})
    void misreadFuelLeavesTheLevelOnlyOnAWitness(boolean groundSpeed, double kept, String said) {
        Story story = changed(
                Story.airline(world -> world.with(World.Size.FUEL_SUPPLIER_PCT, 0), 45, 72, "1:airspeed:-8:25"),
                cruise -> {
                    Witnesses was = cruise.witnesses();
                    return groundSpeed
                            ? cruise
                            : cruise.with(new Witnesses(
                                    was.gravity(),
                                    was.angleOfAttack(),
                                    was.stabiliser(),
                                    was.aileron(),
                                    was.rudder(),
                                    Wind.UNKNOWN,
                                    was.route()));
                });
        assertThat(levelMove(story, 24, 45)).isCloseTo(kept, within(0.45));
        assertThat(story.finding(1, 45).sensor()).isEqualTo(FaultMode.Kind.AIRSPEED);
        assertThat(story.finding(1, 45).evidence()).contains(said);
    }

    @Test
    void anEngineAndDragOnOneDayAreTwoFindings() {
        assertThat(Story.airline(world -> world, 40, 73, "1:one-engine:2.5:25", "1:drag-step:2:25")
                        .tail(1, 40)
                        .recommendations())
                .extracting(Recommendation::cause)
                .containsExactlyInAnyOrder(Cause.AIRFRAME, Cause.ENGINE);
    }

    @ParameterizedTest
    @ValueSource(longs = {74, 75})
    void slopesWanderAndSwappedBoxesAreNoFindings(long seed) {
        Story story = Story.airline(
                world -> world.with(World.Size.OWN_SLOPE_PCT, 0.3)
                        .with(World.Size.WANDER_PCT, 0.12)
                        .with(World.Size.BOX_SWAPS_A_YEAR, 3)
                        .with(World.Size.BOX_ERRORS, 1)
                        .with(World.Size.DRAG_TAIL_PCT, 0.4),
                80,
                seed);
        assertThat(story.on(80).recommendations()).isEmpty();
    }

    @Test
    void aNoticeLastsUntilTheFlightsShowItsEnd() {
        Story story = new Story(
                World.AIRLINE
                        .with(World.Size.STATIONS, 2)
                        .with(World.Size.FUEL_SUPPLIER_PCT, 0)
                        .with(World.Size.HOLIDAY_FIRST_DAY, 20)
                        .with(World.Size.HOLIDAY_DAYS, 210),
                6,
                2,
                245,
                76);
        assertThat(story.on(225).notices())
                .singleElement()
                .extracting(Notice::ended)
                .isNull();
        assertThat(story.on(245).notices())
                .singleElement()
                .satisfies(notice -> assertThat(notice.ended()).isBetween(Story.date(228), Story.date(233)));
    }

    @Test
    void aFaultSoonAfterAWashBeginsOnItsOwnDayAndTheChartStepsAsTheWashWasMeasured() {
        Story story = Story.airline(world -> world, 50, 77, "1:drag-step:-0.6:21", "1:drag-step:2:29")
                .log(1, 20, MaintenanceEvent.Kind.WASH, 0);
        TailVerdict tail = story.tail(1, 50);
        assertThat(story.finding(1, 50).onset()).isEqualTo(Story.date(29));
        List<Trend.Point> flights = tail.trends().get(0).points();
        // The line slopes by far less than this from one flight to the next.
        assertThat(flights.get(80).fitted() - flights.get(79).fitted())
                .isCloseTo(-tail.effects().get(0).estimate().pct(), within(0.03))
                .isNegative();
    }
}
