package dev.dragwatch.report;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.FleetAnchor;
import dev.dragwatch.input.Names;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Marks;
import dev.dragwatch.report.content.PageLink;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How the reports put verdicts into words. Figures have the same digits as in the CSV files. */
public final class Phrases {
    public static final int PERCENT_DECIMALS = 2;
    public static final String UNKNOWN = "–";
    public static final String ADVISORY =
            "Advisory only. This report replaces no approved maintenance data and no operational flight planning rule.";

    private Phrases() {}

    public static String percent(@Nullable Estimate estimate) {
        return estimate == null ? UNKNOWN : percent(estimate.pct());
    }

    public static String percent(double pct) {
        return Double.isFinite(pct) ? Numbers.signed(pct, PERCENT_DECIMALS) + " %" : UNKNOWN;
    }

    public static String interval(@Nullable Estimate estimate) {
        return estimate == null
                ? ""
                : Numbers.signed(estimate.lowPct(), PERCENT_DECIMALS) + " to "
                        + Numbers.signed(estimate.highPct(), PERCENT_DECIMALS);
    }

    public static String factor(double pct) {
        return Double.isNaN(pct) ? UNKNOWN : Numbers.signed(pct, 1) + " %";
    }

    public static String yearly(double amount, String unit) {
        return Numbers.grouped(Numbers.roughly(amount)) + " " + unit;
    }

    /** Of the figures as the rows print them, so that they add up. */
    public static String total(
            List<Recommendation.YearlyCost> costs, ToDoubleFunction<Recommendation.YearlyCost> part, String unit) {
        return yearly(costs.stream().mapToDouble(part).map(Numbers::roughly).sum(), unit);
    }

    public static String capital(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** {@code NO_DATA} reads "No data". */
    public static String of(Enum<?> constant) {
        return capital(Names.label(constant).replace('-', ' '));
    }

    /** For the head of every page. */
    public static String subtitle(boolean simulated, String text) {
        return (simulated ? "SIMULATED FLIGHTS  ·  " : "") + text;
    }

    public static String engines(Recommendation recommendation, String separator) {
        return recommendation.engines().stream().map(String::valueOf).collect(Collectors.joining(separator));
    }

    /** Such as "Engine 2, step". */
    public static String finding(Recommendation recommendation) {
        FaultMode.Kind sensor = recommendation.sensor();
        int engines = recommendation.engines().size();
        String cause = switch (recommendation.cause()) {
            case AIRFRAME -> "Airframe";
            case ENGINE -> ((engines == 1 ? "Engine " : "Engines ") + engines(recommendation, ", ")).strip();
            case SENSOR ->
                sensor == null
                        ? "Sensor"
                        : sensor == FaultMode.Kind.WEIGHT
                                ? weight(recommendation.weightKg())
                                : sensor == FaultMode.Kind.FUEL_MISMATCH && engines > 0
                                        ? "Sensor: flow meter " + engines(recommendation, ", ")
                                        : ("Sensor: " + sensor.title().toLowerCase(Locale.ROOT) + " "
                                                        + engines(recommendation, ", "))
                                                .strip();
            case UNDETERMINED -> "Cause undetermined";
        };
        ChangePattern pattern = recommendation.pattern();
        return cause + ", " + (pattern == null ? "against its sisters" : Names.label(pattern));
    }

    private static String weight(@Nullable Double kg) {
        return kg == null
                ? "Unlisted weight"
                : (kg < 0 ? "Weight listed too high by " : "Unlisted weight of ") + Numbers.grouped(Math.abs(kg))
                        + " kg";
    }

    /** Such as "since about 2026-05-10". */
    public static String since(Recommendation recommendation) {
        return recommendation.onset() == null ? "since its first flight" : "since about " + recommendation.onset();
    }

    public static String basis(Factor factor) {
        return switch (factor.basis()) {
            case MEASURED -> "Measured";
            case MEASURED_MONTHLY -> "Measured, mean of three months";
            case HELD -> "Held for a decision";
            case OVERRIDE -> "Overridden";
            case REMOVED -> "No longer in the file";
            case DEFAULT_NO_FLIGHTS -> "Default: no flights";
            case DEFAULT_FEW_FLIGHTS -> "Default: too few flights";
            case DEFAULT_NO_RECENT_FLIGHTS -> "Default: no recent flights";
        };
    }

    public static String relative(List<String> subfleets) {
        return "The factors of " + String.join(", ", subfleets)
                + " are relative, and not fit to import: they count from the fleet's own baseline. They need a flight log, a planning table that covers the flights, or an anchor.";
    }

    /** What a subfleet's factors count from, in a sentence or two. */
    public static String anchor(FleetAnchor anchor) {
        Estimate measured = anchor.measured();
        String table = Double.isNaN(anchor.coveredPct())
                ? ""
                : " The planning table covers " + Numbers.fixed(anchor.coveredPct(), 0) + " % of the flights"
                        + (measured == null
                                ? ", too few to measure an anchor."
                                : ", which put the baseline at " + percent(measured) + " (95 %: " + interval(measured)
                                        + ").");
        return switch (anchor.source()) {
                    case NONE -> "There is no anchor, so the factors are relative.";
                    case SETTING -> "The factors include the anchor of " + percent(anchor.totalPct()) + " in job.yaml.";
                    case LAST_MEASURED ->
                        "The factors keep the last anchor that was measured, " + percent(anchor.totalPct()) + ".";
                    case FLIGHT_LOG ->
                        "The factors include an anchor of " + percent(anchor.totalPct()) + " from the flight log.";
                    case PLANNING_TABLE -> "The factors include an anchor of " + percent(anchor.totalPct()) + ".";
                }
                + table;
    }

    public static String meaning(TailVerdict.State state) {
        return switch (state) {
            case NO_DATA -> "no accepted flight yet";
            case LEARNING -> "too few flights to judge";
            case NORMAL -> "no change from its own baseline";
            case WATCH -> "a rise, not yet certain or large enough to raise";
            case ALERT -> "a recommendation is open";
            case VERIFYING -> "work was logged, and flights have yet to show its effect";
            case SILENT -> "no accepted flight lately";
            case RETIRED -> "it has left the fleet";
        };
    }

    public static Block badge(Recommendation.Priority priority) {
        return Marks.badge(
                of(priority),
                switch (priority) {
                    case HIGH -> Ink.ALERT;
                    case MEDIUM -> Ink.CAUTION;
                    case LOW -> Ink.GRID;
                });
    }

    /** Red is for what burns fuel. A tail whose open findings cost none only needs a check. */
    public static Block badge(TailVerdict tail) {
        return isOnlyACheck(tail) ? Marks.badge("Check", Ink.GRID) : badge(tail.state());
    }

    public static boolean isOnlyACheck(TailVerdict tail) {
        return tail.state() == TailVerdict.State.ALERT
                && tail.recommendations().stream()
                        .noneMatch(finding -> finding.status() == Recommendation.Status.OPEN && finding.costsFuel());
    }

    public static Block badge(TailVerdict.State state) {
        return switch (state) {
            case ALERT -> Marks.badge(of(state), Ink.ALERT);
            case WATCH, SILENT -> Marks.badge(of(state), Ink.CAUTION);
            case VERIFYING -> Marks.badge(of(state), Ink.BAND);
            case NORMAL, LEARNING, NO_DATA, RETIRED -> Text.cell(of(state));
        };
    }

    public static Text tail(String tail) {
        return Text.of(tail, Style.CELL_STRONG).lines(2).linked(PageLink.tail(tail));
    }

    public static Text serial(String serial) {
        return tail(serial).linked(PageLink.engine(serial));
    }
}
