package dev.dragwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.factors.ExplainedFall;
import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.Factor.Basis;
import dev.dragwatch.factors.FactorCourse;
import dev.dragwatch.factors.FactorGate;
import dev.dragwatch.factors.FactorParts;
import dev.dragwatch.factors.FactorSettings;
import dev.dragwatch.factors.FleetAnchor;
import dev.dragwatch.factors.Proposal;
import dev.dragwatch.factors.PublishedFactor;
import dev.dragwatch.fleet.FactorDecision;
import dev.dragwatch.fleet.MaintenanceEvent.Kind;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the gate holds and what it lets through. Factors are held to 0.6 points: their lag, and two standard errors. */
class GateTest {
    private static FactorDecision decision(int day, FactorDecision.Kind kind, Double bias, LocalDate until) {
        return new FactorDecision("XA-001", Story.date(day), kind, bias, until, "Checked against uplifts");
    }

    @ParameterizedTest
    @ValueSource(strings = {"weight:-12:31", "drag-step:-2.5:31", "drag-drift:-4:31:70", "engines:-3:31"})
    void aFallThatNothingExplainsIsHeldWhetherSuddenOrSlow(String fault) {
        Story story = new Story(5, 80, 1, "1:" + fault).log(1, 33, Kind.NO_FAULT_FOUND, 0);
        double before = story.published(1, 30).biasPct();
        for (int day = 31; day <= 80; day += 7) {
            assertThat(story.published(1, day).biasPct()).isGreaterThanOrEqualTo(before - 1.5);
        }
        assertThat(story.published(1, 80).basis()).isEqualTo(Basis.HELD);
        assertThat(story.published(1, 80).warning()).contains("under its trusted level", "factor-decisions.csv");
        assertThat(story.published(2, 80).basis()).isEqualTo(Basis.MEASURED);
    }

    @Test
    void aHoldEndsWhenTheFlightsComeBack() {
        Story story = new Story(5, 60, 2, "1:weight:-12:31:38");
        Factor before = story.published(1, 30);
        assertThat(story.published(1, 38))
                .extracting(Factor::basis, Factor::biasPct)
                .containsExactly(Basis.HELD, before.biasPct());
        assertThat(story.published(1, 60).basis()).isEqualTo(Basis.MEASURED);
        assertThat(story.published(1, 60).biasPct()).isCloseTo(before.biasPct(), within(0.6));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFaultThatEndsLowersTheFactorWithNoDecision(boolean logged) {
        Story story = new Story(5, 70, 3, "1:drag-step:3:21:50");
        double healthy = (logged ? story : story.unlogged()).published(1, 20).biasPct();
        assertThat(story.published(1, 50).biasPct() - healthy).isCloseTo(3, within(0.6));
        assertThat(story.published(1, 70).basis()).isEqualTo(Basis.MEASURED);
        assertThat(story.published(1, 70).biasPct()).isCloseTo(healthy, within(0.6));
        assertThat(story.audit.holds()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "MODIFICATION, 30, -4, MEASURED",
        "WASH, 30, -2, MEASURED",
        "ENGINE_CHANGE, 30, -3, HELD",
        "SENSOR_CHANGE, 30, -3, HELD",
        "WASH, 30, -8, HELD",
        "MODIFICATION, 10, -4, HELD",
        "MODIFICATION, 45, -4, HELD"
    })
    void workExplainsAFallThatFollowsItAndThatItCouldCause(Kind work, int day, double drag, Basis basis) {
        assertThat(new Story(5, 50, 4, "1:drag-step:" + drag + ":31")
                        .log(1, day, work, 0)
                        .published(1, 50)
                        .basis())
                .isEqualTo(basis);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-5, 3})
    void theFactorFollowsANewEngineWithinFourFlights(double change) {
        Story story = new Story(5, 40, 5, "1:one-engine:" + change + ":31").log(1, 30, Kind.ENGINE_CHANGE, 1);
        double before = story.published(1, 30).biasPct();
        assertThat(story.published(1, 32))
                .extracting(Factor::basis, Factor::warning)
                .containsExactly(Basis.MEASURED, "");
        assertThat(story.published(1, 32).biasPct() - before).isCloseTo(change / 2, within(0.6));
    }

    @Test
    void anAcceptanceReleasesTheHeldValueAndNoLaterFall() {
        Story story = new Story(5, 70, 6, "1:drag-step:-3:21", "1:drag-step:-3:51");
        FactorDecision accept = decision(35, FactorDecision.Kind.ACCEPT, null, null);
        double before = story.published(1, 20).biasPct();
        assertThat(story.published(1, 34).basis()).isEqualTo(Basis.HELD);
        Factor accepted = story.published(1, 35, accept);
        assertThat(accepted.biasPct() - before).isCloseTo(-3, within(0.6));
        assertThat(accepted.evidence()).contains("accepted", "Checked against uplifts");
        assertThat(story.published(1, 70, accept).basis()).isEqualTo(Basis.HELD);
    }

    @Test
    void anOverrideStandsFromItsDateToItsLastDay() {
        Story story = new Story(5, 30, 7);
        FactorDecision override = decision(20, FactorDecision.Kind.OVERRIDE, 3.4, Story.date(25));
        assertThat(story.published(1, 19, override).basis()).isEqualTo(Basis.MEASURED);
        assertThat(story.published(1, 25, override))
                .extracting(Factor::basis, Factor::biasPct, Factor::effective)
                .containsExactly(Basis.OVERRIDE, 3.4, Story.date(20));
        assertThat(story.published(1, 26, override))
                .extracting(Factor::basis, Factor::effective)
                .containsExactly(Basis.MEASURED, Story.date(26));
    }

    @Test
    void workExplainsOneFallAndNoSecond() {
        Story story = new Story(5, 50, 8, "1:drag-step:-4:31", "1:drag-step:-4:40").log(1, 30, Kind.MODIFICATION, 0);
        assertThat(story.published(1, 38).basis()).isEqualTo(Basis.MEASURED);
        assertThat(story.published(1, 50).basis()).isEqualTo(Basis.HELD);
    }

    @Test
    void workThatIsLoggedLateEndsTheHold() {
        Story story = new Story(5, 60, 9, "1:drag-step:-4:31");
        assertThat(story.published(1, 60).basis()).isEqualTo(Basis.HELD);

        Story again = new Story(5, 60, 9, "1:drag-step:-4:31").log(1, 30, Kind.MODIFICATION, 0);
        TypeVerdict gated = story.audit.publish(again.on(60), FactorSettings.DEFAULTS, List.of(), List.of());

        assertThat(gated.tails().get(0).factor().basis()).isEqualTo(Basis.MEASURED);
    }

    @Test
    void partsThatPartAreHeldThoughTheirSumStands() {
        Factor lowMeters = new Factor(7.2, -6.7, 0.5, Story.date(20), 50, Basis.MEASURED, "", "");

        Factor ruled = ruled(20, lowMeters, List.of(passed(0.5, 1, 0.5)));

        assertThat(ruled.parts()).isEqualTo(new FactorParts(0.5, 0.5, 0));
        assertThat(ruled.warning()).contains("the fuel-flow part would be -6.7 %");
    }

    @Test
    void aTailThatComesBackFromItsDefaultIsNotHeld() {
        Story story = new Story(5, 80, 11, "1:drag-step:-1:1")
                .only(flight ->
                        !flight.tail().equals("XA-001") || Story.dayOf(flight) < 20 || Story.dayOf(flight) > 70);
        Factor parked = story.published(1, 70);
        assertThat(parked.basis()).isEqualTo(Basis.DEFAULT_NO_RECENT_FLIGHTS);
        assertThat(story.published(1, 80).biasPct()).isLessThan(parked.biasPct() - 1.5);
        assertThat(story.audit.holds()).isZero();
    }

    @Test
    void anOverrideThatLosesItsRowIsHeldAndOneThatEndsIsNot() {
        FactorDecision override = decision(20, FactorDecision.Kind.OVERRIDE, 6.0, Story.date(25));
        Story story = new Story(5, 30, 7);
        story.published(1, 22, override);
        assertThat(story.published(1, 23))
                .extracting(Factor::basis, Factor::biasPct)
                .containsExactly(Basis.HELD, 6.0);
        assertThat(story.published(1, 26, override).basis()).isEqualTo(Basis.MEASURED);
    }

    @ParameterizedTest
    @CsvSource({"99, HELD", "100, MEASURED"})
    void aLevelIsTrustedForNinetyDaysAfterItLastStood(int day, Basis basis) {
        List<PublishedFactor> past = List.of(passed(2, 1, 2), passed(1, 10, 2));

        Factor ruled = ruled(day, passed(0, day, 0).factor(), past);

        assertThat(ruled.basis()).isEqualTo(basis);
        assertThat(ruled.biasPct()).isEqualTo(basis == Basis.HELD ? 1 : 0);
    }

    @Test
    void aFallThatWasPublishedIsNotExplainedAgainWhenAReplayDatesItLater() {
        List<PublishedFactor> past = List.of(passed(4, 1, 4), passed(1, 12, 1));
        ExplainedFall repair = new ExplainedFall(Story.date(10), Story.date(14), 50, new FactorParts(3, 3, 0));

        assertThat(ruled(20, passed(-1, 14, 0).factor(), past, repair).basis()).isEqualTo(Basis.HELD);
    }

    @ParameterizedTest
    @CsvSource({"50, HELD", "52, MEASURED"})
    void lateFlightsMayShowAFallOnTheDayOfTheLastChange(int flights, Basis basis) {
        ExplainedFall repair = new ExplainedFall(Story.date(10), Story.date(12), flights, new FactorParts(3, 3, 0));

        assertThat(ruled(13, passed(1, 12, 0).factor(), List.of(passed(4, 12, 4)), repair)
                        .basis())
                .isEqualTo(basis);
    }

    /** On a night with new flights. */
    private static Factor ruled(int day, Factor proposed, List<PublishedFactor> past, ExplainedFall... falls) {
        FactorCourse course = new FactorCourse(List.of(new Proposal(proposed, proposed.parts())), List.of(), List.of());
        return new FactorGate(FactorSettings.DEFAULTS, FleetAnchor.NONE, Story.date(day))
                .rule(List.of(new FactorGate.Candidate(
                        course, true, past, null, List.of(falls), List.of(), List.of(), List.of())))
                .get(0)
                .factor();
    }

    private static PublishedFactor passed(double pct, int day, double trusted) {
        return new PublishedFactor(
                Story.date(day),
                new Factor(pct, 0, pct, Story.date(day), 50, Basis.MEASURED, "", ""),
                PublishedFactor.Via.GATE,
                Story.date(day),
                new FactorParts(trusted, trusted, 0),
                null,
                null);
    }
}
