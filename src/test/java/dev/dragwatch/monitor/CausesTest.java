package dev.dragwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Recommendation.Against;
import dev.dragwatch.advice.Recommendation.Cause;
import dev.dragwatch.advice.Recommendation.Priority;
import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.estimation.measurement.Measurements;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.lab.simulation.World.Omission;
import dev.dragwatch.performance.model.FaultMode.Kind;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Naming a fault among an airline's errors. Factors are held to 0.5 points: their lag, and two standard errors. */
class CausesTest {
    private static final int DAY = 34;
    private static final int METER = 1;
    private static final int WEIGHT = 2;
    private static final int AIRSPEED = 3;
    private static final int TEMPERATURE = 4;
    private static final int PITCH = 5;
    private static final int SPOILER = 6;
    private static final int ENGINE = 7;
    private static final int BLEED = 8;
    private static final int LEASED = 9;

    private static Story story;
    private static TypeVerdict before;
    private static TypeVerdict after;

    @BeforeAll
    static void flyOneOfEach() {
        story = new Story(
                World.AIRLINE,
                24,
                4,
                DAY,
                1,
                "1:one-flow-meter:2.5:21",
                "2:weight:2:21",
                "3:airspeed:-6:22",
                "4:temperature:-3:22",
                "5:pitch:-0.15:23",
                "6:spoiler:2:23",
                "7:one-engine:2.5:24",
                "8:bleed:2:24",
                "9:drag-step:4.5:1");
        before = story.on(20);
        after = story.on(DAY);
    }

    private static Recommendation only(int tail) {
        List<Recommendation> found = after.tails().get(tail - 1).recommendations();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    private static double factorMove(int tail) {
        return after.tails().get(tail - 1).factor().biasPct()
                - before.tails().get(tail - 1).factor().biasPct();
    }

    @ParameterizedTest
    @CsvSource({
        METER + ", FUEL_MISMATCH, 73",
        WEIGHT + ", WEIGHT, 08",
        AIRSPEED + ", AIRSPEED, 34",
        TEMPERATURE + ", TEMPERATURE, 34",
        PITCH + ", PITCH, 34"
    })
    void aWrongReadingIsNamedAndItsOwnInspectionsComeFirst(int tail, Kind sensor, String chapter) {
        assertThat(only(tail).cause()).isEqualTo(Cause.SENSOR);
        assertThat(only(tail).sensor()).isEqualTo(sensor);
        assertThat(only(tail).ataChapters()).startsWith(chapter);
        // Drag that also costs lift looks like weight in cruise, but not in the climb.
        assertThat(only(tail).ataChapters()).doesNotContain("51");
        assertThat(only(tail).otherCauses()).isEmpty();
    }

    @Test
    void nothingElseIsRaised() {
        assertThat(after.recommendations()).hasSize(LEASED);
    }

    @ParameterizedTest
    @ValueSource(ints = {METER, AIRSPEED, PITCH, BLEED})
    void whatBurnsNoFuelLeavesTheFactor(int tail) {
        assertThat(factorMove(tail)).isCloseTo(0, within(0.5));
    }

    /** Against the weather, 3 K can take weeks to confirm, and its fuel stays in until then. Twice as much takes days. */
    @Test
    void aWrongTemperatureLeavesTheFactorOnceTheSistersAirConfirmsIt() {
        Story colder = Story.airline(world -> world, DAY, 1, "1:temperature:-6:22");
        double was = colder.tail(1, 20).factor().biasPct();
        assertThat(colder.tail(1, DAY).factor().biasPct()).isCloseTo(was, within(0.5));
        assertThat(colder.finding(1, DAY).evidence()).contains("confirms that the reading is wrong");
    }

    @Test
    void unlistedWeightStaysInTheFactor() {
        assertThat(factorMove(WEIGHT)).isCloseTo(story.trueChangePct(WEIGHT, DAY), within(0.5));
    }

    @Test
    void aSurfaceThatMovesWithTheDragComesFirst() {
        Recommendation found = only(SPOILER);
        assertThat(found.cause()).isEqualTo(Cause.AIRFRAME);
        // The simulated spoiler takes 1.0° of aileron and -0.3° of rudder.
        assertThat(found.evidence())
                .containsPattern("aileron's trim in cruise moved with it, by \\+(0\\.9|1\\.[01])°")
                .containsPattern("rudder.* -0\\.[234]°");
        assertThat(found.action()).contains("spoilers, ailerons");
        assertThat(found.inspections().get(0).check()).contains("aileron trim");
    }

    @Test
    void exhaustTemperatureTellsAnEngineFromItsMeter() {
        assertThat(only(ENGINE).cause()).isEqualTo(Cause.ENGINE);
        // 8 K for each of 2.5 %.
        assertThat(only(ENGINE).evidence()).containsPattern("exhaust temperature moved by \\+(1[89]|2[012]) K");
        assertThat(only(METER).engines()).containsExactly(1);
    }

    @Test
    void enginesThatTradeFlowCostNothing() {
        assertThat(only(BLEED))
                .extracting(
                        Recommendation::cause,
                        Recommendation::priority,
                        found -> found.yearly().fuelKg())
                .containsExactly(Cause.ENGINE, Priority.LOW, 0.0);
    }

    @Test
    void dragFromTheFirstFlightIsRaisedAgainstTheSisters() {
        assertThat(only(LEASED))
                .extracting(
                        Recommendation::cause, Recommendation::against, Recommendation::pattern, Recommendation::onset)
                .containsExactly(Cause.AIRFRAME, Against.SISTER_TAILS, null, null);
    }

    @Test
    void aRepairOfSuchDragIsVerifiedAndNotRaisedAgain() {
        assertThat(Story.airline(world -> world, 45, 2, "1:drag-step:5:1:25").status(1, 45))
                .isEqualTo(Status.VERIFIED);
    }

    @Test
    void weightFromTheFirstFlightIsNoDrag() {
        assertThat(Story.airline(world -> world, 25, 3, "1:weight:7:1")
                        .finding(1, 25)
                        .sensor())
                .isEqualTo(Kind.WEIGHT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pitch:-0.15", "pitch:0.07", "weight:2.5", "temperature:3"})
    void dragIsStillFoundAndSizedBehindAnImpostor(String impostor) {
        Story masked = Story.airline(world -> world, 40, 4, "1:" + impostor + ":18", "1:drag-step:2:30");
        assertThat(masked.tail(1, 29).recommendations()).allMatch(found -> found.cause() == Cause.SENSOR);
        assertThat(masked.tail(1, 40).recommendations())
                .filteredOn(found -> found.cause() != Cause.SENSOR)
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.cause()).isEqualTo(Cause.AIRFRAME);
                    // 2 % of drag costs 1.87 % of fuel.
                    assertThat(found.change().pct()).isCloseTo(1.87, within(0.5));
                });
    }

    @Test
    void withoutPitchOrAClimbWeightIsRaisedAsDragAndTheEvidenceSaysItMayBeEither() {
        Recommendation found = Story.airline(world -> world.without(Omission.ATTITUDE), 30, 5, "1:weight:3:20")
                .eachFlight(flight -> flight.with(Measurements.of(flight.cruise())))
                .finding(1, 30);
        assertThat(found.cause()).isEqualTo(Cause.AIRFRAME);
        assertThat(found.evidence()).contains("could also be unlisted weight");
        assertThat(found.otherCauses()).matches("weight \\d+ %");
        assertThat(found.ataChapters()).contains("27", "08");
    }
}
