package dev.dragwatch.input.table;

import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Dates;
import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.Names;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row of a table that is not blank. */
public final class TableRow {

    /** A cell that is not blank, under its heading. */
    public record Entry(ColumnHeading heading, String text) {}

    private final InputTable table;
    private final long line;
    private final List<String> cells;

    TableRow(InputTable table, long line, List<String> cells) {
        this.table = table;
        this.line = line;
        this.cells = cells;
    }

    public long line() {
        return line;
    }

    /** The cell, blank where the row or the table lacks it. */
    public String get(String column) {
        List<ColumnHeading> headings = table.header().of(column);
        return headings.size() == 1
                ? at(headings.get(0).index())
                : entry(column).map(Entry::text).orElse("");
    }

    /** The same, and blank too for what exports write for no value. */
    public String value(String column) {
        String cell = get(column);
        return InputTable.isNone(cell) ? "" : cell;
    }

    public String require(String column) {
        String cell = get(column);
        if (cell.isEmpty()) {
            throw error("'" + heading(column) + "' is blank. Fill it in, or delete the row.");
        }
        return cell;
    }

    /** Under each heading that a column has in this file, the best first. */
    public List<Entry> entries(String column) {
        return table.header().of(column).stream()
                .map(heading -> new Entry(heading, at(heading.index())))
                .filter(entry -> !InputTable.isNone(entry.text))
                .toList();
    }

    /** The best of them. Two that are as good as each other must agree. */
    public Optional<Entry> entry(String column) {
        List<Entry> all = entries(column);
        if (all.isEmpty()) {
            return Optional.empty();
        }
        Entry best = all.get(0);
        for (Entry other : all.subList(1, all.size())) {
            if (ColumnHeading.RANK.compare(other.heading, best.heading) == 0
                    && !other.text.equalsIgnoreCase(best.text)) {
                if (!table.isFreeText(column)) {
                    throw contradiction(column, best, other);
                }
                best = new Entry(best.heading, best.text + "; " + other.text);
            }
        }
        return Optional.of(best);
    }

    public ConfigurationException contradiction(String column, Entry one, Entry other) {
        return error("the columns '" + one.heading.text() + "' and '" + other.heading.text() + "' could each be '"
                + column + "', and they have '" + one.text + "' and '" + other.text
                + "'. Delete one, or say which to read under text.headings in job.yaml.");
    }

    /** Its cells in the columns that are not read, which may be all that tells it from another row. */
    public String others() {
        return IntStream.of(table.unread())
                .mapToObj(this::at)
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** As the table's dates show how they are written. */
    public Dates dates() {
        return table.dates();
    }

    /** The moment in a cell, or the last second of a day that has no time. */
    public Instant time(String column) {
        try {
            return dates().endOf(require(column));
        } catch (IllegalArgumentException e) {
            throw error("in '" + heading(column) + "', " + e.getMessage());
        }
    }

    /** The day of that moment, in UTC. */
    public LocalDate day(String column) {
        return LocalDate.ofInstant(time(column), ZoneOffset.UTC);
    }

    /** Whether a cell has no date, or one that stands for no end. */
    public boolean isOpen(String column) {
        return value(column).isEmpty() || Dates.isOpenEnd(get(column));
    }

    /** Null for an open end. */
    public @Nullable LocalDate lastDay(String column) {
        return isOpen(column) ? null : day(column);
    }

    /** The number in a cell, which may end with a percent sign. NaN if it is none. */
    public double percent(String column) {
        String text = require(column).replaceFirst("\\h*%$", "");
        return DecimalMark.of(Stream.of(text)).parse(text);
    }

    /** The constant that a cell names. */
    public <E extends Enum<E>> E choice(String column, Class<E> type) {
        String label = require(column);
        return Names.parse(type, label)
                .orElseThrow(() -> error("unknown " + column + " '" + label + "'."
                        + suggestion(
                                label,
                                () -> Arrays.stream(type.getEnumConstants())
                                        .map(Names::label)
                                        .toList())));
    }

    /** {@link Names#suggestion}, for a table's first wrong rows. Nobody is shown the others, and the search is slow. */
    public String suggestion(String name, Supplier<Collection<String>> valid) {
        return table.takeSuggestion() ? Names.suggestion(name, valid.get()) : "";
    }

    /** A column's heading as the file has it, or its name if the file lacks it. */
    public String heading(String column) {
        return table.header().of(column).stream()
                .findFirst()
                .map(ColumnHeading::text)
                .orElse(column);
    }

    /** For a row that needs a column which the table lacks. */
    public ConfigurationException lacks(String column) {
        return error(table.header().missing(column));
    }

    /** Whether the table has a column. */
    public boolean has(String column) {
        return !table.header().of(column).isEmpty();
    }

    public ConfigurationException error(String problem) {
        return table.error(line, problem);
    }

    /** The file and the line. */
    public String place() {
        return table.place(line);
    }

    private String at(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }
}
