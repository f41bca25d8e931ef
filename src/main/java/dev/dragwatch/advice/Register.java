package dev.dragwatch.advice;

import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.input.Fingerprint;
import dev.dragwatch.performance.model.ChangePattern;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what was published true to its ids. Each night's replay finds its recommendations afresh. One that is known gets its id and
 * first raised date back, a new one gets an id that was never used, and one that is no longer found is closed with the reason.
 */
public final class Register {
    /** An onset is known to a few days, and that of a step is never moved by more than these. */
    private static final int ONSET_SLACK_DAYS = 3;

    private static final int SAME_STEP_DAYS = 14;

    /**
     * A recommendation as it stood on a date.
     *
     * @param found when the replay raised it, which late flights or new settings can move
     * @param published false where a report of a past date has only reserved the id
     * @param settings a digest of those that it was judged under
     * @param events a digest of its tail's events up to {@code date}
     */
    public record Entry(
            LocalDate date,
            Recommendation finding,
            LocalDate found,
            boolean published,
            String settings,
            String events) {}

    /**
     * What a date's recommendations are judged on.
     *
     * @param settings a text that changes when they, or the version, do
     * @param publishing false for a report that leaves the current recommendations as they are
     */
    public record Occasion(
            LocalDate date,
            Fleet fleet,
            List<MaintenanceEvent> events,
            List<KnownItem> items,
            String settings,
            boolean publishing) {}

    private final Occasion occasion;
    private final Map<String, List<Entry>> known;
    private final Map<String, List<MaintenanceEvent>> work;
    private final Map<String, Entry> standing = new HashMap<>();
    private final Set<String> ids = new HashSet<>();
    private final List<Entry> changes = new ArrayList<>();

    /** {@code latest} has the last entry of every id, and {@code published} the last that was published by the date. */
    public Register(Occasion occasion, List<Entry> latest, List<Entry> published) {
        this.occasion = occasion;
        known = latest.stream()
                .collect(Collectors.groupingBy(
                        entry -> occasion.fleet().keys(entry.finding().tail()).get(0),
                        TreeMap::new,
                        Collectors.toList()));
        work = occasion.events().stream().collect(Collectors.groupingBy(MaintenanceEvent::tail));
        published.forEach(entry -> standing.put(entry.finding().id(), entry));
        latest.forEach(entry -> ids.add(entry.finding().id()));
    }

    /**
     * An aircraft's recommendations to report, oldest first.
     *
     * @param rising whether the replay leans to a rise in its fuel that it has not accepted. A finding is not withdrawn on so narrow a doubt
     */
    public List<Recommendation> reconcile(Aircraft aircraft, List<Recommendation> replayed, boolean rising) {
        List<Entry> unmatched = new ArrayList<>(known.getOrDefault(aircraft.key(), List.of()));
        List<Recommendation> named =
                unmatched.stream().map(Entry::finding).collect(Collectors.toCollection(ArrayList::new));
        Map<Recommendation, Recommendation> lasting = new HashMap<>();
        for (boolean exactly : List.of(true, false)) {
            for (Recommendation now :
                    replayed.stream().filter(each -> !lasting.containsKey(each)).toList()) {
                unmatched.stream()
                        .filter(entry -> isSameFault(entry, now, exactly))
                        .reduce((older, newer) -> newer)
                        .ifPresent(entry -> {
                            unmatched.remove(entry);
                            lasting.put(
                                    now,
                                    now.identified(
                                            entry.finding().id(),
                                            entry.finding().raised(),
                                            origin(now)));
                        });
            }
        }
        List<Recommendation> shown = new ArrayList<>();
        for (Recommendation now : replayed) {
            Recommendation finding = lasting.containsKey(now)
                    ? lasting.get(now)
                    : now.identified(newId(now, named), now.raised(), origin(now));
            named.add(finding);
            Entry entry = new Entry(
                    occasion.date(),
                    finding,
                    now.raised(),
                    occasion.publishing(),
                    settings(aircraft),
                    events(aircraft, occasion.date()));
            Entry before = standing.get(finding.id());
            if (ids.add(finding.id())
                    || (occasion.publishing()
                            && (before == null
                                    || !before.finding().equals(finding)
                                    || !before.found().equals(now.raised())
                                    || reason(aircraft, before) != Closure.LATE_FLIGHTS))) {
                changes.add(entry);
            }
            shown.add(finding);
        }
        unmatched.forEach(entry -> withdraw(entry, aircraft, rising).ifPresent(shown::add));
        return shown.stream()
                .filter(each -> each.isShown(occasion.date()))
                .sorted(Comparator.comparing(Recommendation::raised))
                .toList();
    }

    /** The recommendations to report of tails that fleet.csv no longer lists. */
    public List<Recommendation> departed() {
        return known.entrySet().stream()
                .filter(tail -> occasion.fleet().find(tail.getKey()).isEmpty())
                .flatMap(tail -> tail.getValue().stream())
                .flatMap(entry -> withdraw(entry, null, false).stream())
                .filter(each -> each.isShown(occasion.date()))
                .toList();
    }

    /** What must be stored before any of them is reported. */
    public List<Entry> changes() {
        return changes;
    }

    private Optional<Recommendation> withdraw(Entry entry, @Nullable Aircraft aircraft, boolean rising) {
        Entry before = standing.get(entry.finding().id());
        if (before == null) {
            return Optional.empty();
        }
        Recommendation last = before.finding();
        if (!occasion.publishing()) {
            return Optional.of(last);
        }
        Closure why = aircraft == null || aircraft.isRetired(occasion.date())
                ? Closure.TAIL_RETIRED
                : reason(aircraft, before);
        if (rising
                && last.status().isActive()
                && last.subject().costsFuel()
                && (why == Closure.SETTINGS_CHANGED || why == Closure.LATE_FLIGHTS)) {
            return Optional.of(last);
        }
        Recommendation closed = last.closed(why, occasion.date(), aircraft == null ? last.tail() : aircraft.tail());
        if (!closed.equals(last)) {
            changes.add(new Entry(occasion.date(), closed, before.found(), true, before.settings(), before.events()));
        }
        return Optional.of(closed);
    }

    /** The replay proposed an id for the engine's earlier finding too. This is the one that it was published under. */
    private Handling.@Nullable Origin origin(Recommendation now) {
        Handling.Origin origin = now.handling().movedFrom();
        if (origin == null) {
            return null;
        }
        ToLongFunction<Entry> apart = entry -> Math.abs(ChronoUnit.DAYS.between(entry.found(), origin.raised()));
        return known.getOrDefault(occasion.fleet().keys(origin.tail()).get(0), List.of()).stream()
                .filter(entry ->
                        entry.finding().subject() == now.subject() && apart.applyAsLong(entry) <= SAME_STEP_DAYS)
                .min(Comparator.comparingLong(apart))
                .map(entry -> new Handling.Origin(entry.finding().id(), origin.raised()))
                .orElse(origin);
    }

    /** What has changed since an entry was made. If neither the settings nor the events have, only the flights can. */
    private Closure reason(Aircraft aircraft, Entry before) {
        return !before.settings().equals(settings(aircraft))
                ? Closure.SETTINGS_CHANGED
                : !before.events().equals(events(aircraft, before.date()))
                        ? Closure.EVENTS_EDITED
                        : Closure.LATE_FLIGHTS;
    }

    /** Raised on the same day, or else each had begun by the time that the other was raised, and the old one was not over. */
    private static boolean isSameFault(Entry entry, Recommendation now, boolean exactly) {
        Recommendation old = entry.finding();
        if (old.subject() != now.subject()
                || (!old.engines().isEmpty()
                        && !now.engines().isEmpty()
                        && Collections.disjoint(old.engines(), now.engines()))) {
            return false;
        }
        if (exactly) {
            return entry.found().equals(now.raised());
        }
        LocalDate was = old.onset();
        LocalDate is = now.onset();
        boolean otherStep = was != null
                && is != null
                && old.pattern() == ChangePattern.STEP
                && now.pattern() == ChangePattern.STEP
                && Math.abs(ChronoUnit.DAYS.between(was, is)) > SAME_STEP_DAYS;
        LocalDate ended = old.ended();
        Closure closure = old.closure();
        boolean wasOver = ended != null
                && (closure == null || !closure.isWithdrawal())
                && now.raised().isAfter(ended);
        return !otherStep && !wasOver && hadBegun(was, now) && hadBegun(is, old);
    }

    private static boolean hadBegun(@Nullable LocalDate onset, Recommendation other) {
        return onset == null || !onset.isAfter(other.raised().plusDays(ONSET_SLACK_DAYS));
    }

    /** The replay's own, unless that is taken or an earlier finding has a higher number. */
    private String newId(Recommendation now, List<Recommendation> named) {
        List<Recommendation> alike =
                named.stream().filter(each -> each.cause() == now.cause()).toList();
        int proposed = number(now);
        boolean free = alike.stream()
                .noneMatch(each -> number(each) == proposed
                        || (number(each) > proposed && !each.raised().isAfter(now.raised())));
        int number = free
                ? proposed
                : alike.stream().mapToInt(Register::number).max().orElseThrow() + 1;
        String stem = now.id().substring(0, now.id().lastIndexOf('-') + 1);
        while (ids.contains(stem + number)) {
            number++;
        }
        return stem + number;
    }

    private static int number(Recommendation finding) {
        return Integer.parseInt(finding.id().substring(finding.id().lastIndexOf('-') + 1));
    }

    private String settings(Aircraft aircraft) {
        return Fingerprint.of(occasion.settings() + aircraft.type() + aircraft.variant() + aircraft.keys());
    }

    private String events(Aircraft aircraft, LocalDate date) {
        return Fingerprint.of(Stream.concat(
                        work.getOrDefault(aircraft.tail(), List.of()).stream()
                                .filter(event -> !event.date().isAfter(date))
                                .map(event -> event.time() + " " + event.kind() + event.engine() + event.note()
                                        + event.serial() + event.trial()),
                        occasion.items().stream()
                                .filter(item -> item.tail().equals(aircraft.tail()))
                                .flatMap(item -> item.asKnownOn(date).stream())
                                .map(KnownItem::toString))
                .toList()
                .toString());
    }
}
