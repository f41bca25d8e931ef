package dev.dragwatch.advice;

import dev.dragwatch.advice.Recommendation.Cause;
import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.Gauge;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.TailHistory;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A tail's findings, and the watches on its channels that they start from and hand back to. */
final class Findings implements Serializable {
    private static final int SHOWN_DAYS = 90;

    private final ArrayList<Watch> watches = new ArrayList<>();
    private final ArrayList<Finding> findings = new ArrayList<>();
    private final EnumMap<Cause, Integer> counts = new EnumMap<>(Cause.class);

    Watch watch(Channel channel) {
        for (Watch watch : watches) {
            if (watch.channel.equals(channel)) {
                return watch;
            }
        }
        Watch watch = new Watch(channel);
        watches.add(watch);
        return watch;
    }

    List<Watch> watches() {
        return watches;
    }

    /** The active ones and those that ended lately, oldest first. */
    List<Finding> shown() {
        return findings;
    }

    List<Finding> active() {
        return findings.stream().filter(finding -> finding.status().isActive()).toList();
    }

    Optional<Finding> active(Subject subject) {
        return active().stream().filter(finding -> finding.subject == subject).findFirst();
    }

    Optional<Departure> departure(Channel channel) {
        for (Finding finding : findings) {
            for (Departure part : finding.parts()) {
                if (finding.status().isActive() && part.channel.equals(channel)) {
                    return Optional.of(part);
                }
            }
        }
        return Optional.empty();
    }

    /** Starts a finding, or adds another engine or sensor to the active one. */
    void raise(Departure departure, LocalDate date) {
        Subject subject = Subject.of(departure.channel);
        active(subject)
                .orElseGet(() -> {
                    Finding finding = new Finding(subject, counts.merge(subject.cause, 1, Integer::sum), date);
                    findings.add(finding);
                    return finding;
                })
                .parts()
                .add(departure);
    }

    void conclude(Day day, TailHistory history) {
        for (Finding finding : active()) {
            for (Departure part : finding.conclude(day)) {
                MaintenanceEvent work = part.work();
                long levelStart = watch(part.channel).levelStart();
                if (part.outcome() == Departure.Outcome.RECOVERED && work != null) {
                    boolean samePart =
                            work.kind() != MaintenanceEvent.Kind.ENGINE_CHANGE && !finding.subject.isSensor();
                    restart(part, after(work), samePart ? part.baseline() : null, history);
                } else {
                    // With no later change to start from, it was never there, and the old baseline stands.
                    restart(part, levelStart > part.onset() ? levelStart : Long.MIN_VALUE, null, history);
                }
            }
        }
    }

    void log(MaintenanceEvent event, Day day, TailHistory history) {
        boolean sensorSuspected = active().stream().anyMatch(finding -> finding.subject.isSensor());
        for (Finding finding : active()) {
            if (event.kind() == MaintenanceEvent.Kind.NO_FAULT_FOUND && finding.status() == Status.OPEN) {
                finding.close(Finding.Closure.NO_FAULT_FOUND, day.date());
                for (Departure part : finding.parts()) {
                    // The level reached is the new baseline, or the same change would be raised again tomorrow.
                    long since = part.pattern() == Recommendation.Pattern.STEP
                            ? Math.max(part.onset(), watch(part.channel).levelStart())
                            : after(event);
                    restart(part, since, null, history);
                }
            } else if (finding.subject.isAddressedBy(event.kind())
                    && (event.kind() != MaintenanceEvent.Kind.SENSOR_CHANGE
                            || finding.subject.isSensor()
                            || !sensorSuspected)) {
                finding.workDone(event);
            }
        }
        for (Watch watch : watches) {
            Departure departure = departure(watch.channel).orElse(null);
            if (isReplaced(watch.channel, event)) {
                watch.measureFrom(after(event));
                if (departure == null) {
                    watch.restart(after(event), null);
                }
            } else if (departure != null && event.equals(departure.work())) {
                watch.measureFrom(after(event));
            }
        }
    }

    void forgetOld(LocalDate date) {
        findings.removeIf(finding -> {
            LocalDate ended = finding.ended();
            return ended != null && ChronoUnit.DAYS.between(ended, date) > SHOWN_DAYS;
        });
    }

    private static boolean isReplaced(Channel channel, MaintenanceEvent event) {
        return switch (channel.kind()) {
            case AIRFRAME -> false;
            case FUEL, ENGINE ->
                event.kind() == MaintenanceEvent.Kind.ENGINE_CHANGE
                        && (channel.engine() == 0 || event.engine() == 0 || event.engine() == channel.engine());
            default -> event.kind() == MaintenanceEvent.Kind.SENSOR_CHANGE;
        };
    }

    private void restart(Departure part, long since, @Nullable Level standing, TailHistory history) {
        watch(part.channel).restart(since, standing);
        if (part.channel.kind() == Channel.Kind.FUEL_MISMATCH) {
            history.doubtMeters(since, false);
        } else if (part.channel.gauge() != Gauge.NONE) {
            // Should the gauges fail, the total must not find the same change again.
            watch(Channel.FUEL).restart(since, null);
        }
    }

    private static long after(MaintenanceEvent event) {
        return event.time().getEpochSecond() + 1;
    }
}
