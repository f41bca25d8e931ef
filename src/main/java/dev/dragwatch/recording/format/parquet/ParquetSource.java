package dev.dragwatch.recording.format.parquet;

import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.format.ClockParts;
import dev.dragwatch.recording.format.CsvHeader;
import dev.dragwatch.recording.format.Limits;
import dev.dragwatch.recording.format.RecordedClock;
import dev.dragwatch.recording.format.RecordingFile;
import dev.dragwatch.recording.format.RowClock;
import dev.dragwatch.recording.format.RowTimeline;
import dev.dragwatch.recording.format.Source;
import dev.dragwatch.recording.format.TimeColumn;
import dev.dragwatch.recording.format.UnreadableException;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.parquet.column.ColumnDescriptor;
import org.jspecify.annotations.Nullable;

/** A Parquet table with a column for each channel. A null is a row without a sample. */
public final class ParquetSource implements Source {
    private static final int SAMPLE_ROWS = 1000;
    private static final Pattern INDEX = Pattern.compile("\"index_columns\"\\s*:\\s*\\[\\s*\"([^\"]*)\"");

    private final Limits limits;
    private final ParquetColumns columns;
    private final List<String> names;
    private RecordedClock recorded = RecordedClock.STEADY;
    private @Nullable Instant start;

    public ParquetSource(RecordingFile file, Limits limits) throws IOException, UnreadableException {
        this.limits = limits;
        columns = new ParquetColumns(file, limits);
        names = columns.all().stream()
                .map(column ->
                        column.getMaxRepetitionLevel() > 0 ? column.getPath()[0] : String.join("/", column.getPath()))
                .toList();
    }

    @Override
    public String layout() {
        return "Parquet";
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public String obstacle() {
        return CsvHeader.namesItsRows(names) ? CsvHeader.ROW_FOR_EACH_SAMPLE : "";
    }

    @Override
    public Description describe(int channel, Timing timing) {
        return new Description("", Double.NaN, columns.problem(columns.all().get(channel)));
    }

    @Override
    public void read(List<Tap> taps, Timing timing, List<String> notes) throws UnreadableException {
        Double rowsPerSecond = timing.rowsPerSecond();
        double[] times =
                rowsPerSecond == null ? times(timing) : SignalMath.of(columns.rows(), row -> row / rowsPerSecond);
        RowTimeline.Placed placed = RowTimeline.of(times, row -> row, limits, notes);
        recorded = new RecordedClock(placed.shifts(), recorded.timeOfDay());
        double[] seconds = placed.seconds();
        for (Tap tap : taps) {
            columns.read(columns.all().get(tap.channel()), (row, number, text) -> {
                double value = text == null ? number : DecimalMark.POINT.parse(text);
                if (!Double.isNaN(seconds[row] + value)) {
                    tap.sink().accept(seconds[row], value);
                } else if (!Double.isNaN(seconds[row]) && text != null && !text.isEmpty()) {
                    tap.sink().acceptWord(seconds[row], text);
                }
            });
        }
    }

    @Override
    public RecordedClock clock() {
        return recorded;
    }

    @Override
    public @Nullable Instant start() {
        return start;
    }

    /** A row whose time is null has that of the row above. */
    private double[] times(Timing timing) throws UnreadableException {
        TimeColumn time = TimeColumn.find(List.of(names), this::sample, timing)
                .or(this::unnamedTime)
                .orElseThrow(TimeColumn::missing);
        ColumnDescriptor column = columns.all().get(time.index());
        if (!columns.problem(column).isEmpty()) {
            throw new UnreadableException("The time column " + columns.problem(column) + ".");
        }
        Matcher duration = Pattern.compile("\"field_name\"\\s*:\\s*\"" + Pattern.quote(names.get(time.index()))
                        + "\"[^}]*timedelta64\\[(\\w+)]")
                .matcher(columns.pandas());
        String unit = ParquetColumns.isTime(column)
                ? "s"
                : duration.find() ? duration.group(1) : Objects.requireNonNullElse(timing.unit(), time.unit());
        RowClock clock = new RowClock(DecimalMark.POINT, RowClock.secondsIn(unit), sample(time.index()));
        boolean inParts = time.indices().size() > 1;
        double[] hours = inParts ? held(time.indices().get(0)) : new double[0];
        double[] minutes = inParts ? held(time.indices().get(1)) : new double[0];
        ClockParts parts = new ClockParts();
        double[] times = SignalMath.blank(columns.rows());
        columns.read(
                column,
                (row, number, text) -> times[row] = text != null
                        ? clock.seconds(text)
                        : clock.seconds(inParts ? parts.seconds(hours[row], minutes[row], number) : number));
        start = clock.start();
        recorded = new RecordedClock(
                recorded.shifts(), inParts || clock.isTimeOfDay() || ParquetColumns.isTimeOfDay(column));
        return filled(times);
    }

    /** The only column whose type is a time, or else pandas' index if that is no mere count. */
    private Optional<TimeColumn> unnamedTime() {
        List<Integer> typed = IntStream.range(0, names.size())
                .filter(i -> ParquetColumns.isTime(columns.all().get(i)))
                .boxed()
                .toList();
        Matcher stated = INDEX.matcher(columns.pandas());
        int index = stated.find() ? names.indexOf(stated.group(1)) : -1;
        boolean counts = index >= 0
                && sample(index).stream().allMatch(cell -> DecimalMark.POINT.parse(cell) % 1 == 0)
                && !columns.pandas().contains("timedelta64");
        return index >= 0 && (!counts || typed.contains(index))
                ? Optional.of(new TimeColumn(List.of(index), ""))
                : typed.size() == 1 ? Optional.of(new TimeColumn(typed, "")) : Optional.empty();
    }

    private double[] held(int column) throws UnreadableException {
        double[] values = SignalMath.blank(columns.rows());
        columns.read(columns.all().get(column), (row, number, text) -> values[row] = number);
        return filled(values);
    }

    private static double[] filled(double[] values) {
        for (int row = 1; row < values.length; row++) {
            values[row] = Double.isNaN(values[row]) ? values[row - 1] : values[row];
        }
        return values;
    }

    /** A column's first cells. Damage is told when it is read in earnest. */
    private List<String> sample(int column) {
        List<String> cells = new ArrayList<>();
        try {
            if (columns.problem(columns.all().get(column)).isEmpty()) {
                columns.read(columns.all().get(column), (row, number, text) -> {
                    if (row < SAMPLE_ROWS && (text != null || !Double.isNaN(number))) {
                        cells.add(text == null ? String.valueOf(number) : text);
                    }
                });
            }
            return cells;
        } catch (UnreadableException e) {
            return cells;
        }
    }
}
