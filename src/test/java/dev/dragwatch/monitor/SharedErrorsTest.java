package dev.dragwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.advice.Notice;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.estimation.measurement.EngineSummary;
import dev.dragwatch.estimation.measurement.Measurements;
import dev.dragwatch.estimation.measurement.Witnesses;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.lab.simulation.World.Omission;
import dev.dragwatch.lab.simulation.World.Size;
import dev.dragwatch.performance.model.FlownFlight;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a route or the whole fleet shares is no tail's fault. */
class SharedErrorsTest {
    private static double meanFactor(TypeVerdict verdict) {
        return verdict.tails().stream()
                .mapToDouble(tail -> tail.factor().biasPct())
                .average()
                .orElseThrow();
    }

    @Test
    void aTailOnTheGroundGetsTheHolidaysFuelAndLosesItOnlyByFlying() {
        Story story = Story.airline(
                        world -> world.with(Size.HOLIDAY_FIRST_DAY, 20)
                                .with(Size.HOLIDAY_DAYS, 8)
                                .with(Size.FUEL_SUPPLIER_PCT, 0),
                        40,
                        1)
                .only(flight -> Story.dayOf(flight) < 20 || !flight.tail().equals("XA-001"));
        double before = story.published(1, 19).biasPct();
        double during = story.published(1, 27).biasPct();
        // 1.2 % of weight costs 0.95 % of fuel. A factor may lie from 0.15 under its estimate to 0.3 over it.
        assertThat(during - before).isCloseTo(0.95, within(0.45));
        assertThat(story.published(1, 40).biasPct()).isEqualTo(during);
    }

    @Test
    void holidaysGiveANoticeAndHigherFactorsAndNoRecommendation() {
        Story story = Story.airline(
                world -> world.with(Size.HOLIDAY_FIRST_DAY, 20)
                        .with(Size.HOLIDAY_DAYS, 14)
                        .with(Size.FUEL_SUPPLIER_PCT, 0),
                45,
                1);
        double usual = meanFactor(story.on(19));
        // 1.2 % of weight costs 0.95 % of fuel. Two weeks of twelve tails give it to 0.1, and a factor lags by as much.
        assertThat(meanFactor(story.on(33)) - usual).isCloseTo(0.95, within(0.3));
        assertThat(story.on(33).notices())
                .singleElement()
                .extracting(Notice::ended)
                .isNull();
        TypeVerdict afterwards = story.on(45);
        assertThat(afterwards.recommendations()).isEmpty();
        assertThat(meanFactor(afterwards)).isCloseTo(usual, within(0.35));
        assertThat(afterwards.notices()).singleElement().satisfies(notice -> {
            assertThat(notice)
                    .extracting(Notice::kind, Notice::onset, Notice::ended)
                    .containsExactly(Notice.Kind.FLEET, Story.date(20), Story.date(34));
            assertThat(notice.change().pct()).isCloseTo(0.95, within(0.3));
            assertThat(notice.text()).contains("weight");
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRouteThatChangesGivesANoticeAndMovesNoFactor(boolean pitch) {
        Story story = Story.airline(
                world -> (pitch ? world : world.without(Omission.ATTITUDE))
                        .with(Size.ROUTE_CHANGE_PCT, 2.5)
                        .with(Size.ROUTE_CHANGE_DAY, 25)
                        .with(Size.FUEL_SUPPLIER_PCT, 0),
                45,
                2);
        TypeVerdict before = story.on(24);
        TypeVerdict after = story.on(45);
        assertThat(after.recommendations()).isEmpty();
        assertThat(after.notices()).singleElement().satisfies(notice -> {
            assertThat(notice.kind()).isEqualTo(Notice.Kind.ROUTE);
            assertThat(notice.onset()).isBetween(Story.date(24), Story.date(28));
            assertThat(notice.change().pct()).isCloseTo(2, within(0.5));
        });
        for (int i = 0; i < after.tails().size(); i++) {
            assertThat(after.tails().get(i).fuel().pct())
                    .isCloseTo(before.tails().get(i).fuel().pct(), within(0.5));
        }
    }

    /** The errors of weight alone would scatter a flight's airframe part by 0.45 %. */
    @Test
    void liftWeighsTheAircraftWhereItHelpsAndDoesNoHarmWhereItCannot() {
        assertThat(airframeScatter(world -> world)).isLessThan(0.4);
        assertThat(airframeScatter(world -> world.with(Size.PITCH_STEP_DEG, 0.7)))
                .isLessThan(1.05 * airframeScatter(world -> world.without(Omission.ATTITUDE)));
    }

    private static double airframeScatter(UnaryOperator<World> change) {
        return Story.airline(change, 25, 3).tail(1, 25).trends().get(1).band() / 1.96;
    }

    /** Five tails, and one: with no sisters, nothing else would take the change of gravity out. */
    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void resultsOfTheFirstReleaseJoinNewOnesQuietly(int tails) {
        World world = World.AIRLINE
                .with(Size.STATIONS, 2)
                .with(Size.HOLIDAY_WEIGHT_PCT, 0)
                .with(Size.FUEL_SUPPLIER_PCT, 0);
        TypeVerdict joined = new Story(world, tails, 4, 70, 4)
                .eachFlight(flight -> Story.dayOf(flight) <= 25 ? asFirstReleased(flight) : flight)
                .on(70);
        TypeVerdict allNew = new Story(world, tails, 4, 70, 4).on(70);
        assertThat(joined.recommendations()).isEmpty();
        assertThat(joined.notices()).isEmpty();
        for (int i = 0; i < tails; i++) {
            assertThat(joined.tails().get(i).flights()).isEqualTo(280);
            // Left in, the change of gravity would be 0.65. The old flights' routes are unknown, which leaves half
            // that.
            assertThat(joined.tails().get(i).fuel().pct())
                    .isCloseTo(allNew.tails().get(i).fuel().pct(), within(0.35));
        }
    }

    @Test
    void aFindingOnSuchResultsStaysOpenOnNewOnes() {
        Story story = Story.airline(world -> world, 80, 5, "1:drag-step:3:15")
                .eachFlight(flight -> Story.dayOf(flight) <= 22 ? asFirstReleased(flight) : flight);
        assertThat(story.status(1, 22)).isEqualTo(Recommendation.Status.OPEN);
        assertThat(story.status(1, 80)).isEqualTo(Recommendation.Status.OPEN);
        assertThat(story.finding(1, 80).change().pct()).isCloseTo(2.8, within(0.8));
    }

    @Test
    void flightsWhoseLoadSheetsAreLateAreWeighedByTheirLift() {
        Story nominal = Story.airline(
                world -> world.without(Omission.WEIGHT).with(Size.FUEL_SUPPLIER_PCT, 0), 40, 6, "1:drag-step:2:36");
        Story story = Story.airline(world -> world.with(Size.FUEL_SUPPLIER_PCT, 0), 40, 6, "1:drag-step:2:36")
                .eachDay(flights -> Story.dayOf(flights.get(0)) > 33
                        ? nominal.results.flights(Story.dayOf(flights.get(0)))
                        : flights);
        TypeVerdict before = story.on(33);
        TypeVerdict after = story.on(40);
        assertThat(after.recommendations()).extracting(Recommendation::id).containsExactly("XA-001-airframe-1");
        for (int i = 1; i < after.tails().size(); i++) {
            assertThat(after.tails().get(i).fuel().pct())
                    .isCloseTo(before.tails().get(i).fuel().pct(), within(0.5));
        }
    }

    @Test
    void withNoWeightAtAllAStepIsRaisedAndHeavyLoadsAreNot() {
        Story story = Story.airline(
                world -> world.without(Omission.WEIGHT), 40, 7, "1:drag-step:1.5:30", "2:heavy-routes:1:20");
        double before = story.tail(1, 29).fuel().pct();
        assertThat(story.on(40).recommendations())
                .extracting(Recommendation::id)
                .containsExactly("XA-001-airframe-1");
        // A level that holds the mean load of a hundred flights is rough, but it must not lag behind the drag.
        assertThat(story.tail(1, 40).factor().biasPct() - before).isGreaterThan(1);
    }

    /** With no climb and no witnesses, and against the book at standard gravity. */
    static FlownFlight asFirstReleased(FlownFlight flight) {
        CruiseSummary c = flight.cruise();
        return flight.with(Measurements.of(new CruiseSummary(
                c.seconds(),
                c.pressureAltitude(),
                c.mach(),
                c.temperature(),
                c.mass(),
                c.cl(),
                c.cd(),
                c.fuelFlow(),
                c.fuelFlow() / BookModel.of(Story.TYPE).fuelFlow(c.air(), c.mass()) - 1,
                c.engines().stream()
                        .map(engine -> new EngineSummary(
                                engine.correctedFuelFlow(), engine.correctedN1(), engine.epr(), Double.NaN))
                        .toList(),
                c.sensors(),
                Witnesses.NONE)));
    }
}
