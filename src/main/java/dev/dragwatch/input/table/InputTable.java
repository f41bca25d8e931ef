package dev.dragwatch.input.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.CsvLayout;
import dev.dragwatch.input.Dates;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.PiecedText;
import dev.dragwatch.input.TextFiles;
import dev.dragwatch.input.TextSettings;
import dev.dragwatch.input.table.TableColumn.Trait;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table, as a spreadsheet or another system saves it. It is read as a stream, and no row is kept. */
public final class InputTable {

    /** All that a spreadsheet holds. A year's load sheets of 500 aircraft are fewer. */
    public static final int MOST_ROWS = 1 << 20;

    static final long MOST_BYTES = 256 << 20;
    private static final int MOST_SUGGESTIONS = 100;

    /** What spreadsheets and exports write for an empty cell. */
    private static final Pattern NONE = Pattern.compile("(?i)|-|n/?a|#n/a|null|none|nan");

    private static final Pattern FORCED_TEXT = Pattern.compile("=\"([^\"]*)\"");
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?:?)+[\\d.,]*");
    private static final Pattern FAILED_FORMULA = Pattern.compile("#(N/A|NAME\\?|[A-Z/0]+!)");
    private static final Pattern NUMBERED = Pattern.compile("# ?\\d{1,9}( .*)?");

    /**
     * One of the tables that a home may have.
     *
     * @param name as job.yaml has it
     * @param header the usual one, which a message may ask for
     */
    public record Kind(String name, int mostRows, String header, List<TableColumn> columns) {

        /** Its usual header has all its columns. */
        public static Kind of(String name, int mostRows, TableColumn... columns) {
            return new Kind(
                    name,
                    mostRows,
                    Stream.of(columns).map(TableColumn::name).collect(Collectors.joining(",")),
                    List.of(columns));
        }

        Optional<TableColumn> column(String heading) {
            return columns.stream()
                    .filter(column -> Names.key(column.name()).equals(Names.key(heading)))
                    .findFirst();
        }

        /** What job.yaml says of its headings, by their keys. */
        Map<String, String> mapped(TextSettings settings) {
            Map<String, String> byKey = new HashMap<>();
            settings.headings().getOrDefault(name, Map.of()).forEach((heading, column) -> {
                if (column(column).isEmpty() && !column.equalsIgnoreCase(TextSettings.IGNORE)) {
                    throw new ConfigurationException("job.yaml, key headings: " + name + " has no column '" + column
                            + "'."
                            + Names.suggestion(
                                    column,
                                    columns.stream().map(TableColumn::name).toList()));
                }
                byKey.put(Names.key(heading), column);
            });
            return byKey;
        }
    }

    private final Path file;
    private final TextSettings settings;
    private final Kind kind;
    private @Nullable TableHeader header;
    private int[] unread = {};
    private String title = "";
    private long headerLine;
    private Dates dates;
    private boolean hasRows;
    private int suggestions;

    public InputTable(Path file, TextSettings settings, Kind kind) {
        this.file = file;
        this.settings = settings;
        this.kind = kind;
        dates = new Dates(settings.dateOrder(), List.of());
    }

    /** Makes a value of each row that is right. A missing or empty file has none. */
    public <T> List<T> readAll(Function<TableRow, T> value, TableListener listener) {
        List<T> values = new ArrayList<>();
        if (!Files.notExists(file, LinkOption.NOFOLLOW_LINKS)) {
            read(row -> {}, row -> values.add(value.apply(row)), listener);
        }
        return values;
    }

    /**
     * Goes through the rows twice, so that a whole column may settle what one cell leaves open. False if the file is blank.
     *
     * @param survey sees each row first, and its refusals count for nothing
     * @param listener is told of each row that is wrong, or that {@code each} refuses
     */
    public boolean read(Consumer<TableRow> survey, Consumer<TableRow> each, TableListener listener) {
        List<String> dated = kind.columns().stream()
                .filter(column -> column.is(Trait.DATE))
                .map(TableColumn::name)
                .toList();
        Set<String> proofs = new HashSet<>();
        boolean found = pass(
                row -> {
                    dated.forEach(column -> row.entries(column)
                            .forEach(entry -> Dates.proof(entry.text()).ifPresent(proofs::add)));
                    survey.accept(row);
                },
                wrong -> {});
        dates = new Dates(settings.dateOrder(), List.copyOf(proofs));
        suggestions = 0;
        return found && pass(each, listener);
    }

    /** The text above the header, once it is being read. */
    public String title() {
        return title;
    }

    /** Refuses the file, if it has none of some columns. */
    public void requireOneOf(String... columns) {
        if (Stream.of(columns).allMatch(column -> header().of(column).isEmpty())) {
            throw error(headerLine, header().missing(columns[0]));
        }
    }

    public ConfigurationException noHeader() {
        return new ConfigurationException(file + " has no header. Start it with the line: " + kind.header());
    }

    public ConfigurationException error(long line, String problem) {
        return new ConfigurationException(place(line) + ": " + problem);
    }

    public static boolean isNone(String cell) {
        return cell.length() < 5 && NONE.matcher(cell).matches();
    }

    String place(long line) {
        return file + (Workbooks.isWorkbook(file) ? ", row " : ", line ") + line;
    }

    TableHeader header() {
        return Objects.requireNonNull(header);
    }

    int[] unread() {
        return unread;
    }

    Dates dates() {
        return dates;
    }

    boolean isFreeText(String column) {
        return kind.column(column).orElseThrow().is(Trait.FREE_TEXT);
    }

    boolean takeSuggestion() {
        return suggestions++ < MOST_SUGGESTIONS;
    }

    private boolean pass(Consumer<TableRow> each, TableListener listener) {
        hasRows = false;
        Map<String, String> mapped = kind.mapped(settings);
        Predicate<String> known = cell -> mapped.containsKey(Names.key(cell))
                || kind.columns().stream().anyMatch(column -> column.isCalled(cell));
        return withText(file, settings, known, text -> {
            if (text.start().isBlank()) {
                return false;
            }
            CsvLayout layout = CsvLayout.detect(text.start(), known).orElseThrow(this::noHeader);
            int index = 0;
            for (CsvRecord record : layout.open(text)) {
                requireFewRows(file, index, kind.mostRows());
                List<String> cells =
                        record.getFields().stream().map(InputTable::clean).toList();
                if (index == layout.headerRow()) {
                    readHeader(layout, record.getStartingLineNumber(), cells, listener);
                } else if (index > layout.headerRow()) {
                    try {
                        offer(new TableRow(this, record.getStartingLineNumber(), cells), cells, layout, each);
                    } catch (ConfigurationException wrong) {
                        listener.accept(wrong);
                    }
                }
                index++;
            }
            return true;
        });
    }

    /** What is made of a file's text. */
    interface TextReading<T> {
        T of(PiecedText text) throws IOException;
    }

    /** {@code known} tells a heading, by which a workbook's table is found. */
    static <T> T withText(Path file, TextSettings settings, Predicate<String> known, TextReading<T> reading) {
        requireSmall(file, file.toFile().length() <= MOST_BYTES);
        try (PiecedText text =
                Workbooks.isWorkbook(file) ? Workbooks.asCsv(file, known) : TextFiles.open(file, settings)) {
            return reading.of(text);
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

    static void requireFewRows(Path file, long before, int most) {
        if (before >= most) {
            throw new ConfigurationException(String.format(
                    Locale.ROOT,
                    "%s is too large for this table, which may have %,d rows. Is it the right file? If so, leave out the oldest rows, or split it where a folder holds the table.",
                    file,
                    most));
        }
    }

    static void requireSmall(Path file, boolean small) {
        if (!small) {
            throw new ConfigurationException(
                    file
                            + " is too large for a table, which may have 256 MB unpacked, with 64 MB of a workbook's texts. Is it the right file? If so, split it.");
        }
    }

    private void readHeader(CsvLayout layout, long line, List<String> cells, TableListener listener) {
        headerLine = line;
        title = layout.rows().subList(0, layout.headerRow()).stream()
                .map(row -> String.join(" ", row))
                .collect(Collectors.joining("\n"));
        TableHeader found = new TableHeader(kind, settings, layout, cells, problem -> error(line, problem));
        header = found;
        unread = found.unread().toArray();
        found.check(problem -> error(line, problem), listener);
        listener.read(found.describe(file));
    }

    private void offer(TableRow row, List<String> cells, CsvLayout layout, Consumer<TableRow> each) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        if (filled.isEmpty() || cells.equals(layout.header())) {
            return;
        }
        String first = cells.get(0);
        if (first.startsWith("#")) {
            if (FAILED_FORMULA.matcher(first).matches()
                    && !filled.stream().allMatch(FAILED_FORMULA.asMatchPredicate())) {
                throw row.error("the first cell is the spreadsheet's error " + first
                        + ". Mend its formula, or delete the row.");
            }
            if (filled.size() == 1 || !NUMBERED.matcher(first).matches() || !header().mayBeginWithANumber()) {
                return;
            }
        }
        // A row of totals, or of units below the header, names nothing.
        List<String> named = kind.columns().stream()
                .filter(column -> column.is(Trait.REQUIRED))
                .flatMap(column -> row.entries(column.name()).stream())
                .map(TableRow.Entry::text)
                .toList();
        if (TOTAL.matcher(String.join("", named)).matches()
                || (!hasRows && named.stream().allMatch(TableHeader::isUnitOrBlank))) {
            return;
        }
        if (cells.stream().skip(layout.header().size()).anyMatch(cell -> !cell.isEmpty())) {
            throw row.error("the row has more cells than the header. Put text or numbers that contain '"
                    + layout.separator() + "' in double quotes.");
        }
        if (filled.stream().anyMatch(layout::swallowsRows)) {
            throw row.error("a double quote is not closed, so the next rows run into this one. Close it.");
        }
        hasRows = true;
        each.accept(row);
    }

    static String clean(String cell) {
        String text = CsvLayout.bare(cell);
        return text.startsWith("=") && FORCED_TEXT.matcher(text).matches()
                ? text.substring(2, text.length() - 1)
                : text;
    }
}
