package dev.dragwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.dragwatch.advice.Notice;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Recommendation.Cause;
import dev.dragwatch.advice.Recommendation.Priority;
import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.advice.Trend;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.estimation.measurement.EngineSummary;
import dev.dragwatch.fleet.MaintenanceEvent.Kind;
import dev.dragwatch.lab.detection.Trial;
import dev.dragwatch.monitor.TailVerdict.State;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.model.DetectionSettings;
import dev.dragwatch.performance.model.FaultMode;
import java.time.temporal.ChronoUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sizes are held to 0.5 points, which is about three standard errors of these histories. */
class FindingsTest {
    @Test
    void aRepairIsVerifiedUnderTheSameId() {
        Story story = new Story(5, 150, 1, "1:drag-step:3:25:40");
        assertThat(story.tail(1, 3).state()).isEqualTo(State.LEARNING);
        assertThat(story.tail(1, 24).state()).isEqualTo(State.NORMAL);
        Recommendation open = story.finding(1, 39);
        assertThat(open.id()).isEqualTo("XA-001-airframe-1");
        assertThat(open.priority()).isEqualTo(Priority.HIGH);
        assertThat(open.ataChapters()).contains("27");
        assertThat(story.tail(1, 39).state()).isEqualTo(State.ALERT);

        assertThat(story.status(1, 40)).isEqualTo(Status.VERIFYING);
        Recommendation verified = story.finding(1, 60);
        assertThat(verified.status()).isEqualTo(Status.VERIFIED);
        assertThat(verified.id()).isEqualTo(open.id());
        assertThat(verified.raised()).isEqualTo(open.raised());
        assertThat(verified.recovery().pct()).isCloseTo(3, within(0.5));

        int ended = (int) ChronoUnit.DAYS.between(Story.FIRST, verified.ended()) + 1;
        assertThat(story.tail(1, ended + 90).recommendations()).hasSize(1);
        assertThat(story.tail(1, ended + 91).recommendations()).isEmpty();
    }

    @Test
    void workThatDoesNotHelpOpensItAgain() {
        Story story = new Story(5, 60, 2, "1:drag-step:2:25").log(1, 40, Kind.AIRFRAME_REPAIR, 0);
        assertThat(story.status(1, 42)).isEqualTo(Status.VERIFYING);
        assertThat(story.status(1, 55)).isEqualTo(Status.OPEN);
        assertThat(story.finding(1, 55).evidence()).contains("Open again: the airframe repair of 2026-02-09");
    }

    @Test
    void halfARepairLeavesTheRestOpen() {
        Recommendation found = new Story(5, 70, 3, "1:drag-step:2:25", "1:drag-step:2:25:40").finding(1, 70);
        assertThat(found.status()).isEqualTo(Status.OPEN);
        assertThat(found.change().pct()).isCloseTo(2, within(0.5));
    }

    @Test
    void workOnSomethingElseChangesNothing() {
        Story story = new Story(5, 60, 4, "1:drag-step:2:25", "2:one-engine:3:25")
                .log(1, 40, Kind.ENGINE_WASH, 0)
                .log(2, 40, Kind.ENGINE_WASH, 2);
        assertThat(story.on(41).recommendations())
                .extracting(Recommendation::status)
                .containsExactly(Status.OPEN, Status.OPEN);
    }

    @Test
    void workOnATailWithoutAFindingIsStillMeasured() {
        TailVerdict tail = new Story(5, 60, 23, "1:drag-step:-1.5:31")
                .log(1, 30, Kind.REPAINT, 0)
                .log(1, 58, Kind.WASH, 0)
                .tail(1, 60);
        assertThat(tail.recommendations()).isEmpty();
        assertThat(tail.effects()).singleElement().satisfies(effect -> {
            assertThat(effect.work().kind()).isEqualTo(Kind.REPAINT);
            assertThat(effect.estimate().pct()).isCloseTo(1.5, within(0.5));
        });
    }

    @Test
    void aFaultThatReturnsGetsANewId() {
        assertThat(new Story(5, 80, 5, "1:drag-step:3:20:35", "1:drag-step:3:60")
                        .tail(1, 80)
                        .recommendations())
                .extracting(Recommendation::id, Recommendation::status)
                .containsExactly(tuple("XA-001-airframe-1", Status.VERIFIED), tuple("XA-001-airframe-2", Status.OPEN));
    }

    @Test
    void aFaultThatEndsWithoutLoggedWorkIsClosed() {
        Story story = new Story(5, 90, 6, "1:drag-step:3:25:45").unlogged();
        assertThat(story.status(1, 45)).isEqualTo(Status.OPEN);
        assertThat(story.status(1, 90)).isEqualTo(Status.CLOSED);
    }

    @Test
    void noFaultFoundClosesItForGoodButKeepsTheFactor() {
        Story story = new Story(5, 100, 7, "1:drag-step:3:25").log(1, 40, Kind.NO_FAULT_FOUND, 0);
        double before = story.tail(1, 24).factor().biasPct();
        assertThat(story.status(1, 100)).isEqualTo(Status.CLOSED);
        assertThat(story.tail(1, 100).factor().biasPct() - before).isCloseTo(3, within(0.5));
    }

    @Test
    void anEngineChangeRestartsOnlyThatEnginesBaseline() {
        Story story = new Story(5, 60, 8, "1:one-engine:3:31", "2:engines:3:31")
                .log(1, 30, Kind.ENGINE_CHANGE, 1)
                .log(2, 30, Kind.ENGINE_CHANGE, 1);
        double before = story.tail(1, 30).factor().fuelFlowPct();
        assertThat(story.tail(1, 60).recommendations()).isEmpty();
        assertThat(story.tail(1, 60).factor().fuelFlowPct() - before).isCloseTo(1.5, within(0.5));
        assertThat(story.finding(2, 60).engines()).containsExactly(2);
    }

    @Test
    void aChangedEngineVerifiesItsFinding() {
        Story story = new Story(5, 60, 9, "1:one-engine:4:20:40").unlogged().log(1, 40, Kind.ENGINE_CHANGE, 1);
        assertThat(story.status(1, 60)).isEqualTo(Status.VERIFIED);
        assertThat(story.finding(1, 60).recovery().pct()).isCloseTo(2, within(0.5));
    }

    @Test
    void airframeAndEngineAtOnceAreTwoFindings() {
        assertThat(new Story(5, 60, 10, "1:drag-step:2:30", "1:engines:2:30")
                        .tail(1, 60)
                        .recommendations())
                .extracting(Recommendation::cause)
                .containsExactlyInAnyOrder(Cause.AIRFRAME, Cause.ENGINE);
    }

    @Test
    void twoSmallPartsThatAddUpAreRaisedOnce() {
        assertThat(new Story(12, 70, 11, "1:drag-step:0.8:30", "1:engines:0.8:30")
                        .tail(1, 70)
                        .recommendations())
                .hasSize(1);
    }

    @Test
    void aChangeUnderTheSmallestIsNotRaised() {
        MonitorSettings usual = MonitorSettings.DEFAULTS;
        MonitorSettings coarse = new MonitorSettings(
                new DetectionSettings(0.05, 3, 10, 30, 0.005, 0.5, 2.5, 1.5, 0.003, 1.5, 0.1, 2.25),
                usual.costs(),
                usual.factors());
        assertThat(new Story(5, 60, 12, "1:drag-step:1.5:30", "2:drag-step:4:30")
                        .with(coarse)
                        .on(60)
                        .recommendations())
                .extracting(Recommendation::tail)
                .containsExactly("XA-002");
    }

    @Test
    void withoutGaugesTheCauseIsUndetermined() {
        Story story = new Story(5, 60, 13, "1:engines:2:30").eachFlight(Story::withoutGauges);
        assertThat(story.finding(1, 60).cause()).isEqualTo(Cause.UNDETERMINED);
        assertThat(story.tail(1, 60).engine()).isNull();
    }

    @Test
    void pressureRatioServesAsWellAsFanSpeed() {
        Story story = new Story(5, 60, 14, "1:drag-step:2:30", "2:one-engine:2:30")
                .eachFlight(flight -> Trial.changed(
                        flight,
                        1,
                        cruise -> cruise.engines().stream()
                                .map(each -> new EngineSummary(
                                        each.correctedFuelFlow(), Double.NaN, each.epr(), each.correctedEgt()))
                                .toList()));
        assertThat(story.on(60).recommendations())
                .extracting(Recommendation::cause)
                .containsExactly(Cause.AIRFRAME, Cause.ENGINE);
    }

    @Test
    void gaugesThatFailDoNotRaiseAKnownFaultAgain() {
        Story story = new Story(5, 70, 15, "1:drag-step:3:25")
                .eachFlight(flight -> Story.dayOf(flight) > 40 ? Story.withoutGauges(flight) : flight);
        assertThat(story.finding(1, 70).cause()).isEqualTo(Cause.AIRFRAME);
    }

    @ParameterizedTest
    @CsvSource({
        "accelerometer:-15, LONGITUDINAL_OFFSET",
        "vane:1.5, VANE_SPLIT",
        "flow-meter:3, FUEL_MISMATCH",
        "flow-meter:5, FUEL_MISMATCH",
        "flow-meter:-4, FUEL_MISMATCH"
    })
    void aSensorsFaultIsOnlyASensorFinding(String fault, FaultMode.Kind sensor) {
        Story story = new Story(5, 80, 16, "1:" + fault + ":30:55");
        double before = story.tail(1, 29).factor().biasPct();
        Recommendation found = story.finding(1, 54);
        assertThat(found.cause()).isEqualTo(Cause.SENSOR);
        assertThat(found.sensor()).isEqualTo(sensor);
        assertThat(story.tail(1, 54).factor().biasPct()).isCloseTo(before, within(0.5));
        assertThat(story.status(1, 80)).isEqualTo(Status.VERIFIED);
    }

    @Test
    void aLongDriftIsCalledADrift() {
        Recommendation found = new Story(5, 100, 17, "1:drag-drift:3:30:100").finding(1, 100);
        assertThat(found.pattern()).isEqualTo(ChangePattern.DRIFT);
        assertThat(found.change().pct()).isCloseTo(3, within(0.5));
    }

    @Test
    void ageingTooSlowForTheFlightsKeptIsStillRaised() {
        Recommendation found = new Story(1, 900, 18, "1:drag-drift:1.6:1:900").finding(1, 900);
        assertThat(found.pattern()).isEqualTo(ChangePattern.DRIFT);
        assertThat(found.status()).isEqualTo(Status.OPEN);
    }

    @Test
    void aFleetThatAgesTogetherInWarmingAirShowsItAgainstNoTail() {
        String[] faults = IntStream.rangeClosed(1, 8)
                .mapToObj(tail -> tail + ":drag-drift:2.5:6:60")
                .toArray(String[]::new);
        TypeVerdict verdict = new Story(8, 60, 19, faults).on(60);
        assertThat(verdict.recommendations()).isEmpty();
        assertThat(verdict.notices())
                .isNotEmpty()
                .allMatch(notice -> notice.kind() == Notice.Kind.FLEET && notice.ended() == null);
        assertThat(verdict.tails().stream()
                        .mapToDouble(tail -> tail.fuel().pct())
                        .average()
                        .orElseThrow())
                .isCloseTo(2.5, within(0.5));
    }

    @Test
    void aLoneTailIsJudgedAgainstItself() {
        Story story = new Story(1, 60, 20, "1:drag-step:2:36");
        assertThat(story.tail(1, 35).recommendations()).isEmpty();
        Estimate change = story.finding(1, 60).change();
        assertThat(story.trueChangePct(1, 60)).isBetween(change.lowPct(), change.highPct());
    }

    @Test
    void twoWildFlightsInARowRaiseNothing() {
        Story story = new Story(5, 40, 21)
                .eachFlight(flight -> Story.dayOf(flight) == 30 && flight.tail().equals("XA-001")
                        ? Trial.changed(flight, 1.12, CruiseSummary::engines)
                        : flight);
        double before = story.tail(1, 29).factor().biasPct();
        assertThat(story.tail(1, 30).factor().biasPct()).isEqualTo(before);
        assertThat(story.on(40).recommendations()).isEmpty();
        assertThat(story.tail(1, 40).trends().get(0).points())
                .filteredOn(Trend.Point::outlier)
                .hasSize(2);
    }

    @Test
    void theYearlyCostFollowsTheTailsOwnFuel() {
        Story story = new Story(5, 60, 22, "1:drag-step:2:30").eachFlight(flight -> Story.burning(flight, 5000));
        Recommendation found = story.finding(1, 60);
        double fuel = 2 * 5000 * 365.25 * found.change().pct() / 100;
        assertThat(found.yearly().fuelKg()).isCloseTo(fuel, withinPercentage(1e-6));
        assertThat(found.yearly().cost()).isCloseTo(0.85 * fuel, withinPercentage(1e-6));
        assertThat(found.yearly().co2Kg()).isCloseTo(3.16 * fuel, withinPercentage(1e-6));
    }
}
