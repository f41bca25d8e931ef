package dev.dragwatch.job.judging;

import dev.dragwatch.factors.planning.PlanningTable;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.history.Checkpoints;
import dev.dragwatch.history.FlightHistory;
import dev.dragwatch.history.JudgedDays;
import dev.dragwatch.history.audit.FactorAudit;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.home.Version;
import dev.dragwatch.input.Fingerprint;
import dev.dragwatch.job.Progress;
import dev.dragwatch.monitor.JudgedTail;
import dev.dragwatch.monitor.MonitorSettings;
import dev.dragwatch.monitor.TypeMonitor;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.FleetPerformance;
import dev.dragwatch.performance.SubfleetDay;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges each subfleet by replaying its flights and events day by day, from the latest checkpoint that is still valid. The
 * outcome is the same as a replay from the first flight, whichever nights the job ran and however late a file came.
 */
public final class Verdicts implements SubfleetDay.Past {
    private final Home home;
    private final Database database;
    private final SubfleetPast past;
    private final Checkpoints checkpoints;
    private final DatabaseThread reader = new DatabaseThread();
    private final Subfleet subfleet;

    private final @Nullable PlanningTable planning;

    private Verdicts(Home home, Database database, Subfleet subfleet) {
        this.home = home;
        this.subfleet = subfleet;
        this.database = database;
        past = new SubfleetPast(home, database, subfleet);
        checkpoints = new Checkpoints(database);
        planning = home.planning().get(subfleet.name());
    }

    /** Brings each subfleet's checkpoints up to a date. */
    public static void judge(LocalDate date, Home home, Database database, Progress.Display display) {
        new Checkpoints(database).keepOnly(home.fleet().subfleets());
        JudgedDays.keepOnly(database, home.fleet().subfleets());
        LocalDate published = new FactorAudit(database).currentDate().orElse(date);
        types(home, database).forEach(type -> {
            type.replay(date, display);
            type.thin(date, published);
        });
    }

    /** One verdict for each subfleet. Its factors have yet to pass the gate. */
    public static List<TypeVerdict> on(LocalDate date, Home home, Database database, Progress.Display display) {
        return types(home, database)
                .map(type -> type.replay(date, display).verdict(date, home.checklist()))
                .toList();
    }

    private static Stream<Verdicts> types(Home home, Database database) {
        return home.fleet().subfleets().stream().map(subfleet -> new Verdicts(home, database, subfleet));
    }

    /**
     * Whether a day's checkpoint is worth keeping at some later date. Those kept thin out with age, to one for each
     * doubling, so a file that is n days late costs a replay of at most 3n days.
     */
    static boolean isKept(LocalDate day, LocalDate date) {
        return ChronoUnit.DAYS.between(day, date) <= 2 * Long.lowestOneBit(day.toEpochDay());
    }

    @Override
    public SubfleetDay day(LocalDate date) {
        return past.day(date, reader.read(() -> past.flown(date)));
    }

    @Override
    public Optional<Iterable<byte[]>> snapshot(Predicate<LocalDate> usable) {
        return latest(reader.read(() -> checkpoints.marks(subfleet)), usable)
                .map(day -> reader.readEach(checkpoints.load(subfleet, day)));
    }

    /** Of the checkpoints that were made with today's settings and events. */
    private Optional<LocalDate> latest(List<Checkpoints.Mark> marks, Predicate<LocalDate> usable) {
        return marks.stream()
                .filter(mark -> usable.test(mark.day()) && mark.equals(mark(mark.day())))
                .map(Checkpoints.Mark::day)
                .findFirst();
    }

    private TypeMonitor replay(LocalDate date, Progress.Display display) {
        List<Checkpoints.Mark> marks = checkpoints.marks(subfleet);
        LocalDate restored = latest(marks, day -> !day.isAfter(date)).orElse(null);
        TypeMonitor fresh =
                TypeMonitor.start(subfleet, planning, home.settings().monitor(), this);
        Optional<TypeMonitor> saved =
                Optional.ofNullable(restored).flatMap(day -> fresh.restore(checkpoints.load(subfleet, day)));
        TypeMonitor monitor = saved.orElse(fresh);
        LocalDate from = restored == null || saved.isEmpty() ? null : restored.plusDays(1);
        LocalDate flownNext = past.nextDayFlown(from);
        NavigableMap<LocalDate, List<MaintenanceEvent>> events = past.events();
        if (from == null) {
            from = events.isEmpty() || flownNext.isBefore(events.firstKey()) ? flownNext : events.firstKey();
        }
        JudgedDays judged = new JudgedDays(database, subfleet, from, saved.isEmpty());
        AtomicLong days = new AtomicLong();
        // The monitor's parallel streams stay in the pool that they are called from.
        ForkJoinPool cores = new ForkJoinPool(home.settings().threadsHere());
        try (Progress ignored = display.show(
                "Judging " + subfleet.designator() + " days", ChronoUnit.DAYS.between(from, date) + 1, days::get)) {
            List<FlightHistory.Numbered> next = flown(flownNext, date);
            Runnable storeYesterday = () -> {};
            for (LocalDate day = from; !day.isAfter(date); day = day.plusDays(1)) {
                LocalDate today = day;
                boolean flew = day.equals(flownNext);
                List<FlightHistory.Numbered> flights = flew ? next : List.of();
                CompletableFuture<List<JudgedTail>> judging =
                        CompletableFuture.supplyAsync(() -> monitor.advance(past.day(today, flights)), cores);
                // The database's work is done meanwhile.
                storeYesterday.run();
                if (flew) {
                    flownNext = past.nextDayFlown(day.plusDays(1));
                    next = flown(flownNext, date);
                }
                List<JudgedTail> tails = reader.await(judging);
                storeYesterday = () -> judged.add(today, tails, flights);
                if (isKept(day, date)) {
                    storeYesterday.run();
                    storeYesterday = () -> {};
                    judged.flush();
                    checkpoints.save(subfleet, mark(day), monitor::snapshot);
                }
                days.incrementAndGet();
            }
            judged.flush();
        } finally {
            cores.shutdown();
        }
        return monitor;
    }

    /** Checkpoints age by the last date that was published, so a run for a mistyped date takes none that later nights need, and leaves them none. */
    private void thin(LocalDate date, LocalDate published) {
        checkpoints.marks(subfleet).stream()
                .map(Checkpoints.Mark::day)
                .filter(day -> day.isAfter(published) ? day.isAfter(date) : !isKept(day, published))
                .forEach(day -> checkpoints.drop(subfleet, day));
    }

    /** The subfleet's flights of a day; none after the last. */
    private List<FlightHistory.Numbered> flown(LocalDate day, LocalDate last) {
        return day.isAfter(last) ? List.of() : past.flown(day);
    }

    private Checkpoints.Mark mark(LocalDate day) {
        MonitorSettings settings = home.settings().monitor();
        List<Object> inputs = List.of(
                Version.CURRENT,
                FleetPerformance.SNAPSHOT_VERSION,
                subfleet.type(),
                subfleet.membership(),
                planning == null ? "" : planning.fingerprint(),
                settings.detection(),
                settings.factors().smoothing(),
                settings.factors().defaultPct(),
                String.valueOf(settings.factors().anchor(subfleet)),
                past.inputsUpTo(day));
        return new Checkpoints.Mark(day, Fingerprint.of(inputs.toString()));
    }
}
