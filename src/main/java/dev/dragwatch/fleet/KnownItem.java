package dev.dragwatch.fleet;

import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Dates;
import dev.dragwatch.input.InputTable;
import dev.dragwatch.input.TextSettings;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A row of known-items.csv: something that an aircraft is known to carry, such as an item of its configuration deviation list.
 *
 * @param tail as fleet.csv spells it
 * @param until its last day; null while that is not known
 * @param bookPct the fuel that it should cost
 * @param planned whether flight planning adds that penalty itself
 */
public record KnownItem(
        String tail, LocalDate from, @Nullable LocalDate until, String item, double bookPct, boolean planned) {
    private static final String PENALTY = "fuel_pct";
    private static final double LEAST_PCT = 0.1;
    private static final double MOST_PCT = 15;

    /** By tail and first day. A missing or empty file has none. */
    public static List<KnownItem> read(
            Path file, Fleet fleet, TextSettings settings, Consumer<ConfigurationException> skipped) {
        Map<KnownItem, Long> lines = new LinkedHashMap<>();
        return new InputTable(
                        file, settings, List.of("tail", "from", "item", PENALTY), List.of("until", "planned", "note"))
                        .<KnownItem>readSkipping(
                                rows -> {
                                    Dates dates = Dates.of(settings, rows, "from", "until");
                                    return row -> {
                                        KnownItem item = of(row, fleet, dates);
                                        lines.forEach((other, line) -> {
                                            if (!item.equals(other) && item.overlaps(other)) {
                                                throw row.error(
                                                        "line " + line
                                                                + " has the same item on the same days, so it would count twice. Keep one row, or name the items apart.");
                                            }
                                        });
                                        lines.putIfAbsent(item, row.line());
                                        return item;
                                    };
                                },
                                skipped)
                        .stream()
                        .distinct()
                        .sorted(Comparator.comparing(KnownItem::tail)
                                .thenComparing(KnownItem::from)
                                .thenComparing(KnownItem::item))
                        .toList();
    }

    public boolean lastsOn(LocalDate date) {
        return !date.isBefore(from) && (until == null || !date.isAfter(until));
    }

    /** As it stood while it lasted. Filling in its last day does not make it another item. */
    public KnownItem unended() {
        return new KnownItem(tail, from, null, item, bookPct, planned);
    }

    /** As far as it bears on the days up to a date. Empty if it begins later. */
    public Optional<KnownItem> asKnownOn(LocalDate date) {
        return from.isAfter(date) ? Optional.empty() : Optional.of(lastsOn(date) ? unended() : this);
    }

    private boolean overlaps(KnownItem other) {
        return tail.equals(other.tail)
                && item.equalsIgnoreCase(other.item)
                && (lastsOn(other.from) || other.lastsOn(from));
    }

    private static KnownItem of(InputTable.Row row, Fleet fleet, Dates dates) {
        Aircraft aircraft = fleet.require(row);
        LocalDate from = row.day("from", dates);
        LocalDate until = row.get("until").matches(FleetFile.NONE) ? null : row.day("until", dates);
        if (until != null && until.isBefore(from)) {
            throw row.error("until is before from. Correct one of them.");
        }
        double book = row.percent(PENALTY);
        // A spreadsheet stores 1.5 % as 0.015, which must not pass for a penalty of nothing.
        if (!(book == 0 || (book >= LEAST_PCT && book <= MOST_PCT))) {
            throw row.error(PENALTY + " is '" + row.get(PENALTY)
                    + "', but must be from 0.1 to 15. Write 1.5 for 1.5 %, and 0 for less than 0.1 %.");
        }
        return new KnownItem(
                aircraft.tail(), from, until, row.require("item").replaceAll("\\s+", " "), book, isPlanned(row));
    }

    /** A blank is no, which errs towards more fuel. */
    private static boolean isPlanned(InputTable.Row row) {
        String cell = row.get("planned");
        boolean yes = cell.matches("(?i)yes|y|true|1([.,]0+)?");
        if (!yes && !cell.matches("(?i)|no|n|false|0([.,]0+)?")) {
            throw row.error("planned is '" + cell
                    + "'. Write yes if flight planning adds this penalty itself, and otherwise no.");
        }
        return yes;
    }
}
