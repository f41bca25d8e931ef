package dev.dragwatch.advice;

import dev.dragwatch.advice.Recommendation.Cause;
import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.PowerGauge;
import dev.dragwatch.trend.cause.FaultMode;
import dev.dragwatch.trend.cause.FaultMode.Kind;
import dev.dragwatch.trend.change.ChangeDetector;
import dev.dragwatch.trend.change.ChangePattern;
import dev.dragwatch.trend.change.DetectedChange;
import dev.dragwatch.trend.change.Detectors;
import dev.dragwatch.trend.change.FleetDay;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A tail's findings, and the detectors that they start from and hand back to. */
public final class Findings implements Serializable {
    static final int SHOWN_DAYS = 90;

    private final Detectors detectors = new Detectors();
    private final ArrayList<Finding> findings = new ArrayList<>();
    private final EnumMap<Cause, Integer> counts = new EnumMap<>(Cause.class);
    private long soundUntil = Long.MAX_VALUE;

    public Detectors detectors() {
        return detectors;
    }

    /** The active ones, those that ended lately and those that still burn fuel, oldest first. */
    public List<Finding> shown() {
        return findings;
    }

    public List<Finding> active() {
        return findings.stream().filter(finding -> finding.status().isActive()).toList();
    }

    /** Those of the active findings. */
    public List<DetectedChange> changes() {
        return active().stream().flatMap(finding -> finding.parts().stream()).toList();
    }

    /** The onset of the first finding that looked like drag, if there has been one. */
    public long soundUntil() {
        return soundUntil;
    }

    Optional<Finding> active(FindingSubject subject) {
        return active().stream().filter(finding -> finding.subject == subject).findFirst();
    }

    Optional<DetectedChange> detected(FaultMode mode) {
        for (Finding finding : findings) {
            for (DetectedChange part : finding.parts()) {
                if (finding.status().isActive() && part.mode.equals(mode)) {
                    return Optional.of(part);
                }
            }
        }
        return Optional.empty();
    }

    /** Those with a burn to measure. One waits while a later finding on its subject lasts, or it would count that too. */
    List<Finding> burning() {
        return findings.stream()
                .filter(finding -> finding.isStillBurning()
                        && findings.stream()
                                .noneMatch(later -> later.subject == finding.subject
                                        && later.number > finding.number
                                        && (later.status().isActive() || later.isStillBurning())))
                .toList();
    }

    /** Starts a finding, or adds another engine or sensor to the active one. */
    void raise(DetectedChange detected, LocalDate date) {
        FindingSubject subject = FindingSubject.of(detected.mode);
        soundUntil = subject.looksLikeDrag() ? Math.min(soundUntil, detected.onset() - 1) : soundUntil;
        active(subject)
                .orElseGet(() -> {
                    Finding finding = new Finding(subject, counts.merge(subject.cause, 1, Integer::sum), date);
                    findings.add(finding);
                    return finding;
                })
                .parts()
                .add(detected);
    }

    void conclude(FleetDay day) {
        for (Finding finding : active()) {
            for (DetectedChange part : finding.conclude(day)) {
                MaintenanceEvent work = part.work();
                if (part.outcome() == DetectedChange.Outcome.RECOVERED && work != null) {
                    boolean samePart = work.kind() != MaintenanceEvent.Kind.ENGINE_CHANGE
                            && !finding.subject.isSensor()
                            && part.pattern() != null;
                    restart(part, after(work), samePart ? part.baseline() : null);
                } else {
                    // With no later change to start from, it was never there, and the old baseline stands.
                    restart(part, part.levelStart() > part.onset() ? part.levelStart() : Long.MIN_VALUE, null);
                }
            }
        }
    }

    public void log(MaintenanceEvent event, FleetDay day, PowerGauge gauge) {
        boolean sensorSuspected = active().stream().anyMatch(finding -> finding.subject.isSensor());
        for (Finding finding : active()) {
            if (event.kind() == MaintenanceEvent.Kind.NO_FAULT_FOUND
                    && finding.status() == Status.OPEN
                    && event.concerns(finding.subject.cause.name())) {
                finding.close(Closure.NO_FAULT_FOUND, day.date());
                // The level reached is the new baseline, or the same change would be raised again tomorrow.
                finding.parts()
                        .forEach(part -> restart(
                                part, part.pattern() == ChangePattern.STEP ? part.levelStart() : after(event), null));
            } else if (finding.subject.isAddressedBy(
                            event.kind(), finding.first().pattern())
                    && (event.kind() != MaintenanceEvent.Kind.SENSOR_CHANGE
                            || finding.subject.isSensor()
                            || !sensorSuspected)) {
                finding.workDone(event);
            }
        }
        for (ChangeDetector detector : detectors.all()) {
            DetectedChange detected = detected(detector.mode).orElse(null);
            boolean replaced = isReplaced(detector.mode, event);
            if (replaced && detected == null) {
                detector.restart(after(event), null);
            }
            if (replaced
                    ? detector.mode.kind() == Kind.ENGINE
                            || (detector.mode.kind() == Kind.FUEL && gauge == PowerGauge.NONE)
                    : detected != null && event.equals(detected.work())) {
                detectors.measureFrom(after(event), day.signatures().of(detector.mode, gauge));
                detectors.noteMove(detector.mode, after(event));
            }
        }
    }

    public void forgetOld(LocalDate date) {
        findings.removeIf(finding -> {
            LocalDate ended = finding.ended();
            return ended != null && !finding.isStillBurning() && ChronoUnit.DAYS.between(ended, date) > SHOWN_DAYS;
        });
    }

    /** Whether the work gives a fault a level of its own. A new probe or meter that reads wrongly is still a fault. */
    private static boolean isReplaced(FaultMode mode, MaintenanceEvent event) {
        boolean engineChange = event.kind() == MaintenanceEvent.Kind.ENGINE_CHANGE;
        return switch (mode.kind()) {
            case FUEL, ENGINE_BALANCE -> engineChange;
            case ENGINE, FLOW_METER ->
                engineChange && (mode.engine() == 0 || event.engine() == 0 || event.engine() == mode.engine());
            default -> mode.kind().isOffset() && event.kind() == MaintenanceEvent.Kind.SENSOR_CHANGE;
        };
    }

    private void restart(DetectedChange part, long since, @Nullable Level keptAnchor) {
        detectors.of(part.mode).restart(since, keptAnchor);
        if (part.mode.kind().isDamage() && part.mode.kind() != Kind.FUEL) {
            // Should the gauges fail, the total must not find the same change again.
            detectors.of(FaultMode.of(Kind.FUEL)).restart(since, null);
        }
    }

    private static long after(MaintenanceEvent event) {
        return event.time().getEpochSecond() + 1;
    }
}
