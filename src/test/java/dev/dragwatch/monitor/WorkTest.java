package dev.dragwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.advice.CostSettings;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Recommendation.Cause;
import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.advice.Trend;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.fleet.MaintenanceEvent.Kind;
import dev.dragwatch.lab.detection.Trial;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.Fouling;
import dev.dragwatch.performance.estimate.WorkEffect;
import dev.dragwatch.performance.model.FlownFlight;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What logged work does to findings, and what it gave back. Sizes are held to 0.5 points, about three standard errors. */
class WorkTest {
    private static final int DAYS = 170;
    private static final int WASH_DAYS = 50;

    @ParameterizedTest
    @CsvSource({
        "WASH, OPEN",
        "REPAINT, OPEN",
        "SENSOR_CHANGE, OPEN",
        "ENGINE_REPAIR, OPEN",
        "AIRFRAME_REPAIR, VERIFYING"
    })
    void onlyWorkThatCouldMendAStepInDragStartsVerifyingIt(Kind work, Status status) {
        assertThat(new Story(5, 42, 31, "1:drag-step:3:25").log(1, 40, work, 0).status(1, 42))
                .isEqualTo(status);
    }

    @Test
    void aWashStartsVerifyingADriftOnlyIfItIsDoneForThat() {
        Story story = new Story(5, 101, 17, "1:drag-drift:3:30:100")
                .log(1, 95, Kind.WASH, 0)
                .note(1, 100, Kind.WASH, "XA-001-airframe-1");
        assertThat(story.status(1, 96)).isEqualTo(Status.OPEN);
        assertThat(story.status(1, 101)).isEqualTo(Status.VERIFYING);
    }

    @Test
    void anEngineRepairIsVerifiedAndHasOneFigure() {
        Story story = new Story(5, 60, 32, "1:one-engine:4:20:40").unlogged().log(1, 40, Kind.ENGINE_REPAIR, 1);
        Recommendation found = story.finding(1, 60);
        assertThat(found.status()).isEqualTo(Status.VERIFIED);
        assertThat(found.recovery().pct()).isCloseTo(2, within(0.5));
        assertThat(story.tail(1, 60).effects()).extracting(WorkEffect::estimate).containsExactly(found.recovery());
    }

    @Test
    void aBurnThatNoFaultWasFoundForIsShownUntilItEnds() {
        Story story = new Story(5, 190, 33, "1:drag-step:3:25:160").unlogged().log(1, 40, Kind.NO_FAULT_FOUND, 0);
        Recommendation burn = story.finding(1, 150);
        assertThat(burn.status()).isEqualTo(Status.CLOSED);
        assertThat(burn.stillBurning()).isTrue();
        assertThat(burn.change().pct()).isCloseTo(3, within(0.5));
        assertThat(story.tail(1, 190).recommendations()).isEmpty();
    }

    @Test
    void noFaultFoundWithAnIdClosesOnlyThatFinding() {
        Story story = new Story(5, 60, 10, "1:drag-step:2:30", "1:engines:2:30")
                .note(1, 50, Kind.NO_FAULT_FOUND, "XA-001-engine-1");
        assertThat(story.tail(1, 60).recommendations())
                .extracting(Recommendation::cause, Recommendation::status)
                .containsExactlyInAnyOrder(tuple(Cause.AIRFRAME, Status.OPEN), tuple(Cause.ENGINE, Status.CLOSED));
    }

    @Test
    void theTotalsLineStepsAtAnEnginesOnsetAndNotBefore() {
        Story story = Story.airline(world -> world, 30, 34, "3:one-engine:3:29");
        Recommendation found = story.finding(3, 30);
        Trend total = story.tail(3, 30).trends().get(0);
        for (Trend.Point point : total.points()) {
            boolean after = !LocalDate.ofInstant(point.time(), ZoneOffset.UTC).isBefore(found.onset());
            // The mean of eight flights that scatter by 0.8, and share a route.
            assertThat(point.fitted() - total.baseline()).isCloseTo(after ? 1.5 : 0, within(0.75));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {40, 41, 42, 43})
    void aTailsLevelHasAnEnginesStepFromTheNightItIsRaised(long seed) {
        Story story = new Story(World.INDEPENDENT, 5, 3, 30, seed, "1:one-engine:6:25");
        double before = story.tail(1, 24).engine().pct();
        int night = IntStream.rangeClosed(25, 30)
                .filter(day -> !story.tail(1, day).recommendations().isEmpty())
                .findFirst()
                .orElseThrow();
        assertThat(story.tail(1, night).engine().pct() - before).isCloseTo(3, within(0.5));
    }

    @Test
    void theMeanWashIsRecoveredAndFouledTailsAreAdvised() {
        FleetWork work = FleetWork.of(washed(35, 0.01, true).on(DAYS).tails(), CostSettings.DEFAULTS);
        assertThat(work.means()).singleElement().satisfies(mean -> {
            Estimate found = Estimate.of(mean.recovery());
            assertThat(mean.jobs()).isGreaterThan(20);
            // The flights before a wash have 49 of the 50 days' dirt.
            assertThat(0.98).isBetween(found.lowPct(), found.highPct());
        });

        assertThat(work.washes())
                .isNotEmpty()
                .allSatisfy(wash -> assertThat(
                                daysDirty(Integer.parseInt(wash.tail().tail().substring(3)), DAYS))
                        .isGreaterThan(WASH_DAYS / 3));
        assertThat(FleetWork.of(
                                work.jobs().stream()
                                        .map(FleetWork.Job::tail)
                                        .distinct()
                                        .toList(),
                                new CostSettings(0.85, "USD", 3.16, 50_000, 50_000))
                        .washes())
                .as("at a price that no wash repays")
                .isEmpty();
    }

    /** Every tail gains 0.8 % of drag in 100 days, and none of it is dirt. */
    private static Story ageing() {
        return new Story(
                8,
                110,
                37,
                IntStream.rangeClosed(1, 8)
                        .mapToObj(tail -> tail + ":drag-drift:0.8:1:100")
                        .toArray(String[]::new));
    }

    @Test
    void theFirstWashInAFleetThatHasAgedRaisesNothing() {
        Story story = ageing().log(1, 100, Kind.WASH, 0);
        assertThat(story.tail(1, 100).fuel().pct())
                .isCloseTo(ageing().tail(1, 100).fuel().pct(), within(0.5));
        assertThat(story.tail(1, 110).recommendations()).isEmpty();
    }

    @Test
    void aFleetThatAgesIsNotToldToWash() {
        assertThat(FleetWork.of(ageing().on(100).tails(), CostSettings.DEFAULTS).upkeep())
                .filteredOn(wash -> wash.fouling().engine() == 0)
                .hasSize(8)
                .allSatisfy(wash -> {
                    // These tails have no dirt. The prior's is 0.3 %, and a tail's own adds 0.12 %.
                    assertThat(wash.gain().pct()).isLessThan(0.42);
                    assertThat(wash.outcome()).isEqualTo(WashAdvice.Outcome.DOES_NOT_PAY);
                });
    }

    /** The dirt tends to five times the usual limit. Before any wash, an interval is 1.7 points wide. */
    @Test
    void washesMeasureHowDirtyAFleetGets() {
        Story story = Story.airline(
                world -> world.with(World.Size.DIRT_PCT, 1.5)
                        .with(World.Size.WASH_DAYS, 50)
                        .with(World.Size.LOGGED_WASHES_PCT, 100),
                150,
                40);
        int covered = 0;
        for (int tail = 1; tail <= 12; tail++) {
            Estimate gain = story.tail(tail, 150).fouling().get(0).saving();
            double truth = story.results.trueWashGainPct(tail, 150, 0);
            assertThat(gain.highPct() - gain.lowPct()).isLessThan(1.7 / 2);
            covered += gain.lowPct() <= truth && truth <= gain.highPct() ? 1 : 0;
        }
        // Of twelve 95 % intervals, three or more miss in one fleet of fifty.
        assertThat(covered).isGreaterThanOrEqualTo(10);
    }

    @Test
    void aFleetFarFromTheBookIsNoDirtierForThat() {
        List<Fouling> near = new Story(8, 30, 38).tail(1, 30).fouling();
        List<Fouling> far = new Story(8, 30, 38)
                .eachFlight(flight -> Trial.changed(flight, 1.15, CruiseSummary::engines))
                .tail(1, 30)
                .fouling();
        assertThat(far).hasSize(3);
        for (int i = 0; i < far.size(); i++) {
            // Both fleets have the same dirt, and reports give it to 0.01 %.
            assertThat(far.get(i).saving().highPct())
                    .isCloseTo(near.get(i).saving().highPct(), within(0.01));
        }
    }

    @Test
    void aWashThatDoesNothingIsNeverAdvised() {
        Story story = washed(36, 0.003, false);
        for (int day = 60; day <= DAYS; day += 5) {
            assertThat(FleetWork.of(story.on(day).tails(), new CostSettings(0.85, "USD", 3.16, 0, 0))
                            .washes())
                    .isEmpty();
        }
        Estimate found = Estimate.of(FleetWork.of(story.on(DAYS).tails(), CostSettings.DEFAULTS)
                .means()
                .get(0)
                .recovery());
        assertThat(0.0).isBetween(found.lowPct(), found.highPct());
    }

    @Test
    void aWashDoneWithARepairGetsNoCreditForIt() {
        FleetWork work = FleetWork.of(
                new Story(5, 60, 37, "1:drag-step:3:20:40")
                        .log(1, 40, Kind.WASH, 0)
                        .on(60)
                        .tails(),
                CostSettings.DEFAULTS);
        assertThat(work.jobs()).hasSize(2).allMatch(job -> job.effect().shared());
        assertThat(work.means()).isEmpty();
    }

    /** Twelve tails are washed in turn. Each gains {@code dirt} between two washes; where those do not work, every other tail goes on gaining. */
    private static Story washed(long seed, double dirt, boolean works) {
        Story story = Story.airline(world -> world, DAYS, seed).eachFlight(flight -> {
            int tail = Integer.parseInt(flight.tail().substring(3));
            int days = works ? daysDirty(tail, Story.dayOf(flight)) : tail % 2 * Story.dayOf(flight);
            FlownFlight dirty = Trial.changed(flight, 1 + dirt * days / WASH_DAYS, CruiseSummary::engines);
            return Story.burning(dirty, 8000);
        });
        for (int tail = 1; tail <= 12; tail++) {
            for (int day = 1; day <= DAYS; day++) {
                if (daysDirty(tail, day + 1) == 0) {
                    story.log(tail, day, Kind.WASH, 0);
                }
            }
        }
        return story;
    }

    private static int daysDirty(int tail, int day) {
        return (day + 4 * tail) % WASH_DAYS;
    }
}
