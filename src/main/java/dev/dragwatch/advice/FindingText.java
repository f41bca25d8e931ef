package dev.dragwatch.advice;

import dev.dragwatch.advice.Checklist.Topic;
import dev.dragwatch.aero.Units;
import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.input.Names;
import dev.dragwatch.performance.estimate.Diagnosis;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.ItemPenalty;
import dev.dragwatch.performance.estimate.TailFault;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.FaultMode.Kind;
import dev.dragwatch.performance.model.PowerGauge;
import dev.dragwatch.performance.tail.RecentFlights;
import dev.dragwatch.performance.tail.TailPerformance;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A finding's evidence in plain sentences: what was measured, what the witnesses say, and what became of it. */
record FindingText(
        Finding finding,
        TailPerformance tail,
        LocalDate date,
        @Nullable Double weightKg) {
    /** An onset is known to a few flights, so work within this many days of it may be the cause. */
    private static final int NEAR_DAYS = 3;

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

    /** The lists for the surfaces that have moved with the drag, the clearest first. */
    Stream<Topic> trims() {
        return finding.witnesses.stream()
                .flatMap(witness -> Stream.ofNullable(witness.surface()))
                .map(surface -> Topic.valueOf(surface.name() + "_TRIM"));
    }

    /** A sentence for each engine or sensor concerned. */
    String headline() {
        return parts().map(this::measured).collect(Collectors.joining(" "));
    }

    String detail() {
        List<String> sentences = new ArrayList<>();
        if (finding.closure != Closure.NO_LONGER_SEEN) {
            parts().map(this::support).forEach(sentences::add);
            Estimate whole = Estimate.ofNullable(finding.change);
            if (finding.subject == FindingSubject.ENGINE && whole != null) {
                sentences.add(format(
                        "For the whole aircraft that is %.2f %% (%.2f to %.2f).",
                        whole.pct(), whole.lowPct(), whole.highPct()));
            }
            for (Finding.Witness witness : finding.witnesses) {
                RecentFlights.Surface surface = witness.surface();
                if (surface != null) {
                    sentences.add(format(
                            "The %s's trim in cruise moved with it, by %+.1f°.",
                            Names.label(surface), witness.moved().value() / Units.DEGREE));
                }
            }
            sentences.add(meaning().strip());
            sentences.add(doubt());
        }
        LocalDate onset = finding.first().onset();
        tail.work().stream()
                .filter(event -> event.date().isBefore(finding.raised) && finding.serial.isEmpty())
                .filter(event -> finding.pattern == ChangePattern.STEP
                        && Math.abs(ChronoUnit.DAYS.between(event.date(), onset)) <= NEAR_DAYS)
                .findFirst()
                .ifPresent(event -> sentences.add("It began about when " + name(event) + " was logged."));
        tail.items().stream()
                .filter(item -> finding.ids().contains(item.faultId()))
                .map(FindingText::known)
                .forEach(sentences::add);
        sentences.add(engine());
        sentences.add(fate());
        sentences.add(deferral());
        sentences.removeIf(String::isEmpty);
        return String.join(" ", sentences);
    }

    private Stream<TailFault> parts() {
        return finding.parts.stream()
                .sorted(Comparator.comparingInt(part -> part.mode().engine()));
    }

    private String measured(TailFault part) {
        boolean lasts = finding.status().isActive() || finding.stillBurning;
        String thing = thing(part.mode());
        String state = state(part, lasts);
        if (finding.pattern == null) {
            return thing + " " + state + " than on its sister tails, and " + (lasts ? "has" : "had")
                    + " from the first flight.";
        }
        boolean rose = part.size().value() > 0 && part.mode().kind().isDrag();
        String began = thing
                + (finding.pattern == ChangePattern.STEP
                        ? (rose ? " rose" : " changed")
                        : (rose ? " began to creep up" : " began to drift"))
                + " around " + DAY.format(part.onset());
        return finding.closure == Closure.NO_LONGER_SEEN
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
            case TORQUE_METER -> engine + "'s torque meter";
            case WEIGHT -> "The true weight";
            case AIRSPEED, STATIC_PRESSURE -> "The Mach number";
            case TEMPERATURE -> "Total air temperature";
            case PITCH -> "Pitch";
            case LONGITUDINAL_OFFSET -> "The longitudinal accelerometer";
            case NORMAL_OFFSET -> "The normal accelerometer";
            case VANE_OFFSET -> "The mean of the vanes";
            case VANE_SPLIT -> "The left vane";
            default -> "Metered fuel";
        };
    }

    private String state(TailFault part, boolean lasts) {
        boolean up = part.size().value() > 0;
        double amount = Math.abs(Trends.shown(part.mode().kind(), part.size().value()));
        String reads = (lasts ? "reads " : "read ") + "%s " + (up ? "high" : "low");
        String percent = format("%.2f %%", amount);
        String more = percent + (up ? " more" : " less");
        String burns = (lasts ? "burns " : "burnt ") + more;
        String higher = (lasts ? "stands " : "stood ") + percent + (up ? " higher" : " lower");
        return switch (part.mode().kind()) {
            case FUEL -> higher;
            case AIRFRAME -> (lasts ? "costs " : "cost ") + more + " fuel";
            case ENGINE -> burns + " at the same " + (tail.gauge() == PowerGauge.NONE ? "power" : tail.gauge().words);
            case ENGINE_BALANCE -> burns + ", with the rest making up for it";
            case FLOW_METER, TORQUE_METER -> format(reads, percent);
            case WEIGHT ->
                higher
                        + format(
                                " than the recorded weight, or about %,.0f kg",
                                Math.abs(Objects.requireNonNull(weightKg)));
            case AIRSPEED, STATIC_PRESSURE -> format(reads, format("%.3f", amount));
            case TEMPERATURE -> format(reads, format("%.1f K", amount));
            case PITCH -> format(reads, format("%.2f°", amount));
            case LONGITUDINAL_OFFSET, NORMAL_OFFSET -> format(reads, format("%.3f g", amount));
            case VANE_OFFSET -> format(reads, format("%.1f°", amount));
            case VANE_SPLIT -> format(reads, format("%.1f°", amount)) + " against the right";
            default -> higher + " against the weight that is lost";
        };
    }

    /** How well a size is known, and what the exhaust says of an engine. */
    private String support(TailFault part) {
        Estimate size = Estimate.of(part.size());
        String flights = part.flights() < 100 && part.flights() > 0 ? Wording.flights(part.flights()) : "";
        String whose = finding.parts.size() > 1 && part.mode().engine() > 0
                ? "Engine " + part.mode().engine() + "'s"
                : "The";
        boolean up = size.pct() >= 0;
        String known = part.mode().kind().unit().equals("%")
                ? format(
                        "%s 95 %% interval is %.2f to %.2f %%%s.",
                        whose,
                        up ? size.lowPct() : -size.highPct(),
                        up ? size.highPct() : -size.lowPct(),
                        flights.isEmpty() ? "" : ", from " + flights)
                : flights.isEmpty() ? "" : "It is measured over " + flights + ".";
        return part.mode().kind() != Kind.ENGINE
                ? known
                : known
                        + finding.witnesses.stream()
                                .filter(witness ->
                                        witness.engine() == part.mode().engine())
                                .map(witness -> format(
                                        " Its exhaust temperature moved by %+.0f K.",
                                        witness.moved().value()))
                                .findFirst()
                                .orElse("");
    }

    private String meaning() {
        TailFault first = finding.first();
        return switch (finding.subject) {
            case AIRFRAME ->
                (first.intermittent()
                                ? "It comes and goes from flight to flight, as a loose door or panel does, and this is its mean. "
                                : "")
                        + (tail.hasPropellers() ? "A loss in the propellers looks the same. " : "")
                        + (finding.pattern == null ? "An error in recorded weight could look the same." : "");
            case ENGINE -> "A bleed leak would look the same.";
            case ENGINE_BALANCE -> "No fuel is lost. Bleed air taken from one side, as with one pack off, does this.";
            case UNDETERMINED ->
                tail.gauge() == PowerGauge.NONE
                        ? "Without each engine's fuel flow and "
                                + (tail.hasPropellers() ? "torque and propeller speed" : "N1 or EPR")
                                + ", airframe and engines cannot be told apart."
                        : "The other signals moved in a way that fits no known cause.";
            case ACCELEROMETER, VANES, PITCH -> "Drag and the fuel factor are not affected.";
            case TORQUE_METER ->
                "The aircraft burns no more for it, but power that is set by torque is wrong by as much.";
            case FUEL_METER ->
                finding.parts.stream().anyMatch(part -> part.mode().kind() == Kind.FLOW_METER)
                        ? misread("The loss of weight")
                        : "Metered fuel itself has not changed, which points to the tank gauges, or to a leak.";
            case WEIGHT ->
                format(
                        (finding.otherCauses().isEmpty() ? "That is weight, not drag. " : "")
                                + "It changes the real burn by %+.2f %%, which the fuel factor includes.",
                        Estimate.percent(first.size().value() * tail.fuelPerWeight()));
            case AIRSPEED ->
                (first.mode().kind() == Kind.STATIC_PRESSURE
                                ? "The altitude seems to be wrong with it, as with a leak in the static line. "
                                : "")
                        + misread("The ground speed on opposite headings");
            case TEMPERATURE -> misread("The air that the other tails record");
        };
    }

    /** What a wrong reading does to the factor, given its independent check. */
    private String misread(String witness) {
        TailFault first = finding.first();
        return first.diagnosis().witnessed()
                ? witness + " confirms that the reading is wrong, so the fuel factor leaves the error out."
                : witness + " has not confirmed that the reading is wrong. "
                        + (tail.leavesOut(first)
                                ? "The fuel that it may hide is added to the fuel factor."
                                : "Until it does, the extra fuel stays in the fuel factor.");
    }

    private String doubt() {
        List<Diagnosis.OtherCause> others = finding.otherCauses();
        return others.isEmpty()
                ? ""
                : "The cause is not certain. It could also be "
                        + others.stream()
                                .map(other -> format(
                                        "%s (%d %%)",
                                        FindingSubject.of(FaultMode.of(other.kind()))
                                                .title(),
                                        other.percent()))
                                .collect(Collectors.joining(" or "))
                        + ", so the inspections for " + (others.size() == 1 ? "both" : "each") + " are listed.";
    }

    private static String known(ItemPenalty penalty) {
        KnownItem item = penalty.item();
        LocalDate ended = penalty.ended();
        return ended == null
                ? format(
                        "This is beyond the %.1f %% that the book gives for the known item \"%s\".",
                        item.bookPct(), item.item())
                : format(
                        "The known item \"%s\" ended on %s, and this drag has stayed.",
                        item.item(), ended.minusDays(1));
    }

    private String engine() {
        return finding.serial.isEmpty()
                ? ""
                : finding.closure == Closure.ENGINE_MOVED
                        ? "The fault went with the engine " + finding.serial + "."
                        : "The fault came with the engine " + finding.serial + ".";
    }

    private String deferral() {
        LocalDate until = finding.deferredUntil;
        if (until == null || finding.status() != Recommendation.Status.OPEN) {
            return "";
        }
        return finding.isDeferred(date)
                ? "It is deferred until " + until + "."
                : "It was deferred until " + until
                        + (finding.grewWhileDeferred
                                ? ", and has come back early because it has grown."
                                : ", and is due.");
    }

    private String fate() {
        MaintenanceEvent work = finding.work;
        if (work == null || finding.closure != null) {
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

    private static String format(String text, Object... values) {
        return String.format(Locale.ROOT, text, values);
    }
}
