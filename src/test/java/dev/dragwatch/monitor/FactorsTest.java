package dev.dragwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.Factor.Basis;
import dev.dragwatch.factors.FactorKeeper;
import dev.dragwatch.factors.FactorSettings;
import dev.dragwatch.factors.FactorSettings.Anchor;
import dev.dragwatch.factors.FactorSettings.Smoothing;
import dev.dragwatch.factors.FleetAnchor;
import dev.dragwatch.factors.Proposal;
import dev.dragwatch.performance.estimate.TailLevels;
import dev.dragwatch.performance.filter.Measure;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactorsTest {
    private static MonitorSettings settings(Smoothing smoothing, Map<String, Anchor> anchors) {
        return new MonitorSettings(
                MonitorSettings.DEFAULTS.detection(),
                MonitorSettings.DEFAULTS.costs(),
                new FactorSettings(smoothing, 2, anchors, 1.5, 4, -3, false));
    }

    private static Factor publish(FactorKeeper keeper, LocalDate day, Smoothing smoothing, double pct) {
        FactorKeeper.Policy policy =
                new FactorKeeper.Policy(settings(smoothing, Map.of()).factors(), FleetAnchor.NONE, 10);
        keeper.flown(
                day, policy, 100, new TailLevels(new Measure(Math.log1p(pct / 100), 0.001), null, null, List.of()));
        keeper.endDay(day, policy, 100);
        return keeper.course(day, policy).latest().factor();
    }

    @Test
    void aFactorRisesAtOnceFallsAfterThreeDaysAndIgnoresSmallMoves() {
        FactorKeeper keeper = new FactorKeeper();
        double[] estimates = {1.0, 1.1, 0.8, 1.42, 0.5, 0.5, 1.5, 0.5, 0.5, 0.5};
        assertThat(IntStream.range(0, estimates.length)
                        .mapToObj(i -> publish(keeper, Story.date(i + 1), Smoothing.NIGHTLY, estimates[i])
                                .biasPct()))
                .containsExactly(1.0, 1.0, 1.0, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 0.5);
    }

    /** The example of Airbus's guide to performance monitoring. */
    @Test
    void theMonthlyPolicyRoundsUpTheMeanOfThreeMonths() {
        FactorKeeper keeper = new FactorKeeper();
        double[] months = {2.4, 2.5, 2.7, 2.8, 9};
        List<Double> published = new ArrayList<>();
        for (LocalDate date = Story.FIRST; date.getMonthValue() <= 5; date = date.plusDays(1)) {
            Factor factor = publish(keeper, date, Smoothing.MONTHLY, months[date.getMonthValue() - 1]);
            if (date.getMonthValue() > 1 && date.getDayOfMonth() == 20) {
                published.add(factor.biasPct());
            }
        }
        assertThat(published).containsExactly(2.4, 2.5, 2.6, 2.7);
    }

    @ParameterizedTest
    @CsvSource({"12.3, 9.9", "-12.3, -9.9"})
    void aFactorIsLimitedWithAWarning(double estimate, double limit) {
        Factor factor = publish(new FactorKeeper(), Story.FIRST, Smoothing.NIGHTLY, estimate);
        assertThat(factor.biasPct()).isEqualTo(limit);
        assertThat(factor.warning()).contains("Limited", Double.toString(estimate));
    }

    @Test
    void tooFewFlightsOrNoneLatelyGiveTheDefault() {
        Story story = new Story(5, 80, 1)
                .only(flight -> !flight.tail().equals("XA-001")
                        || Story.dayOf(flight) > 2 && Story.dayOf(flight) <= 20
                        || Story.dayOf(flight) > 60);
        assertThat(story.tail(1, 2).factor())
                .extracting(Factor::basis, Factor::biasPct)
                .containsExactly(Basis.DEFAULT_NO_FLIGHTS, 2.0);
        assertThat(story.tail(1, 4).factor())
                .extracting(Factor::basis, Factor::biasPct)
                .containsExactly(Basis.DEFAULT_FEW_FLIGHTS, 2.0);
        assertThat(story.tail(1, 50).factor().basis()).isEqualTo(Basis.MEASURED);
        assertThat(story.tail(1, 51).factor())
                .extracting(Factor::basis, Factor::biasPct)
                .containsExactly(Basis.DEFAULT_NO_RECENT_FLIGHTS, 2.0);
        assertThat(story.tail(1, 51).state()).isEqualTo(TailVerdict.State.SILENT);
        assertThat(story.tail(1, 61).factor().basis()).isEqualTo(Basis.DEFAULT_NO_RECENT_FLIGHTS);
        assertThat(story.tail(1, 70).factor().basis()).isEqualTo(Basis.MEASURED);
    }

    @Test
    void aSilentTailKeepsAFactorThatWasAboveTheDefault() {
        Story story = new Story(5, 70, 2, "1:drag-step:6:15")
                .only(flight -> !flight.tail().equals("XA-001") || Story.dayOf(flight) <= 30);
        double measured = story.tail(1, 30).factor().biasPct();
        assertThat(measured).isGreaterThan(2);
        assertThat(story.tail(1, 70).factor())
                .extracting(Factor::basis, Factor::biasPct)
                .containsExactly(Basis.DEFAULT_NO_RECENT_FLIGHTS, measured);
    }

    @Test
    void anAnchorShiftsEachPartAndThePartsAddUp() {
        TypeVerdict plain = new Story(5, 20, 3).on(20);
        TypeVerdict shifted = new Story(5, 20, 3)
                .with(settings(Smoothing.NIGHTLY, Map.of("a321", Anchor.of(1.0, 0.5))))
                .on(20);
        for (int i = 0; i < 5; i++) {
            Factor before = plain.tails().get(i).factor();
            Factor after = shifted.tails().get(i).factor();
            assertThat(after.dragPct() - before.dragPct()).isCloseTo(1, within(1e-9));
            assertThat(after.fuelFlowPct() - before.fuelFlowPct()).isCloseTo(0.5, within(1e-9));
            assertThat(after.dragPct() + after.fuelFlowPct()).isCloseTo(after.biasPct(), within(1e-9));
            assertThat(shifted.tails().get(i).fuel())
                    .isEqualTo(plain.tails().get(i).fuel());
        }
    }

    /** A baseline that followed the fleet would move them by a point. What remains is the curves' own learning. */
    @Test
    void otherTailsThatBreakOrJoinLeaveATailWhereItWas() {
        // A nightly factor waits for a move of 0.15 or 0.3, so the least difference can part two by that much.
        MonitorSettings monthly = settings(Smoothing.MONTHLY, Map.of());
        TypeVerdict alone = new Story(12, 60, 4)
                .with(monthly)
                .only(flight -> flight.tail().compareTo("XA-011") < 0)
                .on(60);
        TypeVerdict crowded = new Story(
                        12, 60, 4, "9:drag-step:4:20", "10:engines:4:25", "11:drag-step:5:1", "12:engines:5:1")
                .with(monthly)
                .only(flight -> flight.tail().compareTo("XA-011") < 0 || Story.dayOf(flight) > 15)
                .on(60);
        for (int i = 0; i < 8; i++) {
            assertThat(crowded.tails().get(i).factor().biasPct())
                    .as("one step of rounding")
                    .isCloseTo(alone.tails().get(i).factor().biasPct(), within(0.11));
            assertThat(crowded.tails().get(i).fuel().pct())
                    .isCloseTo(alone.tails().get(i).fuel().pct(), within(0.1));
        }
    }

    @Test
    void aHealthyTailsFactorSeldomMoves() {
        TypeVerdict verdict = new Story(10, 120, 5).on(120);
        long moves = verdict.tails().stream()
                .flatMap(tail -> tail.course().proposals().stream().map(Proposal::factor))
                .filter(factor -> factor.effective().isAfter(Story.date(30)))
                .count();
        // Airlines load factors monthly; ten tails over three months should not give each a change a month.
        assertThat(moves).isLessThan(15);
    }
}
