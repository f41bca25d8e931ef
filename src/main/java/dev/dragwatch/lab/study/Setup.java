package dev.dragwatch.lab.study;

import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.cruise.Observations;
import dev.dragwatch.estimation.Convergence;
import dev.dragwatch.estimation.Estimator;
import dev.dragwatch.estimation.EstimatorSettings;
import dev.dragwatch.estimation.Trace;
import dev.dragwatch.estimation.Tuning;
import java.util.List;
import java.util.function.Function;

/**
 * An estimator with its tuning.
 *
 * @param key its name in CSV files
 */
record Setup(String key, String title, Estimator estimator, Function<Testbed, Tuning> tuning) {
    static final Setup PAPER = new Setup(
            "paper",
            "Paper preset",
            Estimator.literal(),
            paper(EstimatorSettings.DEFAULTS.paper().r(), 1));
    static final Setup OPERATIONAL = new Setup(
            "operational", "Operational", Estimator.fast(), testbed -> Testbed.tuning(EstimatorSettings.DEFAULTS));
    static final List<Setup> BOTH = List.of(PAPER, OPERATIONAL);

    /** One run's estimates by second, and what the gate makes of them. */
    record Result(Tuning tuning, Trace trace, Convergence window, double dragAtTrueThrust) {
        Coefficients mean() {
            return window.mean();
        }
    }

    /** The paper preset with this R, which assumes this multiple of the aircraft's true T0. */
    static Function<Testbed, Tuning> paper(double r, double t0Multiple) {
        return testbed -> Tuning.paper(
                Testbed.model(t0Multiple * testbed.t0KgNh()),
                EstimatorSettings.DEFAULTS.paper().p0(),
                r);
    }

    /** CG-EEM's fast form, which gives the literal one's numbers in a small part of the time. */
    Setup fast() {
        return new Setup(key, title, Estimator.fast(), tuning);
    }

    Setup with(Function<Testbed, Tuning> other) {
        return new Setup(key, title, estimator, other);
    }

    Result run(Testbed testbed, Observations seen) {
        Tuning tuned = tuning.apply(testbed);
        Trace trace = estimator.run(seen, tuned);
        Convergence window = Convergence.of(trace, EstimatorSettings.DEFAULTS);
        return new Result(tuned, trace, window, testbed.dragAtTrueThrust(window.mean(), tuned));
    }
}
