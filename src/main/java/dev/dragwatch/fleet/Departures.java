package dev.dragwatch.fleet;

import dev.dragwatch.input.Dates;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.table.ColumnHeading;
import dev.dragwatch.input.table.ColumnHeading.Stage;
import dev.dragwatch.input.table.ColumnHeading.Zone;
import dev.dragwatch.input.table.TableColumn;
import dev.dragwatch.input.table.TableColumn.Trait;
import dev.dragwatch.input.table.TableRow;
import dev.dragwatch.input.table.TableRow.Entry;
import dev.dragwatch.input.table.TimeOfDay;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the moment of a departure among a row's dates and times, actual and scheduled, in UTC and local. */
final class Departures {

    static final String DEPARTURE = "departure";
    static final String DATE = "date";

    static final TableColumn DATE_COLUMN = TableColumn.date(DATE)
            .with(Trait.EXTRA)
            .holding(cell -> Dates.isDate(cell) || cell.matches("\\d{6}|\\d\\d? ?\\p{L}{3}"))
            .called(
                    "(flight|flt|dep|departure|std|atd|ops|operating|origin)?(date|day)(?!time)(of)?(flight|origin|departure)?|dof");

    static final TableColumn TIME_COLUMN = TableColumn.date(DEPARTURE)
            .with(Trait.NEXT_BEST)
            .holding(cell -> cell.matches("[\\d.,:]+")
                    || Dates.isDate(cell)
                    || TimeOfDay.of(cell).isPresent())
            .called(Stage.ACTUAL, "atd|aobt|out|offblocks?|blocks?off|chocksoff")
            .called("departure|departed|dep|dept|datetime|timestamp")
            .called(Stage.ACTUAL, "atot|takeoff|airborne")
            .called(Stage.PLANNED, "etd|eobt")
            .called(Stage.PLANNED, "std|sobt")
            .called(Stage.PLANNED, "time");

    /** A flight leaves at most this long before its schedule, so an earlier time of day is the next day's. */
    private static final Duration EARLIEST = Duration.ofHours(3);

    /** No clock is further behind UTC, but for a few islands'. */
    private static final int FURTHEST_WEST_MINUTES = -10 * 60;

    private static final int DAY_MINUTES = 24 * 60;
    private static final Pattern LOCAL_TIMES =
            Pattern.compile("(?is)(?!.*\\b(utc|gmt)\\b).*(times?( are| in|:)* local|local times?).*");
    private static final Pattern ZONED = Pattern.compile("(?i).*(\\d ?(Z|UTC|GMT)|:\\d\\d ?[-+]\\d\\d(:?\\d\\d)?)");

    /** One of the row's times, which has either its own date or none. */
    private record Time(
            Entry entry,
            Zone zone,
            @Nullable Instant moment,
            @Nullable TimeOfDay clock) {}

    private final TableRow row;
    private final List<Time> times = new ArrayList<>();
    private @Nullable Entry date;

    private Departures(TableRow row) {
        this.row = row;
    }

    /** {@code title} is the table's, which may call its times local. */
    static Instant of(TableRow row, String title) {
        boolean local = !title.isEmpty() && LOCAL_TIMES.matcher(title).matches();
        try {
            return new Departures(row).moment(local ? Zone.LOCAL : Zone.UNSTATED);
        } catch (IllegalArgumentException e) {
            throw row.error(String.valueOf(e.getMessage()));
        }
    }

    private Instant moment(Zone unstated) {
        date = row.entry(DATE).orElse(null);
        List<Entry> entries = new ArrayList<>(row.entries(DEPARTURE));
        // Exports print a plain date with the time 00:00.
        Optional.ofNullable(date)
                .filter(own -> row.dates()
                        .momentOf(own.text())
                        .filter(at -> at.getEpochSecond() % 86_400 != 0 || entries.isEmpty())
                        .isPresent())
                .map(own -> new Entry(own.heading().last(), own.text()))
                .ifPresent(entries::add);
        entries.forEach(entry -> add(entry, unstated));
        times.sort(Comparator.comparing(Time::zone).thenComparing(time -> time.entry.heading(), ColumnHeading.RANK));
        if (times.isEmpty()) {
            throw row.error(
                    date == null
                            ? "the departure is blank. Fill it in, or delete the row."
                            : "the departure has no time of day. Write it as 2026-01-31 07:45, in UTC.");
        }
        Time best = times.get(0);
        if (best.zone == Zone.LOCAL) {
            throw row.error("'" + best.entry.heading().text()
                    + "' is in local time, and recordings are in UTC. Add a column such as 'STD UTC'.");
        }
        Instant moment = moment(best);
        for (Time other : times) {
            if (other.zone == best.zone
                    && ColumnHeading.RANK.compare(other.entry.heading(), best.entry.heading()) == 0
                    && !moment(other).equals(moment)) {
                throw row.contradiction(DEPARTURE, best.entry, other.entry);
            }
        }
        return moment;
    }

    private void add(Entry entry, Zone unstated) {
        Zone stated = ZONED.matcher(entry.text()).matches()
                ? Zone.UTC
                : entry.heading().zone();
        Zone zone = stated == Zone.UNSTATED ? unstated : stated;
        TimeOfDay clock = TimeOfDay.of(entry.text()).orElse(null);
        Instant moment = clock == null ? row.dates().momentOf(entry.text()).orElse(null) : null;
        if (clock != null || moment != null) {
            times.add(new Time(entry, zone, moment, clock));
        } else if (date == null) {
            date = entry;
        }
    }

    /** A flight's date is that of its schedule, so an actual time is put on the day that lies nearest after the scheduled one. */
    private Instant moment(Time time) {
        TimeOfDay clock = time.clock;
        if (clock == null) {
            return Objects.requireNonNull(time.moment);
        }
        Time scheduled = times.stream()
                .filter(other -> other.zone == time.zone
                        && !other.entry.heading().equals(time.entry.heading())
                        && (other.moment != null
                                || (other.entry
                                                        .heading()
                                                        .stage()
                                                        .compareTo(time.entry
                                                                .heading()
                                                                .stage())
                                                > 0
                                        && isSchedule(other))))
                .reduce((better, worse) -> worse)
                .orElse(null);
        if (scheduled == null || (date != null && date.heading().stage() == Stage.ACTUAL)) {
            return onItsDate(time, clock);
        }
        Instant earliest = (scheduled.clock == null
                        ? Objects.requireNonNull(scheduled.moment)
                        : onItsDate(scheduled, scheduled.clock))
                .minus(EARLIEST);
        long seconds = Duration.between(earliest, clock.on(LocalDate.ofInstant(earliest, ZoneOffset.UTC), row.dates()))
                .toSeconds();
        return earliest.plusSeconds(Math.floorMod(seconds, 86_400));
    }

    /** A column that is only called "Time" may be anything. */
    private static boolean isSchedule(Time time) {
        return !Names.key(time.entry.heading().text()).startsWith("time");
    }

    /** The date may be the local one, which matters only where midnight lies between the two clocks. */
    private Instant onItsDate(Time time, TimeOfDay clock) {
        Entry day = date;
        if (day == null) {
            throw row.error("the departure '" + time.entry.text()
                    + "' has no date. Write it as 2026-01-31 07:45, or add the column 'date'.");
        }
        Instant moment = clock.on(LocalDate.ofInstant(row.dates().endOf(day.text()), ZoneOffset.UTC), row.dates());
        Zone zone = day.heading().zone();
        OptionalInt ahead = times.stream()
                .filter(other -> other.zone.compareTo(time.zone) > 0
                        && other.entry.heading().stage() == time.entry.heading().stage())
                .flatMap(other -> Stream.ofNullable(other.clock))
                .mapToInt(local -> Math.floorDiv(
                        clock.minutes()
                                + FURTHEST_WEST_MINUTES
                                + Math.floorMod(local.minutes() - clock.minutes() - FURTHEST_WEST_MINUTES, DAY_MINUTES),
                        DAY_MINUTES))
                .findFirst();
        if (zone == Zone.LOCAL ? ahead.isEmpty() : zone == Zone.UNSTATED && ahead.orElse(0) != 0) {
            throw row.error(
                    "'" + day.heading().text() + "' may be another day in UTC than in local time, so the day of '"
                            + time.entry.heading().text()
                            + "' is not known. Give the date in UTC and call it 'Date UTC', or call it 'Date local' and give the local time too.");
        }
        return zone == Zone.LOCAL ? moment.minus(Duration.ofDays(ahead.orElseThrow())) : moment;
    }
}
