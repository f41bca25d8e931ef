package dev.dragwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.dragwatch.advice.Closure;
import dev.dragwatch.advice.FindingSubject;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.estimation.measurement.SensorSummary;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.FlownFlight;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the model's causes do, from the flights to the findings. */
class ModelTest {
    /** The sizes are in each fault's own unit, and held to a fifth: four standard errors or more after 60 flights. */
    @ParameterizedTest
    @CsvSource({
        "drag-step:3, AIRFRAME, 0.028", "one-engine:3, ENGINE, 0.03", "engines:3, ENGINE, 0.03",
                "bleed:3, ENGINE_BALANCE, 0.03",
        "one-flow-meter:3, FLOW_METER, 0.03", "flow-meter:-4, FLOW_METER, -0.04", "weight:4, WEIGHT, 0.04",
                "airspeed:-8, AIRSPEED, -0.008",
        "temperature:4, TEMPERATURE, 4", "pitch:0.3, PITCH, 0.00524", "accelerometer:15, LONGITUDINAL_OFFSET, 0.147",
                "vane:1.5, VANE_SPLIT, 0.0262"
    })
    void eachCauseIsFoundSizedAndEnded(String fault, FaultMode.Kind kind, double size) {
        Story story =
                Story.airline(world -> world, 55, 50, "1:" + fault + ":21:35").unlogged();
        assertThat(story.on(20).recommendations()).isEmpty();
        assertThat(story.finding(1, 35).subject()).isEqualTo(FindingSubject.of(FaultMode.of(kind)));
        assertThat(story.faults(1))
                .filteredOn(found -> found.mode().kind() == kind)
                .isNotEmpty()
                .allSatisfy(found -> {
                    assertThat(found.size().value()).isCloseTo(size, withinPercentage(20));
                    assertThat(found.onset()).isBetween(Story.date(20), Story.date(22));
                });
        assertThat(story.on(55).recommendations())
                .singleElement()
                .extracting(Recommendation::closure)
                .isEqualTo(Closure.NO_LONGER_SEEN);
    }

    @ParameterizedTest
    @CsvSource({"NORMAL_OFFSET, 0.45, 0, 0", "VANE_OFFSET, 0, 0.02, 0", "FUEL_MISMATCH, 0, 0, 0.05"})
    void soIsEachSensorThatTheSimulatorDoesNotBreak(FaultMode.Kind kind, double normal, double vanes, double tanks) {
        Story story = Story.airline(world -> world, 55, 51)
                .eachFlight(flight ->
                        flight.tail().equals("XA-001") && Story.dayOf(flight) > 20 && Story.dayOf(flight) <= 35
                                ? misread(flight, normal, vanes, tanks)
                                : flight);
        assertThat(story.finding(1, 35).sensor()).isEqualTo(kind);
        assertThat(story.faults(1))
                .singleElement()
                .satisfies(found ->
                        assertThat(found.size().value()).isCloseTo(normal + vanes + tanks, withinPercentage(20)));
        assertThat(story.finding(1, 55).closure()).isEqualTo(Closure.NO_LONGER_SEEN);
    }

    private static FlownFlight misread(FlownFlight flight, double normal, double vanes, double tanks) {
        CruiseSummary c = flight.cruise();
        SensorSummary s = c.sensors();
        return flight.with(new CruiseSummary(
                c.seconds(),
                c.pressureAltitude(),
                c.mach(),
                c.temperature(),
                c.mass(),
                c.cl(),
                c.cd(),
                c.fuelFlow(),
                c.fuelDeviation(),
                c.engines(),
                new SensorSummary(
                        s.longitudinalOffset(),
                        s.normalOffset() + normal,
                        s.vaneOffset() + vanes,
                        s.vaneSplit(),
                        s.fuelMismatch() + tanks),
                c.witnesses()));
    }

    @Test
    void aDriftIsFoundSizedAndEndedByARepaint() {
        Story story = Story.airline(world -> world, 110, 52, "1:drag-drift:3:21:80", "1:drag-step:-3:91")
                .log(1, 90, MaintenanceEvent.Kind.REPAINT, 0);
        assertThat(story.finding(1, 90).pattern()).isEqualTo(ChangePattern.DRIFT);
        assertThat(story.finding(1, 90).change().pct()).isCloseTo(2.8, within(0.5));
        assertThat(story.status(1, 110)).isEqualTo(Status.VERIFIED);
    }

    @Test
    void aDoorThatComesAndGoesKeepsOneIdUntilItIsMended() {
        Story story = Story.airline(world -> world, 120, 53, "1:door:3:21:90");
        for (int day = 35; day < 90; day += 3) {
            assertThat(story.status(1, day)).isEqualTo(Status.OPEN);
        }
        assertThat(story.finding(1, 89).evidence()).contains("comes and goes");
        assertThat(story.finding(1, 89).change().pct()).isCloseTo(0.4 * 2.8, within(0.45));
        assertThat(story.status(1, 120)).isEqualTo(Status.VERIFIED);
    }

    @Test
    void anUnloggedWashUnderAFaultLeavesItsSize() {
        Story story = Story.airline(world -> world, 60, 54, "1:one-engine:3:21", "1:engines:-0.7:41");
        assertThat(story.finding(1, 60).change().pct()).isCloseTo(1.5, within(0.25));
    }

    /** Five tails are the fewest that can be compared, so the comparison needs the repaired one. */
    @Test
    void aRepairedTailCountsAsASisterAgain() {
        Story story = new Story(
                World.AIRLINE.with(World.Size.STATIONS, 2),
                5,
                4,
                70,
                55,
                "1:drag-step:4:15:30",
                "2:parked:1:1:45",
                "2:drag-step:5:46");
        assertThat(story.status(1, 45)).isEqualTo(Status.VERIFIED);
        assertThat(story.finding(2, 70).against()).isEqualTo(Recommendation.Against.SISTER_TAILS);
    }

    @ParameterizedTest
    @ValueSource(longs = {56, 57, 58})
    void aStepAtSixFlightsADayIsAStep(long seed) {
        Story story = new Story(World.AIRLINE, 8, 6, 50, seed, "1:drag-step:1.5:25");
        assertThat(story.finding(1, 50).pattern()).isEqualTo(ChangePattern.STEP);
    }

    @Test
    void aNewSupplierAndTheHolidaysAMonthLaterAreTwoNotices() {
        Story story = Story.airline(
                world -> world.with(World.Size.FUEL_SUPPLIER_PCT, 1.6)
                        .with(World.Size.FUEL_SUPPLIER_DAY, 25)
                        .with(World.Size.HOLIDAY_FIRST_DAY, 55),
                70,
                59);
        assertThat(story.on(70).recommendations()).isEmpty();
        assertThat(story.on(70).notices())
                .satisfiesExactly(
                        supplier -> {
                            assertThat(supplier.onset()).isEqualTo(Story.date(25));
                            assertThat(supplier.change().pct()).isCloseTo(0.8, within(0.3));
                        },
                        holidays -> {
                            assertThat(holidays.onset()).isEqualTo(Story.date(55));
                            assertThat(holidays.change().pct()).isCloseTo(0.95, within(0.3));
                            assertThat(holidays.text()).contains("weight");
                        });
    }

    @Test
    void aTailThatBreaksWhileItsSistersFilesAreLateIsNotTheFleet() {
        Story story = new Story(3, 24, 60, "1:drag-step:4:21")
                .only(flight -> Story.dayOf(flight) <= 20 || flight.tail().equals("XA-001"));
        assertThat(story.status(1, 24)).isEqualTo(Status.OPEN);
        assertThat(story.on(24).notices()).isEmpty();
    }

    @Test
    void aTailThatBreaksOnTheFirstDayOfTheHolidaysKeepsItsSize() {
        Story story = Story.airline(world -> world.with(World.Size.HOLIDAY_FIRST_DAY, 25), 40, 61, "1:drag-step:2:25");
        assertThat(story.finding(1, 40).change().pct()).isCloseTo(1.87, within(0.45));
    }
}
