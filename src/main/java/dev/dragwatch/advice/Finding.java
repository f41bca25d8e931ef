package dev.dragwatch.advice;

import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.input.Names;
import dev.dragwatch.performance.estimate.Diagnosis;
import dev.dragwatch.performance.estimate.EventCodec;
import dev.dragwatch.performance.estimate.TailFault;
import dev.dragwatch.performance.estimate.WorkEffect;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.model.DetectionSettings;
import dev.dragwatch.performance.tail.RecentFlights;
import dev.dragwatch.performance.tail.TailPerformance;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The life of a recommendation: raised once, updated nightly, and ended by the flights or by a planner. It only reads the model's faults. */
public final class Finding {

    // After work, the flights that it takes to verify it, to open it again, and after which the likelier answer is
    // given.
    private static final int FLIGHTS_TO_VERIFY = 6;
    private static final int FLIGHTS_TO_REOPEN = 10;
    private static final int FLIGHTS_TO_DECIDE = 50;

    /** A fault is over when it is clearly under its smallest size, and under this share of it. */
    private static final double OVER = 0.75;

    /** A fault that ends within this many days of work that could mend it was mended by that. */
    private static final int NEAR_DAYS = 3;

    /** In standard errors: a witness that is quoted has moved by more. */
    private static final double CLEAR = 3;

    private static final int WITNESSED_FLIGHTS = 40;

    /** A surface or an engine's exhaust that has moved with the fault. {@code surface} is null for an exhaust. */
    record Witness(RecentFlights.@Nullable Surface surface, int engine, Measure moved) {}

    FindingSubject subject = FindingSubject.AIRFRAME;

    /** Counts the tail's findings of this cause. */
    int number;

    LocalDate raised = LocalDate.EPOCH;
    Status status = Status.OPEN;

    @Nullable
    ChangePattern pattern;

    @Nullable
    LocalDate ended;

    @Nullable
    Closure closure;

    /** The first day without the fault, where it ended with no repair. */
    @Nullable
    LocalDate gone;

    @Nullable
    MaintenanceEvent work;

    /** In the whole aircraft's fuel; null for a sensor. */
    @Nullable
    Measure change;

    /** Whether no fault was found, and the flights still show the extra fuel. */
    boolean stillBurning;

    /** One for each engine or sensor concerned, each as it last stood. */
    final List<TailFault> parts = new ArrayList<>();

    final List<Witness> witnesses = new ArrayList<>();

    /** The smallest size that counts. It is less than the setting where the fault was raised as part of a larger total. */
    double smallest;

    /** The serial of the engine that brought the fault or took it away, or blank. */
    String serial = "";

    Handling.@Nullable Origin movedFrom;

    /** The day on which its latest deferral ends or ended. */
    @Nullable
    LocalDate deferredUntil;

    /** Whether it came back early. */
    boolean grewWhileDeferred;

    private double sizeWhenDeferred;
    private int flightsAtWork;

    public Status status() {
        return status;
    }

    String id(String tail) {
        return tail + "-" + Names.label(subject.cause) + "-" + number;
    }

    boolean isDeferred(LocalDate date) {
        return status == Status.OPEN && deferredUntil != null && date.isBefore(deferredUntil) && !grewWhileDeferred;
    }

    void defer(LocalDate until) {
        deferredUntil = until;
        grewWhileDeferred = false;
        sizeWhenDeferred = size();
    }

    /** It comes back if it has grown by the smallest change. */
    void watchDeferral(LocalDate date, DetectionSettings settings) {
        grewWhileDeferred |= isDeferred(date)
                && size() - sizeWhenDeferred >= settings.smallest(first().mode().kind());
    }

    /** Washes are routine, and one that leaves a fault has not failed. */
    Handling handling(LocalDate date) {
        return new Handling(
                isDeferred(date) ? deferredUntil : null,
                status == Status.OPEN && work != null && !work.kind().isCleaning() ? work.date() : null,
                movedFrom);
    }

    private double size() {
        return parts.stream().mapToDouble(part -> Math.abs(part.size().value())).sum();
    }

    /** The part that began first. */
    TailFault first() {
        return parts.stream().min(Comparator.comparing(TailFault::onset)).orElseThrow();
    }

    /** The other causes that the flights have not ruled out, the likeliest first. */
    List<Diagnosis.OtherCause> otherCauses() {
        return status.isActive() ? first().diagnosis().close() : List.of();
    }

    List<Integer> ids() {
        return parts.stream().map(TailFault::id).toList();
    }

    /** What its work gave back; null until the flights have measured that. */
    @Nullable
    Measure recovery(TailPerformance tail) {
        MaintenanceEvent done = work;
        return done == null || !subject.costsFuel()
                ? null
                : tail.workEffects().stream()
                        .filter(effect -> effect.work().kind() == done.kind()
                                && effect.work().date().equals(done.date()))
                        .map(WorkEffect::recovery)
                        .findFirst()
                        .orElse(null);
    }

    boolean couldBeMendedBy(MaintenanceEvent event) {
        return parts.stream().anyMatch(part -> part.mode().couldBeMendedBy(event, pattern == ChangePattern.STEP));
    }

    void workDone(MaintenanceEvent event, int flights) {
        work = event;
        deferredUntil = null;
        status = Status.VERIFYING;
        flightsAtWork = flights;
    }

    void close(Closure why, LocalDate date) {
        status = Status.CLOSED;
        closure = why;
        ended = date;
        stillBurning = why == Closure.NO_FAULT_FOUND && subject.costsFuel();
    }

    void reopen() {
        status = Status.OPEN;
        closure = null;
        ended = null;
        parts.clear();
    }

    /** Follows its faults, after a day with flights. */
    void review(LocalDate date, TailPerformance tail, List<TailFault> faults) {
        List<TailFault> now =
                faults.stream().filter(fault -> ids().contains(fault.id())).toList();
        List<TailFault> left = now.stream().filter(fault -> !isOver(fault)).toList();
        if (now.isEmpty() && status.isActive() && ids().stream().anyMatch(tail::wasRevised)) {
            close(Closure.CAUSE_REVISED, date);
        } else if (status == Status.VERIFYING) {
            int flights = tail.flights() - flightsAtWork;
            if (flights >= FLIGHTS_TO_DECIDE) {
                left = left.stream()
                        .filter(fault -> towards(fault).value() >= OVER * smallest)
                        .toList();
            }
            boolean remains = left.stream()
                    .anyMatch(fault ->
                            flights >= FLIGHTS_TO_DECIDE || towards(fault).bound(-2) >= OVER * smallest);
            if (flights < FLIGHTS_TO_VERIFY || !(left.isEmpty() || (remains && flights >= FLIGHTS_TO_REOPEN))) {
                return;
            }
            status = left.isEmpty() ? Status.VERIFIED : Status.OPEN;
            ended = left.isEmpty() ? date : null;
        } else if (left.isEmpty() && status == Status.OPEN) {
            end(date, tail, now);
        }
        stillBurning &= !left.isEmpty();
        if (!left.isEmpty()) {
            follow(tail, left);
        }
    }

    void follow(TailPerformance tail, List<TailFault> faults) {
        parts.clear();
        parts.addAll(faults);
        change = subject.isSensor() ? null : tail.fuelOf(ids());
        if (first().flights() <= WITNESSED_FLIGHTS && pattern != null && serial.isEmpty()) {
            witnesses.clear();
            for (RecentFlights.Surface surface :
                    first().mode().kind().isDrag() ? RecentFlights.Surface.values() : new RecentFlights.Surface[0]) {
                tail.log()
                        .shift(surface, first().onset())
                        .ifPresent(moved -> witnesses.add(new Witness(surface, 0, moved)));
            }
            for (TailFault part : subject == FindingSubject.ENGINE ? parts : List.<TailFault>of()) {
                int engine = part.mode().engine();
                tail.log()
                        .exhaustShift(engine, part.onset())
                        .ifPresent(moved -> witnesses.add(new Witness(null, engine, moved)));
            }
            witnesses.removeIf(witness -> !(Math.abs(witness.moved.z()) > CLEAR && witness.moved.error() > 0));
            witnesses.sort(Comparator.comparingDouble(witness -> -Math.abs(witness.moved.z())));
        }
    }

    /** A wash starts no verifying, since washes are routine. One that does mend a fault still gets the credit. */
    private void end(LocalDate date, TailPerformance tail, List<TailFault> now) {
        LocalDate since = now.stream()
                .map(TailFault::lastChange)
                .max(Comparator.naturalOrder())
                .orElse(date);
        MaintenanceEvent mended = tail.work().stream()
                .filter(event -> couldBeMendedBy(event)
                        && !event.date().isBefore(raised)
                        && Math.abs(ChronoUnit.DAYS.between(event.date(), since)) <= NEAR_DAYS)
                .reduce((older, newer) -> newer)
                .orElse(null);
        gone = since;
        if (mended == null) {
            close(Closure.NO_LONGER_SEEN, date);
        } else {
            work = mended;
            status = Status.VERIFIED;
            ended = date;
        }
    }

    private boolean isOver(TailFault fault) {
        Measure size = towards(fault);
        return !fault.intermittent() && size.bound(2) < smallest && size.value() < OVER * smallest;
    }

    /** A fault's size, counted in the direction in which it was raised. */
    private Measure towards(TailFault fault) {
        return fault.size()
                .times(parts.stream()
                        .filter(part -> part.id() == fault.id())
                        .mapToDouble(part -> Math.signum(part.size().value()))
                        .findFirst()
                        .orElse(1));
    }

    Finding record(Codec codec) {
        subject = codec.constant(subject);
        number = codec.count(number);
        raised = codec.date(raised);
        status = codec.constant(status);
        pattern = codec.optional(pattern, ChangePattern.STEP, codec::constant);
        ended = codec.optional(ended, LocalDate.EPOCH, codec::date);
        gone = codec.optional(gone, LocalDate.EPOCH, codec::date);
        closure = codec.optional(closure, Closure.NO_FAULT_FOUND, codec::constant);
        work = codec.optional(work, EventCodec.BLANK, event -> EventCodec.record(codec, event));
        change = codec.optional(change, Measure.ZERO, size -> size.record(codec));
        stillBurning = codec.flag(stillBurning);
        smallest = codec.number(smallest);
        serial = codec.text(serial);
        movedFrom = codec.optional(movedFrom, Handling.Origin.BLANK, origin -> origin.record(codec));
        deferredUntil = codec.optional(deferredUntil, LocalDate.EPOCH, codec::date);
        grewWhileDeferred = codec.flag(grewWhileDeferred);
        sizeWhenDeferred = codec.number(sizeWhenDeferred);
        flightsAtWork = codec.count(flightsAtWork);
        codec.list(parts, () -> TailFault.BLANK, part -> part.record(codec));
        codec.list(
                witnesses,
                () -> new Witness(null, 0, Measure.ZERO),
                each -> new Witness(
                        codec.optional(each.surface, RecentFlights.Surface.RUDDER, codec::constant),
                        codec.count(each.engine),
                        each.moved.record(codec)));
        return this;
    }
}
