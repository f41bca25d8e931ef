package dev.dragwatch.advice;

import dev.dragwatch.advice.Departure.Outcome;
import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.Measure;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The life of a recommendation: raised once, updated nightly, and ended by the flights or by a planner. */
final class Finding implements Serializable {
    /** Why a finding was closed without being verified. */
    enum Closure {
        NO_FAULT_FOUND,
        NO_LONGER_SEEN,
        FLOW_METER
    }

    final Subject subject;

    /** Counts the tail's findings of this cause. */
    final int number;

    final LocalDate raised;
    private final ArrayList<Departure> parts = new ArrayList<>();
    private Status status = Status.OPEN;
    private @Nullable LocalDate ended;
    private @Nullable Closure closure;
    private @Nullable MaintenanceEvent work;
    private @Nullable Measure change;
    private @Nullable Measure recovery;
    private @Nullable Measure mismatch;

    Finding(Subject subject, int number, LocalDate raised) {
        this.subject = subject;
        this.number = number;
        this.raised = raised;
    }

    /** One for each engine or sensor concerned, in the order found. */
    List<Departure> parts() {
        return parts;
    }

    /** The part that began first. */
    Departure first() {
        return parts.stream().min(Comparator.comparingLong(Departure::onset)).orElseThrow();
    }

    Status status() {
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

    /** How metered fuel has moved against the loss of weight since the onset, where that is beyond chance. */
    @Nullable
    Measure mismatch() {
        return mismatch;
    }

    void noteMismatch(@Nullable Measure moved) {
        mismatch = moved;
    }

    void workDone(MaintenanceEvent event) {
        for (Departure part : parts) {
            int engine = part.channel.engine();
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
    }

    /** Draws the conclusion from the parts, and returns those that have ended. */
    List<Departure> conclude(Day day) {
        measureRecovery(day);
        List<Departure> over =
                parts.stream().filter(part -> part.outcome() != Outcome.REMAINS).toList();
        if (over.stream().anyMatch(part -> part.outcome() == Outcome.UNDECIDED)) {
            return List.of();
        }
        if (over.size() < parts.size()) {
            parts.removeAll(over);
            status = Status.OPEN;
            change = subject.isSensor()
                    ? null
                    : total(parts.stream().map(Departure::change).toList(), day);
        } else if (over.stream().anyMatch(part -> part.outcome() == Outcome.RECOVERED)) {
            status = Status.VERIFIED;
            ended = day.date();
        } else {
            close(Closure.NO_LONGER_SEEN, day.date());
        }
        return over;
    }

    void measureRecovery(Day day) {
        List<Level> measured =
                parts.stream().flatMap(part -> part.recovery().stream()).toList();
        if (!subject.isSensor() && !measured.isEmpty() && status != Status.OPEN) {
            recovery = total(measured, day);
        }
    }

    private Measure total(List<Level> levels, Day day) {
        return day.model().measure(Level.ofEngines(levels, subject == Subject.ENGINE ? day.engines() : 1));
    }
}
