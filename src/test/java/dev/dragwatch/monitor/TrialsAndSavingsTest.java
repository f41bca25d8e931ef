package dev.dragwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Savings;
import dev.dragwatch.fleet.MaintenanceEvent.Kind;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.monitor.TrialResult.Verdict;
import dev.dragwatch.performance.estimate.Estimate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrialsAndSavingsTest {
    @ParameterizedTest
    @CsvSource({"-0.8, SAVES", "0, NOT_SHOWN", "0.8, COSTS"})
    void aTrialIsMeasuredThroughTheHolidays(double size, Verdict verdict) {
        // The holidays begin on day 57, and add more than the trial changes.
        Story story = Story.airline(world -> world, 80, 71, treated(4, size, 55));

        TrialResult trial = trial(story, 80);

        assertThat(trial.verdict()).isEqualTo(verdict);
        // Three standard errors.
        assertThat(Estimate.of(trial.change()).pct()).isCloseTo(size, within(0.3));
        assertThat(trial.tails()).hasSize(4);
        assertThat(trial.untreated()).isEqualTo(8);
        assertThat(story.on(80).recommendations()).isEmpty();
    }

    @Test
    void withNoUntreatedTailTheIntervalAllowsForTheSeason() {
        TrialResult trial = trial(Story.airline(world -> world, 50, 72, treated(12, -0.3, 20)), 50);

        assertThat(trial.untreated()).isZero();
        assertThat(trial.change().error()).isGreaterThan(0.004);
        assertThat(trial.verdict()).isEqualTo(Verdict.NOT_SHOWN);
        assertThat(trial.moreDays()).isNaN();
    }

    @Test
    void theDaysThatItAsksForSettleIt() {
        Story story = Story.airline(world -> world.without(World.Omission.ATTITUDE), 120, 73, treated(3, 0, 40));
        TrialResult early = trial(story, 43);

        assertThat(early.moreDays()).isPositive();
        // It is about so many, and the aim is an interval of ±0.2 or the effect's own size.
        assertThat(1.96 * trial(story, 43 + (int) early.moreDays()).change().error())
                .isLessThan(1.3 * Math.max(0.002, Math.abs(early.change().value())));
    }

    @Test
    void aTrialIsNoRepairOfTheTailsFault() {
        Story story = Story.airline(world -> world, 70, 74, "1:drag-step:2.5:15", "1:trial:-1:40", "2:trial:-1:40");

        assertThat(story.status(1, 41)).isEqualTo(Recommendation.Status.OPEN);
        assertThat(story.finding(1, 70).change().pct()).isCloseTo(2.5, within(0.4));
        assertThat(Estimate.of(trial(story, 70).change()).pct()).isCloseTo(-1, within(0.4));
    }

    @Test
    void savingsAreBookedOnTheFlightsFlownFromOnsetAndFromRepair() {
        // The fault lasts for the 28 days of February, and the tail is parked for ten of March's.
        Story story = new Story(5, 90, 75, "1:drag-step:3:32:59", "1:parked:1:70:79")
                .eachFlight(flight -> Story.burning(flight, 10_000));

        List<Savings> months = story.tail(1, 90).savings();

        assertThat(months)
                .extracting(Savings::month)
                .containsExactly(YearMonth.of(2026, 1), YearMonth.of(2026, 2), YearMonth.of(2026, 3));
        // The size is known to a tenth of itself.
        assertThat(months.get(0).openKg()).isLessThan(1000);
        assertThat(months.get(1).openKg()).isCloseTo(28 * 20_000 * 0.03 / 1.03, withinPercentage(15));
        assertThat(months.get(1).savedKg()).isZero();
        assertThat(months.get(2).savedKg()).isCloseTo(21 * 20_000 * 0.03, withinPercentage(15));
        assertThat(months.get(2).openKg()).isZero();
    }

    @Test
    void aFailedRepairIsNamedAndSavesNothing() {
        Story story = new Story(5, 60, 76, "1:drag-step:3:20").log(1, 40, Kind.AIRFRAME_REPAIR, 0);

        assertThat(story.finding(1, 60).handling().failedRepair()).isEqualTo(Story.date(40));
        assertThat(story.tail(1, 60).savings()).allMatch(month -> month.savedKg() == 0);
    }

    private static String[] treated(int tails, double size, int firstDay) {
        return IntStream.rangeClosed(1, tails)
                .mapToObj(tail -> tail + ":trial:" + size + ":" + (firstDay + tail % 3))
                .toArray(String[]::new);
    }

    private static TrialResult trial(Story story, int day) {
        TypeVerdict verdict = story.on(day);
        return TrialResult.of(List.of(verdict), story.logged, verdict.date()).get(0);
    }
}
