package dev.dragwatch.advice;

import dev.dragwatch.advice.Recommendation.Priority;
import dev.dragwatch.advice.Recommendation.YearlyCost;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.input.Names;
import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.Estimate;
import dev.dragwatch.trend.Measure;
import dev.dragwatch.trend.PowerGauge;
import dev.dragwatch.trend.change.ChangePattern;
import dev.dragwatch.trend.change.DetectedChange;
import dev.dragwatch.trend.change.FleetDay;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Puts a tail's findings into a planner's terms: priority, cost, what to do, and the evidence in plain sentences. */
public record Wording(
        String tail, CostSettings costs, Checklist checklist, double yearlyFuel, List<MaintenanceEvent> events) {
    private static final double HIGH_PCT = 2;
    private static final double MEDIUM_PCT = 1;

    /** An onset is known to a few flights, so work within this many days of it may be the cause. */
    private static final int NEAR_DAYS = 3;

    public static String flights(int count) {
        return count + (count == 1 ? " flight" : " flights");
    }

    public Recommendation recommendation(Finding finding) {
        DetectedChange first = finding.first();
        Estimate change = Estimate.ofNullable(finding.change());
        Checklist.Procedure procedure = checklist.procedure(finding.subject.topic(first.pattern()));
        return new Recommendation(
                tail + "-" + Names.label(finding.subject.cause) + "-" + finding.number,
                tail,
                finding.status(),
                finding.subject.cause,
                finding.parts().stream()
                        .map(part -> part.channel.engine())
                        .filter(engine -> engine > 0)
                        .distinct()
                        .sorted()
                        .toList(),
                finding.subject.isSensor() ? mainSensor(finding).kind() : null,
                first.pattern(),
                priority(finding, change),
                FleetDay.dateOf(first.onset()),
                finding.raised,
                finding.ended(),
                change,
                Estimate.ofNullable(finding.recovery()),
                change == null ? null : cost(change),
                procedure.action(),
                procedure.inspections(),
                evidence(finding));
    }

    /** One vane that moves also moves the mean of both, but the split is what shows it. */
    private static Channel mainSensor(Finding finding) {
        return finding.parts().stream()
                .map(part -> part.channel)
                .filter(channel -> channel.kind() == Channel.Kind.VANE_SPLIT)
                .findFirst()
                .orElse(finding.first().channel);
    }

    /** A sudden change in one engine may be damage, so it ranks by its own size and not by the aircraft's. */
    private static Priority priority(Finding finding, @Nullable Estimate change) {
        if (change == null) {
            return finding.subject == FindingSubject.FUEL_METER ? Priority.MEDIUM : Priority.LOW;
        }
        double size = finding.parts().stream()
                .filter(part ->
                        part.pattern() == ChangePattern.STEP && finding.status().isActive())
                .mapToDouble(part -> Estimate.percent(part.size().value()))
                .reduce(change.pct(), Math::max);
        double shown = Math.rint(10 * size) / 10;
        return shown >= HIGH_PCT ? Priority.HIGH : shown >= MEDIUM_PCT ? Priority.MEDIUM : Priority.LOW;
    }

    private YearlyCost cost(Estimate change) {

        double fuel = Math.max(0, yearlyFuel * change.pct() / 100);
        return new YearlyCost(fuel, fuel * costs.fuelPricePerKg(), costs.currency(), fuel * costs.co2PerKg());
    }

    private String evidence(Finding finding) {
        List<String> sentences = new ArrayList<>();
        if (finding.closure() != Finding.Closure.NO_LONGER_SEEN) {
            finding.parts().stream()
                    .sorted(Comparator.comparingInt(part -> part.channel.engine()))
                    .map(Wording::measured)
                    .forEach(sentences::add);
        }
        sentences.add(meaning(finding.subject));
        Measure mismatch = finding.mismatch();
        if (mismatch != null) {
            sentences.add(
                    "Metered fuel has also moved by " + Estimate.of(mismatch).describe()
                            + " against the loss of weight, so check the flow meters first.");
        }
        LocalDate onset = FleetDay.dateOf(finding.first().onset());
        events.stream()
                .filter(event -> event.kind() != MaintenanceEvent.Kind.NO_FAULT_FOUND
                        && event.date().isBefore(finding.raised))
                .filter(event -> finding.first().pattern() == ChangePattern.STEP
                        && Math.abs(ChronoUnit.DAYS.between(event.date(), onset)) <= NEAR_DAYS)
                .findFirst()
                .ifPresent(event -> sentences.add("It began about when " + name(event) + " was logged."));
        sentences.add(fate(finding));
        return String.join(" ", sentences).strip();
    }

    private static String measured(DetectedChange part) {
        Channel channel = part.channel;
        String gauge = channel.gauge() == PowerGauge.EPR ? "pressure ratio" : "fan speed";
        String what = switch (channel.kind()) {
            case FUEL -> "Fuel flow";
            case AIRFRAME -> "The fuel that the airframe's drag costs";
            case ENGINE -> "Engine " + channel.engine() + "'s own fuel flow at a given " + gauge;
            case LONGITUDINAL_OFFSET -> "The longitudinal accelerometer's offset";
            case NORMAL_OFFSET -> "The normal accelerometer's offset";
            case VANE_OFFSET -> "The vanes' mean offset";
            case VANE_SPLIT -> "The left vane less the right";
            case FUEL_MISMATCH -> "Metered fuel over the loss of weight";
        };
        Channel.Kind quantity = channel.kind();
        String size = quantity.unit().equals("%")
                ? Estimate.of(part.size()).describe()
                : String.format(
                        Locale.ROOT,
                        quantity.unit().equals("g") ? "%+.3f g" : "%+.1f°",
                        Trends.shown(channel, part.size().value()));
        String when = part.pattern() == ChangePattern.STEP
                ? " stepped by " + size + " about "
                : " has drifted by " + size + " since about ";
        return what + when + FleetDay.dateOf(part.onset())
                + (part.flights() < 100 && part.flights() > 0 ? ", measured over " + flights(part.flights()) : "")
                + ".";
    }

    private static String meaning(FindingSubject subject) {
        return switch (subject) {
            case AIRFRAME -> "Errors in recorded weight or air data would look the same.";
            case ENGINE -> "A bleed leak would look the same.";
            case UNDETERMINED ->
                "Without each engine's fuel flow and N1 or EPR, airframe and engines cannot be told apart.";
            case ACCELEROMETER, VANES -> "Each flight is calibrated against its own path, so drag is not affected.";
            case FUEL_METER -> "Until this ends, the engines are not judged and their part of the factor is held.";
        };
    }

    private static String fate(Finding finding) {
        MaintenanceEvent work = finding.work();
        Finding.Closure closure = finding.closure();
        if (closure != null) {
            return switch (closure) {
                case NO_FAULT_FOUND ->
                    "Closed as no fault found: the level reached is the new baseline, and the factor still follows it.";
                case NO_LONGER_SEEN -> "Closed because the latest flights are back at the baseline.";
                case FLOW_METER -> "Closed because the flow meters' finding explains it.";
            };
        }
        if (work == null) {
            return "";
        }
        return switch (finding.status()) {
            case VERIFYING -> "Waiting for enough flights to judge " + name(work) + ".";
            case VERIFIED -> "The flights since " + name(work) + " show the recovery.";
            default -> "Open again: " + name(work) + " did not end it.";
        };
    }

    private static String name(MaintenanceEvent event) {
        return "the " + Names.label(event.kind()).replace('-', ' ') + " of " + event.date();
    }
}
