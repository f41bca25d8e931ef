package dev.dragwatch.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A settings table, as a spreadsheet saves it. */
public final class InputTable {
    private static final Pattern FORCED_TEXT = Pattern.compile("=\"([^\"]*)\"");

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?[\\d.,]*");

    private static final Pattern UNITS = Pattern.compile("(?i)-+|([-(\\[ ]*(utc|kgs?|lbs?|t|hhmm)[)\\]]?)+");
    private static final Pattern FAILED_FORMULA = Pattern.compile("#(N/A|NAME\\?|[A-Z/0]+!)");

    /** All that a spreadsheet holds. A year's load sheets of 500 aircraft are fewer. */
    static final int MOST_ROWS = 1 << 20;

    static final long MOST_BYTES = 256 << 20;

    private final Path file;
    private final TextSettings settings;
    private final List<String> required;
    private final List<String> valid;
    private final Map<String, Integer> columns = new HashMap<>();
    private List<String> forgiven = List.of();
    private final Map<String, Pattern> synonyms = new LinkedHashMap<>();
    private List<String> headings = List.of();
    private boolean hasRows;

    /** A row that is not blank. */
    public final class Row {
        private final long line;
        private final List<String> cells;

        private Row(long line, List<String> cells) {
            this.line = line;
            this.cells = cells;
        }

        public long line() {
            return line;
        }

        /** The cell, blank where the row or the table lacks it. */
        public String get(String column) {
            int index = columns.getOrDefault(column, cells.size());
            return index < cells.size() ? cells.get(index) : "";
        }

        public String require(String column) {
            if (get(column).isEmpty()) {
                throw error("'" + column + "' is blank. Fill it in, or delete the row.");
            }
            return get(column);
        }

        /** The moment in a cell, or the last second of a day that has no time. */
        public Instant time(String column, Dates dates) {
            try {
                return dates.endOf(require(column));
            } catch (IllegalArgumentException e) {
                throw error(String.valueOf(e.getMessage()));
            }
        }

        /** The day of that moment, in UTC. */
        public LocalDate day(String column, Dates dates) {
            return LocalDate.ofInstant(time(column, dates), ZoneOffset.UTC);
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
                            + Names.suggestion(
                                    label,
                                    Arrays.stream(type.getEnumConstants())
                                            .map(Names::label)
                                            .toList())));
        }

        /** A column's heading as the file has it, or its name if the file lacks it. */
        public String heading(String column) {
            return has(column) ? headings.get(Objects.requireNonNull(columns.get(column))) : column;
        }

        /** Whether the table has a column. */
        public boolean has(String column) {
            return columns.containsKey(column);
        }

        public ConfigurationException error(String problem) {
            return new ConfigurationException(place() + ": " + problem);
        }

        /** The file and the line. */
        public String place() {
            return file + (Workbooks.isWorkbook(file) ? ", row " : ", line ") + line;
        }
    }

    /** Columns other than these are ignored, unless their name looks like a slip for one of them. */
    public InputTable(Path file, TextSettings settings, List<String> required, List<String> optional) {
        this.file = file;
        this.settings = settings;
        this.required = required;
        valid = Stream.concat(required.stream(), optional.stream()).toList();
    }

    /** Columns that came after the table was released. A name like theirs may always have been the user's own, so it is reported and not refused. */
    public InputTable forgivingSlipsFor(String... later) {
        forgiven = List.of(later);
        return this;
    }

    /** Lets a column that the header lacks be the first other one whose {@link Names#key} matches. Earlier calls choose first. */
    public InputTable orCalled(String column, String keys) {
        synonyms.put(column, Pattern.compile(keys));
        return this;
    }

    /** The rows below the header. */
    public static List<Row> read(Path file, TextSettings settings, List<String> required, List<String> optional) {
        InputTable table = new InputTable(file, settings, required, optional);
        List<Row> rows = new ArrayList<>();
        if (!table.forEach(rows::add, wrong -> {
            throw wrong;
        })) {
            throw table.noHeader();
        }
        return rows;
    }

    /** Makes a value of each row, and tells {@code skipped} of the rows that are wrong. A missing or empty file has none. */
    public <T> List<T> readSkipping(
            Function<List<Row>, Function<Row, T>> reader, Consumer<ConfigurationException> skipped) {
        List<Row> rows = new ArrayList<>();
        if (!Files.notExists(file, LinkOption.NOFOLLOW_LINKS)) {
            forEach(rows::add, skipped);
        }
        Function<Row, T> each = reader.apply(rows);
        List<T> values = new ArrayList<>();
        for (Row row : rows) {
            try {
                values.add(each.apply(row));
            } catch (ConfigurationException wrong) {
                skipped.accept(wrong);
            }
        }
        return values;
    }

    /**
     * Reads the file anew, and keeps no row. False if it is blank.
     *
     * @param skipped is told of each row that is wrong, or that {@code each} refuses
     */
    public boolean forEach(Consumer<Row> each, Consumer<ConfigurationException> skipped) {
        requireSmall(file, file.toFile().length() <= MOST_BYTES);
        columns.clear();
        hasRows = false;
        Predicate<String> known = cell -> column(cell, valid).isPresent()
                || synonyms.values().stream()
                        .anyMatch(keys -> keys.matcher(Names.key(cell)).matches());
        try (PiecedText text =
                Workbooks.isWorkbook(file) ? Workbooks.asCsv(file, known) : TextFiles.open(file, settings)) {
            if (text.start().isBlank()) {
                return false;
            }
            CsvLayout layout = CsvLayout.detect(text.start(), known).orElseThrow(this::noHeader);
            int index = 0;
            for (CsvRecord record : layout.open(text)) {
                requireSmall(file, index < MOST_ROWS);
                Row row = new Row(
                        record.getStartingLineNumber(),
                        record.getFields().stream().map(InputTable::clean).toList());
                if (index == layout.headerRow()) {
                    header(row, skipped);
                } else if (index > layout.headerRow()) {
                    try {
                        offer(row, layout, each);
                    } catch (ConfigurationException wrong) {
                        skipped.accept(wrong);
                    }
                }
                index++;
            }
            return true;
        } catch (CsvParseException e) {
            throw e.getCause() instanceof ConfigurationException refusal
                    ? refusal
                    : new ConfigurationException(
                            file + " is not valid CSV (" + e.getMessage() + "). Check its quotes.", e);
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        } catch (UncheckedIOException e) {
            throw TextFiles.unreadable(file, Objects.requireNonNull(e.getCause()));
        }
    }

    static void requireSmall(Path file, boolean small) {
        if (!small) {
            throw new ConfigurationException(
                    file
                            + " is too large for a table, which may have 1,048,576 rows and 256 MB unpacked, with 64 MB of a workbook's texts. Is it the right file? If so, split it.");
        }
    }

    private ConfigurationException noHeader() {
        return new ConfigurationException(file + " has no header. Start it with the line: " + String.join(",", valid));
    }

    private void header(Row row, Consumer<ConfigurationException> skipped) {
        List<String> unknown = new ArrayList<>();
        for (int i = 0; i < row.cells.size(); i++) {
            Optional<String> column = column(row.cells.get(i), valid);
            if (column.isEmpty()) {
                unknown.add(row.cells.get(i));
            } else if (columns.put(column.get(), i) != null) {
                throw row.error("the column '" + column.get() + "' is there twice. Keep one.");
            }
        }
        headings = row.cells;
        synonyms.forEach((column, keys) -> unknown.stream()
                .filter(name -> !columns.containsKey(column)
                        && keys.matcher(Names.key(name)).matches())
                .findFirst()
                .ifPresent(name -> {
                    columns.put(column, row.cells.indexOf(name));
                    unknown.remove(name);
                }));
        for (String column : valid) {
            if (columns.containsKey(column)) {
                continue;
            }
            for (String name : unknown) {
                if (Names.isSlipFor(name, column)) {
                    ConfigurationException slip =
                            row.error("unknown column '" + name + "'. The nearest valid name is '" + column + "'.");
                    if (!forgiven.contains(column)) {
                        throw slip;
                    }
                    skipped.accept(slip);
                }
            }
            if (required.contains(column)) {
                throw row.error(
                        "the column '" + column + "' is missing. The header should be: " + String.join(",", valid));
            }
        }
    }

    private void offer(Row row, CsvLayout layout, Consumer<Row> each) {
        List<String> filled = row.cells.stream().filter(cell -> !cell.isEmpty()).toList();
        if (!filled.isEmpty()
                && FAILED_FORMULA.matcher(row.cells.get(0)).matches()
                && !filled.stream().allMatch(FAILED_FORMULA.asMatchPredicate())) {
            throw row.error("the first cell is the spreadsheet's error " + row.cells.get(0)
                    + ". Mend its formula, or delete the row.");
        }
        if (filled.isEmpty() || row.cells.get(0).startsWith("#") || row.cells.equals(layout.header())) {
            return;
        }
        // A row of totals, or of units below the header, names nothing.
        String named = required.stream().map(row::get).collect(Collectors.joining());
        if (TOTAL.matcher(named).matches()
                || (!hasRows && (named.isEmpty() || UNITS.matcher(named).matches()))) {
            return;
        }
        int width = layout.header().size();
        if (row.cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            throw row.error("the row has more cells than the header. Put text or numbers that contain '"
                    + layout.separator() + "' in double quotes.");
        }
        if (filled.stream().anyMatch(layout::swallowsRows)) {
            throw row.error("a double quote is not closed, so the next rows run into this one. Close it.");
        }
        hasRows = true;
        each.accept(row);
    }

    private static String clean(String cell) {
        String text = CsvLayout.bare(cell);
        Matcher forced = FORCED_TEXT.matcher(text);
        return forced.matches() ? forced.group(1) : text;
    }

    private static Optional<String> column(String cell, List<String> valid) {
        String key = Names.key(cell);
        return valid.stream().filter(name -> Names.key(name).equals(key)).findFirst();
    }
}
