package dev.dragwatch.recording.format.parquet;

import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.file.RecordingFile;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.format.Source;
import dev.dragwatch.recording.format.csv.CsvHeader;
import dev.dragwatch.recording.time.ClockParts;
import dev.dragwatch.recording.time.RecordedClock;
import dev.dragwatch.recording.time.RowTimeline;
import dev.dragwatch.recording.time.TimeColumn;
import dev.dragwatch.recording.time.TimeParser;
import dev.dragwatch.recording.time.Timing;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.column.ColumnDescriptor;
import org.jspecify.annotations.Nullable;

/** A Parquet table with a column for each channel. A null is a row without a sample. */
public final class ParquetSource implements Source {
    private static final int SAMPLE_ROWS = 1000;

    private final Limits limits;
    private final ParquetColumns columns;
    private final List<String> names;
    private RecordedClock recorded = RecordedClock.STEADY;
    private boolean timeOfDay;

    public static Optional<Source> open(RecordingFile file) throws IOException, UnreadableException {
        return file.startsWith(0, "PAR1") ? Optional.of(new ParquetSource(file)) : Optional.empty();
    }

    private ParquetSource(RecordingFile file) throws IOException, UnreadableException {
        limits = file.limits();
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
        RowTimeline.Placed placed = RowTimeline.of(times, () -> hashes(taps), limits, notes);
        recorded = placed.clock().asTimeOfDay(timeOfDay);
        for (Tap tap : taps) {
            double[] values = SignalMath.blank(times.length);
            @Nullable String[] words = new String[times.length];
            Map<String, String> known = new HashMap<>();
            columns.read(columns.all().get(tap.channel()), (row, number, text) -> {
                values[row] = text == null ? number : DecimalMark.POINT.parse(text);
                words[row] = text == null || text.isEmpty() || !Double.isNaN(values[row])
                        ? null
                        : known.computeIfAbsent(text, same -> same);
            });
            for (int turn = 0; turn < placed.rows().length; turn++) {
                int row = placed.rows()[turn];
                String word = words[row];
                if (word != null) {
                    tap.sink().acceptWord(placed.seconds()[turn], word);
                } else if (!Double.isNaN(values[row])) {
                    tap.sink().accept(placed.seconds()[turn], values[row]);
                }
            }
        }
    }

    private int[] hashes(List<Tap> taps) throws UnreadableException {
        int[] hashes = new int[columns.rows()];
        for (Tap tap : taps) {
            columns.read(
                    columns.all().get(tap.channel()),
                    (row, number, text) -> hashes[row] =
                            31 * hashes[row] + (text == null ? Double.hashCode(number) : text.hashCode()));
        }
        return hashes;
    }

    @Override
    public RecordedClock clock() {
        return recorded;
    }

    @Override
    public @Nullable Instant start() {
        return recorded.start();
    }

    /** A row whose time is null has that of the row above. */
    private double[] times(Timing timing) throws UnreadableException {
        WriterNotes.Range range = columns.writerNotes().range().orElse(null);
        List<String> header = Stream.concat(
                        names.stream(), Stream.ofNullable(range).map(WriterNotes.Range::name))
                .toList();
        TimeColumn time = TimeColumn.find(List.of(header), this::sample, timing)
                .or(this::unnamedTime)
                .orElseThrow(TimeColumn::missing);
        String stated = Objects.requireNonNullElse(timing.unit(), time.unit());
        if (range != null && time.index() == names.size()) {
            TimeParser clock = new TimeParser(DecimalMark.POINT, TimeParser.secondsIn(stated), List.of());
            return SignalMath.of(columns.rows(), row -> clock.seconds(range.start() + row * range.step()));
        }
        ColumnDescriptor column = columns.all().get(time.index());
        if (!columns.problem(column).isEmpty()) {
            throw new UnreadableException("The time column " + columns.problem(column) + ".");
        }
        String unit = ParquetColumns.isTime(column)
                ? "s"
                : columns.writerNotes().durationUnit(names.get(time.index())).orElse(stated);
        TimeParser clock = new TimeParser(DecimalMark.POINT, TimeParser.secondsIn(unit), sample(time.index()));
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
        timeOfDay = inParts || clock.isTimeOfDay() || ParquetColumns.isTimeOfDay(column);
        return filled(times);
    }

    /** The only column whose type is a time, or else pandas' index if that is no mere count. */
    private Optional<TimeColumn> unnamedTime() {
        List<Integer> typed = IntStream.range(0, names.size())
                .filter(i -> ParquetColumns.isTime(columns.all().get(i))
                        || columns.writerNotes().durationUnit(names.get(i)).isPresent())
                .boxed()
                .toList();
        int index = names.indexOf(columns.writerNotes().index());
        boolean counts = index >= 0 && sample(index).stream().allMatch(cell -> DecimalMark.POINT.parse(cell) % 1 == 0);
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
            if (column < names.size()
                    && columns.problem(columns.all().get(column)).isEmpty()) {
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
