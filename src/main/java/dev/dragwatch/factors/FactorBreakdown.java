package dev.dragwatch.factors;

import dev.dragwatch.advice.Wording;
import dev.dragwatch.fleet.FactorDecision;
import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.LevelParts;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How a published factor is made up.
 *
 * @param parts each to a hundredth of a point. They add up to its fuel bias
 * @param leftOut a sentence for each thing that was measured, and is no part of it
 */
public record FactorBreakdown(List<Term> parts, List<String> leftOut) {
    /** One part. {@code name} is such as {@code engine-1}. */
    public record Term(String name, double fuelPct, String note) {}

    /**
     * What a factor was made from.
     *
     * @param level null for a tail that has not flown
     * @param items the known items that last
     * @param plannedPct what is left to flight planning for them
     * @param proposed before the gate
     */
    public record Inputs(
            FleetAnchor anchor,
            @Nullable LevelParts level,
            List<KnownItem> items,
            double plannedPct,
            Factor proposed,
            List<FactorDecision> decisions) {}

    public static FactorBreakdown of(Inputs inputs, Factor published, LocalDate date) {
        List<Term> parts = new ArrayList<>();
        Factor proposed = inputs.proposed;
        LevelParts level = inputs.level;
        parts.add(new Term("anchor", hundredths(inputs.anchor.totalPct()), source(inputs.anchor)));
        if (level == null || !proposed.basis().isMeasured()) {
            upTo(parts, proposed.biasPct(), "default", proposed.evidence());
        } else {
            addLevel(parts, level, inputs.items);
            double planned = inputs.plannedPct;
            if (planned > 0) {
                parts.add(new Term(
                        "planned-items",
                        hundredths(-planned),
                        "Flight planning adds the book penalty itself. This is as much of it as the flights show."));
            }
            upTo(
                    parts,
                    proposed.biasPct(),
                    "rounding-and-smoothing",
                    ("The flights last moved the factor on " + proposed.effective()
                                    + (proposed.basis() == Factor.Basis.MEASURED_MONTHLY
                                            ? ", to the mean of three months. "
                                            : ", rounded up. ")
                                    + proposed.warning())
                            .strip());
        }
        Decisions decisions = new Decisions(inputs.decisions, date);
        FactorDecision override = decisions.override();
        if (published.basis() == Factor.Basis.HELD) {
            upTo(parts, published.biasPct(), "hold", published.warning());
        } else if (override != null) {
            upTo(parts, published.biasPct(), "override", "By this row of factor-decisions.csv: " + override.row());
        } else if (published.evidence().length() > proposed.evidence().length()
                && published.evidence().startsWith(proposed.evidence())) {
            upTo(
                    parts,
                    published.biasPct(),
                    published.evidence().contains(Decisions.FILE) ? "decision" : "former-tail",
                    published.evidence().substring(proposed.evidence().length()).strip());
        }
        return new FactorBreakdown(parts, level == null ? List.of() : leftOut(level));
    }

    /** Each part is rounded so that those so far are right, and all of them give the level as the reports print it. */
    private static void addLevel(List<Term> parts, LevelParts level, List<KnownItem> items) {
        List<Term> logs = new ArrayList<>(List.of(
                new Term(
                        "fleet",
                        level.fleet(),
                        "The whole fleet's change since its baseline: wear, fuel and seasonal weight."),
                new Term(
                        "airframe",
                        level.airframe(),
                        level.engines().isEmpty()
                                ? "Its own airframe and engines, which cannot be told apart without N1 or EPR."
                                : "Its own drag, against the baseline.")));
        for (int i = 0; i < level.engines().size(); i++) {
            logs.add(new Term(
                    "engine-" + (i + 1),
                    level.engines().get(i),
                    "This engine's share of the aircraft's fuel, against the baseline."));
        }
        logs.add(new Term("unlisted-weight", level.weight(), "Weight that its load sheets lack."));
        logs.add(new Term(
                "known-items",
                level.items(),
                items.isEmpty()
                        ? "None."
                        : items.stream().map(KnownItem::item).collect(Collectors.joining("; ", "As measured: ", "."))));
        double scale = level.level() == 0 ? 100 : Estimate.percent(level.level()) / level.level();
        double anchor = sum(parts);
        double soFar = 0;
        for (Term log : logs) {
            soFar += log.fuelPct;

            upTo(parts, anchor + hundredths(scale * soFar), log.name, log.note);
        }
    }

    private static List<String> leftOut(LevelParts level) {
        return List.of(
                level.route() == null
                        ? "The route is not known, so only what lasts over many flights is counted."
                        : format(
                                "The route of its last flight adds %+.2f %%. That belongs to the route, and the next one will differ.",
                                level.route()),
                format(
                        "Its flow meters, airspeed and temperature misread its fuel by %+.2f %%. That fuel is not burnt.",
                        level.sensors()),
                level.wildFlights() + " of its latest " + Wording.flights(level.latestFlights())
                        + " lay so far from the rest that they count for less than half.");
    }

    private static String source(FleetAnchor anchor) {
        return switch (anchor.source()) {
            case NONE -> "None, so the factor is relative, and not fit to import.";
            case SETTING -> "From anchors in job.yaml.";
            case PLANNING_TABLE -> "The fleet baseline, measured against the planning table.";
            case FLIGHT_LOG -> "The fleet baseline, measured against the planned fuel in the flight log.";
            case LAST_MEASURED -> "The last one that the planning table gave. It no longer covers the flights.";
        };
    }

    /** Adds the part that brings the sum to a value. */
    private static void upTo(List<Term> parts, double totalPct, String name, String note) {
        parts.add(new Term(name, hundredths(totalPct - sum(parts)), note));
    }

    private static double sum(List<Term> parts) {
        return parts.stream().mapToDouble(Term::fuelPct).sum();
    }

    private static double hundredths(double pct) {
        return Math.copySign((double) Math.round(100 * Math.abs(pct)), pct) / 100 + 0.0;
    }

    private static String format(String text, double log) {
        return String.format(Locale.ROOT, text, hundredths(Estimate.percent(log)));
    }
}
