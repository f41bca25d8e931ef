package dev.dragwatch.recording.format.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.dragwatch.input.CsvLayout;
import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.TextFiles;
import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.file.RecordingFile;
import dev.dragwatch.recording.file.Unpacker;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.format.RecordingFormat;
import dev.dragwatch.recording.format.Source;
import dev.dragwatch.recording.time.ClockParts;
import dev.dragwatch.recording.time.RecordedClock;
import dev.dragwatch.recording.time.TimeColumn;
import dev.dragwatch.recording.time.TimeParser;
import dev.dragwatch.recording.time.Timing;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table with a column for each channel, plain or gzipped. It is streamed, so its size costs no memory. */
public final class CsvSource implements Source {
    private static final int SAMPLE_CHARS = 1 << 20;

    private final RecordingFile file;
    private final Limits limits;
    private final Charset legacy;
    private final boolean gzipped;
    private final CsvLayout table;
    private final CsvHeader header;
    private final boolean inCodePage;
    private final DecimalMark mark;
    private final CsvReplay replay;
    private boolean again;
    private RecordedClock recorded = RecordedClock.STEADY;

    private interface Pass<T> {
        T over(InputStream bytes) throws IOException, UnreadableException;
    }

    /** What tells a table's rows apart. */
    public interface Vocabulary {
        Charset legacyEncoding();

        /** Tells a table's header from its titles. */
        boolean isName(String cell);

        /** Tells its row of units. */
        boolean isUnit(String cell);
    }

    public static RecordingFormat format(Vocabulary known) {
        return file -> {
            String sample = pass(file, bytes -> sample(bytes, known.legacyEncoding()));
            Optional<CsvLayout> table = TextFiles.isBinary(sample)
                    ? Optional.empty()
                    : CsvLayout.detect(sample, cell -> known.isName(cell) || TimeColumn.isUsualName(cell))
                            .filter(found -> found.header().size() > 1);
            return table.isEmpty() ? Optional.empty() : Optional.of(new CsvSource(file, table.get(), known));
        };
    }

    private CsvSource(RecordingFile file, CsvLayout table, Vocabulary known) throws IOException, UnreadableException {
        this.file = file;
        limits = file.limits();
        this.table = table;
        legacy = known.legacyEncoding();
        replay = new CsvReplay(limits);
        gzipped = Unpacker.isGzipped(file);
        limits.checkChannels(table.header().size());
        header = CsvHeader.of(table, known::isUnit);
        if (header.namesItsRows(known::isName)) {
            throw new UnreadableException(CsvHeader.ROW_FOR_EACH_SAMPLE);
        }
        inCodePage = !header.isAscii()
                && pass(file, bytes -> TextFiles.charset(bytes, legacy)).equals(legacy);
        mark = DecimalMark.of(table.body().stream()
                .flatMap(List::stream)
                .filter(cell -> !cell.isEmpty())
                .limit(20_000));
    }

    @Override
    public String layout() {
        return file.isSheet() ? "Workbook" : (table.separator() == '\t' ? "TSV" : "CSV") + (gzipped ? ", gzipped" : "");
    }

    @Override
    public List<String> names() {
        return table.header();
    }

    @Override
    public List<List<String>> headers() {
        return header.rows();
    }

    @Override
    public boolean repeatsChannels() {
        return true;
    }

    @Override
    public String obstacle() {
        return inCodePage
                ? "The header is not in a Unicode encoding, and was read as " + legacy.name()
                        + ". If its names come out garbled,"
                        + " set recordings.legacy-encoding in job.yaml to the file's encoding, such as GBK, or save it as UTF-8."
                : "";
    }

    @Override
    public Description describe(int channel, Timing timing) {
        return header.holdsLists(channel, mark)
                ? Description.unusable(
                        "has several samples in each cell. Export it with a column or a row for each sample")
                : new Description(unit(channel), Double.NaN, "");
    }

    public CsvLayout table() {
        return table;
    }

    public DecimalMark mark() {
        return mark;
    }

    /** A row with fewer cells has been cut short. */
    public int leastWidth() {
        return header.leastWidth();
    }

    /** Gives every row below the header, with its line. */
    public void rows(BiConsumer<Long, List<String>> each) throws IOException, UnreadableException {
        pass(file, bytes -> {
            body(bytes)
                    .forEachRemaining(row -> each.accept(
                            row.getStartingLineNumber(),
                            row.getFields().stream().map(CsvLayout::bare).toList()));
            return table;
        });
    }

    private String unit(int column) {
        return column < header.units().size() ? header.units().get(column) : "";
    }

    @Override
    public RecordedClock clock() {
        return recorded;
    }

    @Override
    public @Nullable Instant start() {
        return recorded.start();
    }

    @Override
    public boolean mustReadAgain() {
        return again;
    }

    @Override
    public void read(List<Tap> taps, Timing timing, List<String> notes) throws IOException, UnreadableException {
        if (file.isSheet()) {
            throw new UnreadableException(
                    "This is a workbook, of which only a table of cruise reports is read. Save a recording's sheet as CSV.");
        }
        List<String> own = new ArrayList<>(replay.notes());
        UnreadableException refusal = null;
        try {
            CsvRows rows = new CsvRows(taps, header, mark, limits, replay::take);
            boolean timeOfDay = send(rows, timing);
            rows.finish(own);
            recorded = rows.clock().asTimeOfDay(timeOfDay);
        } catch (UnreadableException e) {
            refusal = e;
        }
        again = replay.findsABetterOrder(survey -> send(
                new CsvRows(taps, header, mark, limits, (time, cells, unused) -> survey.take(time, cells)), timing));
        if (!again) {
            if (refusal != null) {
                throw refusal;
            }
            notes.addAll(own);
        }
    }

    /** Gives each row its time, and says whether that is a time of day. */
    private boolean send(CsvRows rows, Timing timing) throws IOException, UnreadableException {
        Double rowsPerSecond = timing.rowsPerSecond();
        if (rowsPerSecond != null) {
            return pass(file, bytes -> {
                long counted = 0;
                for (Iterator<CsvRecord> body = body(bytes); body.hasNext(); ) {
                    CsvRecord row = body.next();
                    rows.add(counted > 0 || rows.hasNumber(row) ? counted++ / rowsPerSecond : Double.NaN, false, row);
                }
                return false;
            });
        }
        TimeColumn column = TimeColumn.find(header.rows(), table::column, timing)
                .or(() -> TimeColumn.onlyClock(table))
                .orElseThrow(TimeColumn::missing);
        ClockParts parts = new ClockParts();
        TimeParser clock = new TimeParser(mark, secondsPerUnit(column, timing), table.column(column.index()));
        pass(file, bytes -> {
            for (Iterator<CsvRecord> body = body(bytes); body.hasNext() && !clock.lostItsSeconds(); ) {
                CsvRecord row = body.next();
                String cell = CsvRows.cell(row, column.index());
                double time = column.indices().size() == 1
                        ? clock.seconds(cell)
                        : clock.seconds(parts.seconds(
                                mark.parse(CsvRows.cell(row, column.indices().get(0))),
                                mark.parse(CsvRows.cell(row, column.indices().get(1))),
                                mark.parse(cell)));
                rows.add(time, cell.isEmpty(), row);
            }
            return rows;
        });
        if (clock.lostItsSeconds()) {
            throw new UnreadableException("The timestamps have no seconds, as happens when a spreadsheet saves them"
                    + " again. Export the file with seconds.");
        }
        return clock.isTimeOfDay() || column.indices().size() > 1;
    }

    private Iterator<CsvRecord> body(InputStream bytes) throws IOException {
        Iterator<CsvRecord> rows = table.open(TextFiles.reader(bytes, legacy)).iterator();
        for (int i = 0; i <= table.headerRow() && rows.hasNext(); i++) {
            rows.next();
        }
        return rows;
    }

    private double secondsPerUnit(TimeColumn column, Timing timing) {
        return column.indices().size() > 1
                ? 1
                : Stream.of(timing.unit(), unit(column.index()), column.unit())
                        .filter(Objects::nonNull)
                        .mapToDouble(TimeParser::secondsIn)
                        .filter(Double::isFinite)
                        .findFirst()
                        .orElse(Double.NaN);
    }

    /** The whole lines at the start of the text. */
    private static String sample(InputStream bytes, Charset legacy) throws IOException {
        Reader text = TextFiles.reader(bytes, legacy);
        StringBuilder sample = new StringBuilder();
        char[] block = new char[1 << 14];
        while (sample.length() < SAMPLE_CHARS) {
            int count = text.read(block);
            if (count < 0) {
                return sample.toString();
            }
            sample.append(block, 0, count);
        }
        int lastLineEnd = Math.max(sample.lastIndexOf("\n"), sample.lastIndexOf("\r"));
        return lastLineEnd > 0 ? sample.substring(0, lastLineEnd) : sample.toString();
    }

    /** Takes a file's text. */
    public interface TextPass {
        void over(Reader text) throws IOException;
    }

    /** Of a file that is plain or gzipped, whatever its text holds. */
    public static void text(RecordingFile file, Charset legacy, TextPass pass) throws IOException, UnreadableException {
        pass(file, bytes -> {
            pass.over(TextFiles.reader(bytes, legacy));
            return file;
        });
    }

    private static <T> T pass(RecordingFile file, Pass<T> pass) throws IOException, UnreadableException {
        try (InputStream bytes = Unpacker.isGzipped(file) ? Unpacker.unpacked(file) : file.stream(0, file.size())) {
            return pass.over(bytes);
        } catch (IOException | UncheckedIOException | CsvParseException e) {
            Unpacker.explainGzip(e);
            if (e instanceof CsvParseException) {
                throw new UnreadableException(
                        "The table has a row or a cell that is far too long, as from a quote that is not closed ("
                                + e.getMessage() + "). Export it again.",
                        e);
            }
            throw e;
        }
    }
}
