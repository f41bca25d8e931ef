package dev.dragwatch.advice;

import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.Measure;
import dev.dragwatch.trend.Projection;
import dev.dragwatch.trend.change.DetectedChange;
import dev.dragwatch.trend.change.DetectedChange.Outcome;
import dev.dragwatch.trend.change.FleetDay;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The life of a recommendation: raised once, updated nightly, and ended by the flights or by a planner. */
public final class Finding implements Serializable {

    final FindingSubject subject;

    /** Counts the tail's findings of this cause. */
    final int number;

    final LocalDate raised;
    private final ArrayList<DetectedChange> parts = new ArrayList<>();
    private Status status = Status.OPEN;
    private @Nullable LocalDate ended;
    private @Nullable Closure closure;
    private @Nullable MaintenanceEvent work;
    private @Nullable Measure change;
    private @Nullable Measure recovery;
    private boolean stillBurning;

    Finding(FindingSubject subject, int number, LocalDate raised) {
        this.subject = subject;
        this.number = number;
        this.raised = raised;
    }

    /** One for each engine or sensor concerned, in the order found. */
    List<DetectedChange> parts() {
        return parts;
    }

    /** The part that began first. */
    DetectedChange first() {
        return parts.stream()
                .min(Comparator.comparingLong(DetectedChange::onset))
                .orElseThrow();
    }

    public Status status() {
        return status;
    }

    @Nullable
    LocalDate ended() {
        return ended;
    }

    @Nullable
    Closure closure() {
        return closure;
    }

    @Nullable
    MaintenanceEvent work() {
        return work;
    }

    /** In the whole aircraft's fuel; null for a sensor. */
    @Nullable
    Measure change() {
        return change;
    }

    @Nullable
    Measure recovery() {
        return recovery;
    }

    void workDone(MaintenanceEvent event) {
        for (DetectedChange part : parts) {
            int engine = subject == FindingSubject.ENGINE_BALANCE ? 0 : part.mode.engine();
            if (engine == 0 || event.engine() == 0 || engine == event.engine()) {
                part.workDone(event);
                work = event;
                status = Status.VERIFYING;
                recovery = null;
            }
        }
    }

    void close(Closure why, LocalDate date) {
        status = Status.CLOSED;
        closure = why;
        ended = date;
        stillBurning = why == Closure.NO_FAULT_FOUND && subject.costsFuel();
    }

    /** Whether no fault was found, and the flights still show the extra fuel. */
    boolean isStillBurning() {
        return stillBurning;
    }

    void followBurn(FleetDay day) {
        List<Measure> left = parts.stream()
                .filter(part -> part.outcome() == Outcome.REMAINS)
                .map(DetectedChange::size)
                .toList();
        stillBurning = !left.isEmpty();
        change = stillBurning ? total(left, day) : change;
    }

    /** Draws the conclusion from the parts, and returns those that have ended. */
    List<DetectedChange> conclude(FleetDay day) {
        measureRecovery(day);
        List<DetectedChange> over =
                parts.stream().filter(part -> part.outcome() != Outcome.REMAINS).toList();
        if (over.stream().anyMatch(part -> part.outcome() == Outcome.UNDECIDED)) {
            return List.of();
        }
        if (over.size() < parts.size()) {
            parts.removeAll(over);
            status = Status.OPEN;
            change = subject.isSensor()
                    ? null
                    : subject == FindingSubject.ENGINE_BALANCE
                            ? meanFlow(day)
                            : total(parts.stream().map(DetectedChange::size).toList(), day);
        } else if (over.stream().anyMatch(part -> part.outcome() == Outcome.RECOVERED)) {
            status = Status.VERIFIED;
            ended = day.date();
        } else {
            close(Closure.NO_LONGER_SEEN, day.date());
        }
        return over;
    }

    void measureRecovery(FleetDay day) {
        List<Measure> measured =
                parts.stream().flatMap(part -> part.recovery().stream()).toList();
        if (subject.costsFuel() && !measured.isEmpty() && status != Status.OPEN) {
            recovery = total(measured, day);
        }
    }

    private Measure total(List<Measure> sizes, FleetDay day) {
        return Measure.ofEngines(sizes, subject == FindingSubject.ENGINE ? day.engines() : 1);
    }

    private @Nullable Measure meanFlow(FleetDay day) {
        Level difference = first().difference();
        return difference.has(Channel.FLOW_1)
                ? day.model().measure(Projection.meanOf(Channel.flows(day.engines())), difference)
                : change;
    }
}
