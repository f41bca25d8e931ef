package dev.dragwatch.recording.format;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.dragwatch.input.CsvLayout;
import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.TextFiles;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** A table with a column for each channel, plain or gzipped. It is streamed, so its size costs no memory. */
final class CsvSource implements Source {
    private static final int SAMPLE_CHARS = 1 << 20;
    private static final long RATIO_GRACE_BYTES = 64 * Limits.MEGABYTE;
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d.,:]*");

    private final RecordingFile file;
    private final Limits limits;
    private final Charset legacy;
    private final boolean gzipped;
    private final CsvLayout table;
    private final List<String> units;
    private final DecimalMark mark;
    private @Nullable Instant start;

    private interface Pass<T> {
        T over(InputStream bytes) throws IOException, UnreadableException;
    }

    CsvSource(
            RecordingFile file, Limits limits, Charset legacy, Predicate<String> knownName, Predicate<String> knownUnit)
            throws IOException, UnreadableException {
        this.file = file;
        this.limits = limits;
        this.legacy = legacy;
        gzipped = file.startsWith(0, "\u001f\u008b");
        if (gzipped && pass(CsvSource::isBinaryRecording)) {
            throw new UnreadableException("This is a gzipped HDF5 or MAT file. Unpack it with gunzip.");
        }
        String sample = pass(this::sample);
        Optional<CsvLayout> layout = TextFiles.isBinary(sample)
                ? Optional.empty()
                : CsvLayout.detect(sample, knownName.or(TimeColumn::isUsualName));
        table = layout.filter(found -> found.header().size() > 1)
                .orElseThrow(() -> new UnreadableException(
                        "This is not a recording: it is neither HDF5, nor MAT 5, nor a table with a header whose columns"
                                + " are parted by commas, semicolons or tabs. Export it as one of those, or take it out"
                                + " of the inbox."));
        limits.checkChannels(table.header().size());
        units = unitRow(knownUnit);
        mark = DecimalMark.of(table.body().stream()
                .flatMap(List::stream)
                .filter(cell -> !cell.isEmpty())
                .limit(20_000));
    }

    @Override
    public String layout() {
        return (table.separator() == '\t' ? "TSV" : "CSV") + (gzipped ? ", gzipped" : "");
    }

    @Override
    public List<String> names() {
        return table.header();
    }

    @Override
    public Description describe(int channel) {
        return new Description(channel < units.size() ? units.get(channel) : "", Double.NaN, "");
    }

    @Override
    public @Nullable Instant start() {
        return start;
    }

    @Override
    public void read(List<Tap> taps, Timing timing, List<String> notes) throws IOException, UnreadableException {
        Double rowsPerSecond = timing.rowsPerSecond();
        CsvRows rows = new CsvRows(taps, table, mark, limits);
        if (rowsPerSecond != null) {
            pass(bytes -> {
                        long counted = 0;
                        for (Iterator<CsvRecord> body = body(bytes); body.hasNext(); ) {
                            CsvRecord row = body.next();
                            rows.add(
                                    counted > 0 || rows.hasNumber(row) ? counted++ / rowsPerSecond : Double.NaN,
                                    false,
                                    row);
                        }
                        return rows;
                    })
                    .finish(notes);
            return;
        }
        TimeColumn column = TimeColumn.find(table, timing.columns());
        RowClock clock = new RowClock(mark, secondsPerUnit(column, timing), table.column(column.index()));
        pass(bytes -> {
            for (Iterator<CsvRecord> body = body(bytes); body.hasNext() && !clock.lostItsSeconds(); ) {
                CsvRecord row = body.next();
                String cell = CsvRows.cell(row, column.index());
                rows.add(clock.seconds(cell), cell.isEmpty(), row);
            }
            return rows;
        });
        if (clock.lostItsSeconds()) {
            throw new UnreadableException("The timestamps have no seconds, as happens when a spreadsheet saves them"
                    + " again. Export the file with seconds.");
        }
        rows.finish(notes);
        start = clock.start();
    }

    private Iterator<CsvRecord> body(InputStream bytes) throws IOException {
        Iterator<CsvRecord> rows = table.open(TextFiles.reader(bytes, legacy)).iterator();
        for (int i = 0; i <= table.headerRow() && rows.hasNext(); i++) {
            rows.next();
        }
        return rows;
    }

    private double secondsPerUnit(TimeColumn column, Timing timing) {
        return Stream.of(timing.unit(), describe(column.index()).unit(), column.unit())
                .filter(Objects::nonNull)
                .mapToDouble(RowClock::secondsIn)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The row near the header with the most units in it. Descriptions may lie between the two. */
    private List<String> unitRow(Predicate<String> knownUnit) {
        List<String> best = List.of();
        long most = 0;
        int header = table.headerRow();
        for (int i = Math.max(0, header - 1); i < Math.min(table.rows().size(), header + 5); i++) {
            List<String> row = table.rows().get(i);
            long count = row.stream().filter(knownUnit).count();
            long numbers = row.stream().filter(NUMBER.asMatchPredicate()).count();
            // "Mach" alone, in a row of descriptions, is not a row of units.
            long filled = row.stream().filter(cell -> !cell.isEmpty()).count();
            if (i != header
                    && (count > 3 || 3 * count > filled)
                    && count > Math.max(most, numbers)
                    && 2 * row.size() > table.header().size()) {
                best = row;
                most = count;
            }
        }
        return best;
    }

    private static boolean isBinaryRecording(InputStream bytes) throws IOException {
        String start = new String(bytes.readNBytes(Long.BYTES), StandardCharsets.ISO_8859_1);
        return start.startsWith("\u0089HDF") || start.startsWith("MATLAB");
    }

    /** The whole lines at the start of the text. */
    private String sample(InputStream bytes) throws IOException {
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

    private <T> T pass(Pass<T> pass) throws IOException, UnreadableException {
        try (InputStream bytes = gzipped ? unpacked() : file.stream(0, file.size())) {
            return pass.over(bytes);
        } catch (IOException | UncheckedIOException | CsvParseException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof UnreadableException refusal) {
                    throw refusal;
                } else if (cause instanceof EOFException) {
                    throw UnreadableException.truncated("its data ends early");
                } else if (cause instanceof ZipException) {
                    throw UnreadableException.damaged("its gzip data fails the checksum or does not unpack");
                }
            }
            if (e instanceof CsvParseException) {
                throw new UnreadableException(
                        "The table has a row or a cell that is far too long, as from a quote that is not closed ("
                                + e.getMessage() + "). Export it again.",
                        e);
            }
            throw e;
        }
    }

    private InputStream unpacked() throws IOException {
        return new GZIPInputStream(file.stream(0, file.size()), 1 << 16) {
            private long total;
            private long packed;

            @Override
            protected void fill() throws IOException {
                super.fill();
                packed += len;
            }

            @Override
            public int read(byte[] into, int offset, int wanted) throws IOException {
                int count = super.read(into, offset, wanted);
                total += Math.max(0, count);
                try {
                    limits.checkUnpacked(total);
                    if (total > Math.max(RATIO_GRACE_BYTES, limits.maxPackingRatio() * packed)) {
                        throw UnreadableException.overLimit(
                                "The file unpacks to " + total / packed + " times its size or more",
                                "max-packing-ratio",
                                limits.maxPackingRatio());
                    }
                } catch (UnreadableException e) {
                    throw new IOException(e);
                }
                return count;
            }
        };
    }
}
