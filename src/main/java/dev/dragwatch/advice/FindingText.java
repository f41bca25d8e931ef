package dev.dragwatch.advice;

import dev.dragwatch.advice.Checklist.Topic;
import dev.dragwatch.aero.Units;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.input.Names;
import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.Estimate;
import dev.dragwatch.trend.Measure;
import dev.dragwatch.trend.PowerGauge;
import dev.dragwatch.trend.cause.FaultMode;
import dev.dragwatch.trend.cause.FaultMode.Kind;
import dev.dragwatch.trend.change.ChangePattern;
import dev.dragwatch.trend.change.DetectedChange;
import dev.dragwatch.trend.change.FleetDay;
import dev.dragwatch.trend.change.TailEvidence;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A finding's evidence in plain sentences: what was measured, what the witnesses say, and what became of it. */
record FindingText(Finding finding, TailEvidence seen, List<MaintenanceEvent> events) {
    /** An onset is known to a few flights, so work within this many days of it may be the cause. */
    private static final int NEAR_DAYS = 3;

    /** In standard errors: a witness that is quoted has moved by more. */
    private static final double CLEAR = 3.5;

    /** A surface that has moved with the drag. */
    record Trim(Channel surface, Measure moved) {
        Topic topic() {
            return Topic.valueOf(surface.name() + "_TRIM");
        }
    }

    /** The clearest first. */
    List<Trim> trims() {
        if (finding.subject != FindingSubject.AIRFRAME && finding.subject != FindingSubject.UNDETERMINED) {
            return List.of();
        }
        return Stream.of(Channel.AILERON, Channel.RUDDER, Channel.STABILISER)
                .flatMap(surface -> witness(finding.first(), surface).map(moved -> new Trim(surface, moved)).stream())
                .sorted(Comparator.comparingDouble(
                        trim -> -Math.abs(trim.moved().z())))
                .toList();
    }

    String evidence() {
        List<String> sentences = new ArrayList<>();
        if (finding.closure() != Finding.Closure.NO_LONGER_SEEN) {
            finding.parts().stream()
                    .sorted(Comparator.comparingInt(part -> part.mode.engine()))
                    .map(this::measured)
                    .forEach(sentences::add);
            trims().forEach(trim -> sentences.add(format(
                    "The %s's trim in cruise moved with it, by %+.1f°.",
                    Names.label(trim.surface()), trim.moved().value() / Units.DEGREE)));
            sentences.add(meaning());
        }
        LocalDate onset = FleetDay.dateOf(finding.first().onset());
        events.stream()
                .filter(event -> event.kind() != MaintenanceEvent.Kind.NO_FAULT_FOUND
                        && event.date().isBefore(finding.raised))
                .filter(event -> finding.first().pattern() == ChangePattern.STEP
                        && Math.abs(ChronoUnit.DAYS.between(event.date(), onset)) <= NEAR_DAYS)
                .findFirst()
                .ifPresent(event -> sentences.add("It began about when " + name(event) + " was logged."));
        sentences.add(fate());
        return String.join(" ", sentences).strip();
    }

    private String measured(DetectedChange part) {
        FaultMode mode = part.mode;
        boolean up = part.size().value() > 0;
        double amount = Math.abs(Trends.shown(mode.kind(), part.size().value()));
        String high = up ? "high" : "low";
        String when = part.pattern() == null
                ? "From its first flight, against its sister tails, "
                : (part.pattern() == ChangePattern.STEP ? "Since about " : "After a drift from about ")
                        + FleetDay.dateOf(part.onset()) + ", ";
        String what = switch (mode.kind()) {
            case FUEL -> "the aircraft burns " + percent(part, "more fuel", "less fuel");
            case AIRFRAME -> "drag costs " + percent(part, "more fuel", "less fuel");
            case ENGINE ->
                "engine " + mode.engine() + " burns " + percent(part, "more", "less") + " at the same "
                        + (part.baseline().gauge() == PowerGauge.EPR ? "pressure ratio" : "fan speed");
            case ENGINE_BALANCE ->
                (mode.engine() == 0 ? "the left engines burn " : "engine " + mode.engine() + " burns ")
                        + percent(part, "more", "less") + ", and the rest make up for it";
            case FLOW_METER ->
                (mode.engine() == 0 ? "the flow meters read " : "engine " + mode.engine() + "'s flow meter reads ")
                        + percent(part, "high", "low");
            case WEIGHT ->
                "the wing lifts " + percent(part, "more weight", "less weight") + " for the weight that is recorded";
            case AIRSPEED -> format("the Mach number reads %.3f %s", amount, high);
            case TEMPERATURE -> format("total air temperature reads %.1f K %s", amount, high);
            case PITCH -> format("pitch reads %.2f° %s", amount, high);
            case LONGITUDINAL_OFFSET -> format("the longitudinal accelerometer reads %.3f g %s", amount, high);
            case NORMAL_OFFSET -> format("the normal accelerometer reads %.3f g %s", amount, high);
            case VANE_OFFSET -> format("the mean of the vanes reads %.1f° %s", amount, high);
            case VANE_SPLIT -> format("the left vane reads %.1f° %s against the right", amount, high);
            default -> "the meters count " + percent(part, "more fuel", "less fuel") + " for the weight that is lost";
        };
        String exhaust = mode.kind() != Kind.ENGINE
                ? ""
                : witness(part, Channel.exhaust(mode.engine()))
                        .map(moved -> format(
                                " Its exhaust temperature moved by %+.0f K.",
                                moved.value() * seen.day.model().usual().exhaustTemperature()))
                        .orElse("");
        return when + what
                + (part.flights() < 100 && part.flights() > 0
                        ? ", measured over " + Wording.flights(part.flights())
                        : "")
                + "." + exhaust;
    }

    private static String percent(DetectedChange part, String more, String less) {
        Estimate size = Estimate.of(part.size());
        int sign = size.pct() < 0 ? -1 : 1;
        return format(
                "%.1f %% %s (95 %% interval %.1f to %.1f)",
                sign * size.pct(),
                sign > 0 ? more : less,
                Math.min(sign * size.lowPct(), sign * size.highPct()),
                Math.max(sign * size.lowPct(), sign * size.highPct()));
    }

    private String meaning() {
        DetectedChange first = finding.first();
        return switch (finding.subject) {
            case AIRFRAME ->
                seen.test(first.difference()).rulesOutWeight(first.mode)
                        ? "Pitch shows that the aircraft is no heavier."
                        : "An error in recorded weight could look the same.";
            case ENGINE -> "A bleed leak would look the same.";
            case ENGINE_BALANCE -> "No fuel is lost. Bleed air taken from one side, as with one pack off, does this.";
            case UNDETERMINED ->
                "Without each engine's fuel flow and N1 or EPR, airframe and engines cannot be told apart.";
            case ACCELEROMETER, VANES, PITCH -> "Drag and the fuel factor are not affected.";
            case FUEL_METER ->
                finding.parts().stream().anyMatch(part -> part.mode.kind() == Kind.FLOW_METER)
                        ? "Exhaust temperature or the loss of weight shows that the engines' real burn has not changed. The fuel factor leaves the error out."
                        : "Metered fuel itself has not changed, which points to the tank gauges, or to a leak.";
            case WEIGHT ->
                format(
                        "That is weight, not drag. It changes the real burn by %+.1f %%, which the fuel factor includes.",
                        Estimate.percent(first.size().value()
                                * seen.signature(first.mode).effect()[Channel.FUEL.index]));
            case AIRSPEED, TEMPERATURE -> "That is a wrong reading, not drag. The fuel factor leaves it out.";
        };
    }

    private String fate() {
        MaintenanceEvent work = finding.work();
        Finding.Closure closure = finding.closure();
        if (closure != null) {
            return switch (closure) {
                case NO_FAULT_FOUND ->
                    "Closed as no fault found: the level reached is the new baseline, and the factor still follows it.";
                case NO_LONGER_SEEN -> "Closed because the latest flights are back at the baseline.";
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

    private Optional<Measure> witness(DetectedChange part, Channel channel) {
        return seen.measure(channel, part.difference()).filter(moved -> Math.abs(moved.z()) > CLEAR);
    }

    private static String name(MaintenanceEvent event) {
        return "the " + Names.label(event.kind()).replace('-', ' ') + " of " + event.date();
    }

    private static String format(String text, Object... values) {
        return String.format(Locale.ROOT, text, values);
    }
}
