package dev.dragwatch.advice;

import dev.dragwatch.advice.Recommendation.Cause;
import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.PowerGauge;
import dev.dragwatch.trend.TailHistory;
import dev.dragwatch.trend.change.ChangeDetector;
import dev.dragwatch.trend.change.ChangePattern;
import dev.dragwatch.trend.change.DetectedChange;
import dev.dragwatch.trend.change.FleetDay;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A tail's findings, and the detectors on its channels that they start from and hand back to. */
public final class Findings implements Serializable {
    private static final int SHOWN_DAYS = 90;

    private final ArrayList<ChangeDetector> detectors = new ArrayList<>();
    private final ArrayList<Finding> findings = new ArrayList<>();
    private final EnumMap<Cause, Integer> counts = new EnumMap<>(Cause.class);

    public ChangeDetector detector(Channel channel) {
        for (ChangeDetector detector : detectors) {
            if (detector.channel.equals(channel)) {
                return detector;
            }
        }
        ChangeDetector detector = new ChangeDetector(channel);
        detectors.add(detector);
        return detector;
    }

    public List<ChangeDetector> detectors() {
        return detectors;
    }

    /** The active ones and those that ended lately, oldest first. */
    public List<Finding> shown() {
        return findings;
    }

    public List<Finding> active() {
        return findings.stream().filter(finding -> finding.status().isActive()).toList();
    }

    Optional<Finding> active(FindingSubject subject) {
        return active().stream().filter(finding -> finding.subject == subject).findFirst();
    }

    Optional<DetectedChange> detected(Channel channel) {
        for (Finding finding : findings) {
            for (DetectedChange part : finding.parts()) {
                if (finding.status().isActive() && part.channel.equals(channel)) {
                    return Optional.of(part);
                }
            }
        }
        return Optional.empty();
    }

    /** Starts a finding, or adds another engine or sensor to the active one. */
    void raise(DetectedChange detected, LocalDate date) {
        FindingSubject subject = FindingSubject.of(detected.channel);
        active(subject)
                .orElseGet(() -> {
                    Finding finding = new Finding(subject, counts.merge(subject.cause, 1, Integer::sum), date);
                    findings.add(finding);
                    return finding;
                })
                .parts()
                .add(detected);
    }

    void conclude(FleetDay day, TailHistory history) {
        for (Finding finding : active()) {
            for (DetectedChange part : finding.conclude(day)) {
                MaintenanceEvent work = part.work();
                long levelStart = detector(part.channel).levelStart();
                if (part.outcome() == DetectedChange.Outcome.RECOVERED && work != null) {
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

    public void log(MaintenanceEvent event, FleetDay day, TailHistory history) {
        boolean sensorSuspected = active().stream().anyMatch(finding -> finding.subject.isSensor());
        for (Finding finding : active()) {
            if (event.kind() == MaintenanceEvent.Kind.NO_FAULT_FOUND && finding.status() == Status.OPEN) {
                finding.close(Finding.Closure.NO_FAULT_FOUND, day.date());
                for (DetectedChange part : finding.parts()) {
                    // The level reached is the new baseline, or the same change would be raised again tomorrow.
                    long since = part.pattern() == ChangePattern.STEP
                            ? Math.max(part.onset(), detector(part.channel).levelStart())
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
        for (ChangeDetector detector : detectors) {
            DetectedChange detected = detected(detector.channel).orElse(null);
            if (isReplaced(detector.channel, event)) {
                detector.measureFrom(after(event));
                if (detected == null) {
                    detector.restart(after(event), null);
                }
            } else if (detected != null && event.equals(detected.work())) {
                detector.measureFrom(after(event));
            }
        }
    }

    public void forgetOld(LocalDate date) {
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

    private void restart(DetectedChange part, long since, @Nullable Level keptAnchor, TailHistory history) {
        detector(part.channel).restart(since, keptAnchor);
        if (part.channel.kind() == Channel.Kind.FUEL_MISMATCH) {
            history.suspectMeters(since, false);
        } else if (part.channel.gauge() != PowerGauge.NONE) {
            // Should the gauges fail, the total must not find the same change again.
            detector(Channel.FUEL).restart(since, null);
        }
    }

    private static long after(MaintenanceEvent event) {
        return event.time().getEpochSecond() + 1;
    }
}
