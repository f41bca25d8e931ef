package dev.dragwatch.lab.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.lab.simulation.Fault;
import dev.dragwatch.lab.simulation.World;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small runs of the benchmark, each held to the target that its number of trials can test. */
class DetectionBenchmarkTest {
    @Test
    void nearlyAllStepsOfTwoPercentAreRaisedWithinTwelveFlights() {
        StepTrials.Result result = new StepTrials("Drag", Carrier.INDEPENDENT, Fault.Kind.DRAG_STEP, 2).run(4, 1);
        assertThat(result.prompt()).isEqualTo(new Share(20, 20));
        assertThat(result.misnamed()).isEqualTo(new Share(0, 20));
        assertThat(result.meanDelay()).isBetween(result.idealDelay(), 2 * result.idealDelay());
    }

    @Test
    void healthyFleetsAreLeftAloneAndTheirIntervalsHold() {
        HealthyTrials.Result result = new HealthyTrials(Carrier.INDEPENDENT, 365).run(2, 1);
        assertThat(result.tailYears()).isEqualTo(40);
        assertThat(result.falseAlarms()).isLessThanOrEqualTo(2);
        // 360 intervals, which a fleet's common baseline makes worth about 60: two standard errors are 6 points.
        assertThat(result.covered().pct()).isGreaterThan(89);
        assertThat(result.factorErrorRms()).isLessThan(0.35);
    }

    @Test
    void anAirlineIsLeftAloneAndItsStepsAreRaisedWithinTwelveFlights() {
        HealthyTrials.Result healthy = new HealthyTrials(Carrier.AIRLINE, 100).run(2, 1);
        assertThat(healthy.falseAlarms()).isZero();
        assertThat(healthy.holidays()).isEqualTo(new Share(2, 2));
        // 48 tails, each with one error of air data: two standard errors are 6 points.
        assertThat(healthy.covered().pct()).isGreaterThan(89);
        assertThat(healthy.factorErrorRms()).isLessThan(0.3);
        assertThat(new StepTrials("Drag", Carrier.AIRLINE, Fault.Kind.DRAG_STEP, 1.5)
                        .run(2, 1)
                        .prompt())
                .isEqualTo(new Share(12, 12));
    }

    @Test
    void inAYearInServiceEachFaultIsRaisedUnderOneIdAndLittleElse() {
        List<ServiceTrials.Year> years = new ServiceTrials(World.Drawn.NOTHING).run(2, 1);
        List<ServiceTrials.Outcome> outcomes =
                years.stream().flatMap(year -> year.outcomes().stream()).toList();
        // At the target of 95 %, more than three misses in 26 have a chance of 4 %.
        assertThat(outcomes)
                .hasSize(26)
                .filteredOn(outcome -> !outcome.isInTime() || !outcome.lasted())
                .hasSizeLessThanOrEqualTo(3);
        assertThat(years.stream().flatMap(year -> year.falseFindings().stream()))
                .hasSizeLessThanOrEqualTo(1);
        assertThat(years)
                .allSatisfy(year -> assertThat(Math.sqrt(StatUtils.sumSq(year.errors()) / year.errors().length))
                        .as("the last release had 0.44")
                        .isLessThan(0.35));
    }

    @ParameterizedTest
    @CsvSource({"5, 12, 3", "1, 3, 12"})
    void tailsThatAreStruckOnOneDayKeepTheirSizes(int struck, int tails, int fleets) {
        StruckTrials.Result result = new StruckTrials(struck, tails).run(fleets, 1);
        assertThat(result.raised().pct()).isGreaterThan(90);
        assertThat(result.sizeError()).isCloseTo(0, within(0.15));
        assertThat(result.covered().pct()).isGreaterThanOrEqualTo(90);
    }

    /** The textbook case: k = 0.5 and h = 5 give 931 flights between false alarms, and a delay of 10.4. */
    @Test
    void theIdealCusumMatchesTheTextbookCase() {
        assertThat(IdealCusum.threshold(1, 931)).isCloseTo(5, within(0.02));
        assertThat(IdealCusum.meanDelay(1, 931, 1)).isCloseTo(10.4, within(0.15));
    }
}
