package dev.dragwatch.lab.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.lab.simulation.Fault;
import org.junit.jupiter.api.Test;

/** Small runs of the benchmark, each held to the target that its number of trials can test. */
class DetectionBenchmarkTest {
    @Test
    void nearlyAllStepsOfTwoPercentAreRaisedWithinTenFlights() {
        StepTrials.Result result = new StepTrials("Drag", Fault.Kind.DRAG_STEP, 2, true).run(4, 1);
        assertThat(result.prompt()).isEqualTo(new Share(40, 40));
        assertThat(result.rightCause()).isEqualTo(new Share(40, 40));
        assertThat(result.meanDelay()).isBetween(result.idealDelay(), 2 * result.idealDelay());
    }

    @Test
    void healthyFleetsAreLeftAloneAndTheirIntervalsHold() {
        HealthyTrials.Result result = new HealthyTrials("Usual errors", 0).run(2, 1);
        assertThat(result.tailYears()).isEqualTo(40);
        assertThat(result.falseAlarms()).isLessThanOrEqualTo(2);
        // 240 intervals, which a fleet's common baseline makes worth about 60: two standard errors are 6 points.
        assertThat(result.covered().pct()).isGreaterThan(89);
        assertThat(result.factorErrorRms()).isLessThan(0.35);
    }

    /** The textbook case: k = 0.5 and h = 5 give 931 flights between false alarms, and a delay of 10.4. */
    @Test
    void theIdealCusumMatchesTheTextbookCase() {
        assertThat(IdealCusum.threshold(1, 931)).isCloseTo(5, within(0.02));
        assertThat(IdealCusum.meanDelay(1, 931, 1)).isCloseTo(10.4, within(0.15));
    }
}
