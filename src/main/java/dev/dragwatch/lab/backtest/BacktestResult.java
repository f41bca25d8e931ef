package dev.dragwatch.lab.backtest;

import dev.dragwatch.advice.Closure;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.input.Names;
import dev.dragwatch.lab.detection.Share;
import dev.dragwatch.performance.model.DetectionSettings;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.text.Numbers;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.BinomialDistribution;

/**
 * What a backtest measured, over all its subfleets.
 *
 * @param tooShort the subfleets that were left out
 * @param unrecorded the signals that {@code check} finds missing in the inbox, and that a stored flight does not show
 */
record BacktestResult(List<Tested> tested, List<String> tooShort, DetectionSettings settings, List<String> unrecorded) {
    private static final int PROMPT_FLIGHTS = 20;
    private static final double RELIABLY_PCT = 90;

    /** One subfleet. {@code placebos} are the trials of nothing that were rightly not shown. */
    record Tested(
            Experiments experiments,
            PlainPass plain,
            List<Experiments.Result> results,
            Share placebos,
            List<MissingSignal> missing) {
        OwnFleet fleet() {
            return experiments.fleet;
        }
    }

    /** A row of detection.csv. */
    record Detection(Planted fault, Share found, Share named, Share prompt, double meanDelay) {
        static final List<Column<Detection>> COLUMNS = List.of(
                Column.text("fault", row -> Names.label(row.fault.kind())),
                Column.fixed("size_pct", 1, row -> row.fault.sizePct()),
                Column.fixed("trials", 0, row -> row.found.trials()),
                Column.fixed("found_pct", 0, row -> row.found.pct()),
                Column.fixed("named_pct", 0, row -> row.named.pct()),
                Column.fixed("mean_delay_flights", 1, Detection::meanDelay),
                Column.fixed("found_in_20_flights_pct", 0, row -> row.prompt.pct()));
    }

    /** A row of calibration.csv. */
    record Coverage(String check, String title, Share held) {
        static final double EXPECTED_PCT = 95;
        /** Less than this is worth a warning, unless chance explains it. */
        private static final double FAILING_PCT = 91;

        static final List<Column<Coverage>> COLUMNS = List.of(
                Column.text("check", Coverage::check),
                Column.fixed("expected_pct", 1, row -> EXPECTED_PCT),
                Column.fixed("observed_pct", 1, row -> row.held.pct()),
                Column.fixed("count", 0, row -> row.held.trials()),
                Column.text("holds", row -> row.held.trials() == 0 ? "" : row.fails() ? "no" : "yes"));

        boolean fails() {
            return held.trials() > 0
                    && held.pct() < FAILING_PCT
                    && new BinomialDistribution(held.trials(), EXPECTED_PCT / 100).cumulativeProbability(held.hits())
                            < 0.01;
        }
    }

    List<Detection> detections() {
        return Planted.ALL.stream()
                .map(fault -> {
                    List<Experiments.Result> own = tested.stream()
                            .flatMap(each -> each.results.stream())
                            .filter(each -> each.fault().equals(fault))
                            .toList();
                    Function<Predicate<Experiments.Result>, Share> share =
                            which -> new Share((int) own.stream().filter(which).count(), own.size());
                    return new Detection(
                            fault,
                            share.apply(each -> each.delay() > 0),
                            share.apply(Experiments.Result::named),
                            share.apply(each -> each.delay() > 0 && each.delay() <= PROMPT_FLIGHTS),
                            own.stream()
                                    .mapToInt(Experiments.Result::delay)
                                    .filter(delay -> delay > 0)
                                    .average()
                                    .orElse(Double.NaN));
                })
                .toList();
    }

    List<Coverage> calibrations() {
        Function<Function<Tested, Share>, Share> total =
                part -> tested.stream().map(part).reduce(Share.NONE, Share::plus);
        return List.of(
                new Coverage(
                        "next-flight",
                        "The next flight lay within its prediction",
                        total.apply(each -> each.plain.nextFlight)),
                new Coverage(
                        "next-20-flights",
                        "The mean of the next 20 flights did",
                        total.apply(each -> each.plain.nextBlock)),
                new Coverage("placebo-trials", "A placebo trial showed no effect", total.apply(Tested::placebos)));
    }

    List<String> summary() {
        return List.of(headline(), intervals(), forecasts(), falseAlarms(), help());
    }

    String forecasts() {
        List<Forecasts.Errors> errors = tested.stream()
                .flatMap(each -> each.plain.forecasts.errors().stream())
                .toList();
        Function<ToDoubleFunction<Forecasts.Errors>, String> rms = error -> Numbers.fixed(
                Math.sqrt(errors.stream()
                        .mapToDouble(error)
                        .map(each -> each * each)
                        .average()
                        .orElse(0)),
                2);
        return errors.isEmpty()
                ? "Too few flights lie within the planning table to compare the levels with a spreadsheet's."
                : "The levels forecast the mean of a tail's next 20 flights with an error of "
                        + rms.apply(Forecasts.Errors::model) + " points RMS. A spreadsheet's error is "
                        + rms.apply(Forecasts.Errors::spreadsheet) + ", in the same "
                        + Numbers.count(errors.size(), "forecast") + ".";
    }

    /** The smallest step that is found reliably, as are all the larger ones. */
    String headline() {
        Detection smallest = null;
        for (Detection row : detections().stream()
                .filter(each -> each.fault.kind() == Planted.Kind.DRAG_STEP)
                .toList()) {
            smallest = !(row.prompt.pct() >= RELIABLY_PCT) ? null : smallest == null ? row : smallest;
        }
        return tested.stream().allMatch(each -> each.results.isEmpty())
                ? "No fault could be planted, because every tail had a finding of its own."
                : smallest == null
                        ? "This fleet does not find even a drag step of 3 % within 20 flights, 9 times in 10."
                        : "This fleet finds a drag step of " + Numbers.fixed(smallest.fault.sizePct(), 1)
                                + " % within 20 flights, 9 times in 10.";
    }

    String intervals() {
        List<String> failing = calibrations().stream()
                .filter(Coverage::fails)
                .map(row -> row.check + " held " + Numbers.fixed(row.held.pct(), 1) + " % of the time")
                .toList();
        return failing.isEmpty()
                ? "The 95 % intervals hold on these flights."
                : "The 95 % intervals do not hold on these flights: " + String.join(", and ", failing)
                        + ". Take every interval in the reports as too narrow, and check the recorder maps and the weights.";
    }

    String falseAlarms() {
        List<Recommendation> findings = tested.stream()
                .flatMap(each -> each.plain.findings.values().stream())
                .toList();
        Function<Closure, Long> closed =
                why -> findings.stream().filter(each -> each.closure() == why).count();
        double tailYears =
                tested.stream().mapToDouble(each -> each.fleet().tailYears()).sum();
        long unconfirmed = closed.apply(Closure.NO_FAULT_FOUND) + closed.apply(Closure.NO_LONGER_SEEN);
        return "Of " + Numbers.count(findings.size(), "finding") + " in " + Numbers.fixed(tailYears, 1)
                + " tail-years, " + closed.apply(Closure.NO_FAULT_FOUND) + " ended with no fault found and "
                + closed.apply(Closure.NO_LONGER_SEEN) + " went away by themselves. That is "
                + Numbers.fixed((double) unconfirmed / tailYears, 2)
                + " for each tail-year, and false-alarms-per-tail-year is "
                + BigDecimal.valueOf(settings.falseAlarmsPerTailYear())
                        .stripTrailingZeros()
                        .toPlainString() + ".";
    }

    List<MissingSignal> missing() {
        return tested.stream()
                .flatMap(each -> each.missing.stream())
                .sorted(Comparator.comparingDouble(each -> -each.gainPct()))
                .toList();
    }

    String help() {
        List<String> relative = tested.stream()
                .map(Tested::fleet)
                .filter(fleet -> !fleet.anchored)
                .map(fleet -> fleet.subfleet.name())
                .toList();
        return missing().stream()
                        .findFirst()
                        .map(most -> "The missing signal that costs most: " + most.title() + ", on the "
                                + most.subfleet() + ".")
                        .orElse(unrecorded.isEmpty() ? "No signal is missing from the stored flights." : "")
                + (unrecorded.isEmpty()
                        ? ""
                        : (missing().isEmpty() ? "The" : " The") + " recordings in the inbox give no "
                                + String.join(" and no ", unrecorded) + ". 'dragwatch check' says what that costs.")
                + (relative.isEmpty()
                        ? ""
                        : " A planning table is missing for the " + String.join(", ", relative)
                                + ", so those factors cannot be imported.");
    }
}
