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
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A finding's evidence in plain sentences: what was measured, what the witnesses say, and what became of it. */
record FindingText(Finding finding, TailEvidence seen, List<MaintenanceEvent> events) {
    /** An onset is known to a few flights, so work within this many days of it may be the cause. */
    private static final int NEAR_DAYS = 3;

    /** In standard errors: a witness that is quoted has moved by more. */
    private static final double CLEAR = 3.5;

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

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

    /** A sentence for each engine or sensor concerned. */
    String headline() {
        return parts().map(this::measured).collect(Collectors.joining(" "));
    }

    String detail() {
        List<String> sentences = new ArrayList<>();
        if (finding.closure() != Closure.NO_LONGER_SEEN) {
            parts().map(this::support).forEach(sentences::add);
            Estimate whole = Estimate.ofNullable(finding.change());
            if (finding.subject == FindingSubject.ENGINE && whole != null) {
                sentences.add(format(
                        "For the whole aircraft that is %.2f %% (%.2f to %.2f).",
                        whole.pct(), whole.lowPct(), whole.highPct()));
            }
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
        sentences.removeIf(String::isEmpty);
        return String.join(" ", sentences);
    }

    private Stream<DetectedChange> parts() {
        return finding.parts().stream().sorted(Comparator.comparingInt(part -> part.mode.engine()));
    }

    private String measured(DetectedChange part) {
        boolean lasts = finding.status().isActive() || finding.isStillBurning();
        String thing = thing(part.mode);
        String state = state(part, lasts);
        if (part.pattern() == null) {
            return thing + " " + state + " than on its sister tails, and " + (lasts ? "has" : "had")
                    + " from the first flight.";
        }
        boolean rose = part.size().value() > 0 && part.mode.kind().isDrag();
        String began = thing
                + (part.pattern() == ChangePattern.STEP
                        ? (rose ? " rose" : " changed")
                        : (rose ? " began to creep up" : " began to drift"))
                + " around " + DAY.format(FleetDay.dateOf(part.onset()));
        return finding.closure() == Closure.NO_LONGER_SEEN
                ? began + ", and came back."
                : began + (lasts ? ", and now " : ", and then ") + state + ".";
    }

    private static String thing(FaultMode mode) {
        String engine = "Engine " + mode.engine();
        return switch (mode.kind()) {
            case FUEL -> "Fuel burn";
            case AIRFRAME -> "Drag";
            case ENGINE -> engine;
            case ENGINE_BALANCE -> mode.engine() == 0 ? "The left pair of engines" : engine;
            case FLOW_METER -> mode.engine() == 0 ? "Every flow meter" : engine + "'s flow meter";
            case WEIGHT -> "The true weight";
            case AIRSPEED -> "The Mach number";
            case TEMPERATURE -> "Total air temperature";
            case PITCH -> "Pitch";
            case LONGITUDINAL_OFFSET -> "The longitudinal accelerometer";
            case NORMAL_OFFSET -> "The normal accelerometer";
            case VANE_OFFSET -> "The mean of the vanes";
            case VANE_SPLIT -> "The left vane";
            default -> "Metered fuel";
        };
    }

    private static String state(DetectedChange part, boolean lasts) {
        boolean up = part.size().value() > 0;
        double amount = Math.abs(Trends.shown(part.mode.kind(), part.size().value()));
        String reads = (lasts ? "reads " : "read ") + "%s " + (up ? "high" : "low");
        String percent = format("%.2f %%", amount);
        String more = percent + (up ? " more" : " less");
        String burns = (lasts ? "burns " : "burnt ") + more;
        String higher = (lasts ? "stands " : "stood ") + percent + (up ? " higher" : " lower");
        return switch (part.mode.kind()) {
            case FUEL -> higher;
            case AIRFRAME -> (lasts ? "costs " : "cost ") + more + " fuel";
            case ENGINE ->
                burns + " at the same " + (part.baseline().gauge() == PowerGauge.EPR ? "pressure ratio" : "fan speed");
            case ENGINE_BALANCE -> burns + ", with the rest making up for it";
            case FLOW_METER -> format(reads, percent);
            case WEIGHT -> higher + " against the recorded weight";
            case AIRSPEED -> format(reads, format("%.3f", amount));
            case TEMPERATURE -> format(reads, format("%.1f K", amount));
            case PITCH -> format(reads, format("%.2f°", amount));
            case LONGITUDINAL_OFFSET, NORMAL_OFFSET -> format(reads, format("%.3f g", amount));
            case VANE_OFFSET -> format(reads, format("%.1f°", amount));
            case VANE_SPLIT -> format(reads, format("%.1f°", amount)) + " against the right";
            default -> higher + " against the weight that is lost";
        };
    }

    /** How well a size is known, and what the exhaust says of an engine. */
    private String support(DetectedChange part) {
        Estimate size = Estimate.of(part.size());
        String flights = part.flights() < 100 && part.flights() > 0 ? Wording.flights(part.flights()) : "";
        String whose =
                finding.parts().size() > 1 && part.mode.engine() > 0 ? "Engine " + part.mode.engine() + "'s" : "The";
        boolean up = size.pct() >= 0;
        String known = part.mode.kind().unit().equals("%")
                ? format(
                        "%s 95 %% interval is %.2f to %.2f %%%s.",
                        whose,
                        up ? size.lowPct() : -size.highPct(),
                        up ? size.highPct() : -size.lowPct(),
                        flights.isEmpty() ? "" : ", from " + flights)
                : flights.isEmpty() ? "" : "It is measured over " + flights + ".";
        return part.mode.kind() != Kind.ENGINE
                ? known
                : known
                        + witness(part, Channel.exhaust(part.mode.engine()))
                                .map(moved -> format(
                                        " Its exhaust temperature moved by %+.0f K.",
                                        moved.value() * seen.day.model().usual().exhaustTemperature()))
                                .orElse("");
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
        if (work == null || finding.closure() != null) {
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
