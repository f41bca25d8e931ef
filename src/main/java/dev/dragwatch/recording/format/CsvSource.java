package dev.dragwatch.recording.format;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.dragwatch.input.CsvLayout;
import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.TextFiles;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** A table with a column for each channel, plain or gzipped. It is streamed, so its size costs no memory. */
final class CsvSource implements Source {
    private static final int SAMPLE_CHARS = 1 << 19;
    private static final long RATIO_GRACE_BYTES = 64 * Limits.MEGABYTE;
    private static final Pattern BRACKETED = Pattern.compile("(.*\\S)\\s*[(\\[]([^(\\[]*)[)\\]]");
    private static final List<String> USUAL_TIME_COLUMNS = List.of(
            "time",
            "time_s",
            "time_sec",
            "timestamp",
            "datetime",
            "time_utc",
            "utc_time",
            "timestamp_utc",
            "utc",
            "gmt",
            "t",
            "t_s",
            "seconds",
            "sec",
            "elapsed",
            "elapsed_s",
            "elapsed_time",
            "clock");

    private final RecordingFile file;
    private final Limits limits;
    private final Charset legacy;
    private final boolean gzipped;
    private final CsvLayout table;
    private final List<String> units;
    private final DecimalMark mark;
    private @Nullable Instant start;

    private interface Pass<T> {
        T over(Reader text) throws IOException, UnreadableException;
    }

    CsvSource(
            RecordingFile file, Limits limits, Charset legacy, Predicate<String> knownName, Predicate<String> knownUnit)
            throws IOException, UnreadableException {
        this.file = file;
        this.limits = limits;
        this.legacy = legacy;
        gzipped = file.startsWith(0, "\u001f\u008b");
        String sample = pass(CsvSource::sample);
        if (gzipped && (sample.startsWith("HDF", 1) || sample.startsWith("MATLAB"))) {
            throw new UnreadableException("This is a gzipped HDF5 or MAT file. Unpack it with gunzip.");
        }
        Optional<CsvLayout> layout = sample.chars().limit(1024).anyMatch(c -> c == 0)
                ? Optional.empty()
                : CsvLayout.detect(sample, knownName);
        table = layout.filter(found -> found.header().size() > 1)
                .orElseThrow(() -> new UnreadableException(
                        "This is not a recording: it is neither HDF5, nor MAT 5, nor a table with a header whose columns"
                                + " are parted by commas, semicolons or tabs. Export it as one of those, or take it out"
                                + " of the inbox."));
        limits.checkChannels(table.header().size());
        units = unitRow(knownUnit);
        mark = DecimalMark.of(table.rows().stream()
                .skip(table.headerRow() + 1L)
                .flatMap(List::stream)
                .limit(4000));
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
        int column = rowsPerSecond == null ? timeColumn(timing) : -1;
        RowClock clock = new RowClock(mark, column < 0 ? 1 : secondsPerUnit(column, timing));
        CsvRows rows = new CsvRows(taps, table.header(), mark, limits);
        long skipped = pass(text -> {
            long index = 0;
            long counted = 0;
            long untimed = 0;
            for (CsvRecord row : table.open(text)) {
                if (index++ <= table.headerRow()) {
                    continue;
                }
                double time = rowsPerSecond == null
                        ? clock.seconds(CsvRows.cell(row, column))
                        : counted > 0 || rows.hasNumber(row) ? counted++ / rowsPerSecond : Double.NaN;
                if (!Double.isNaN(time)) {
                    rows.add(time, row);
                } else if (rows.hasNumber(row)) {
                    untimed++;
                }
            }
            return untimed;
        });
        if (clock.lostItsSeconds()) {
            throw new UnreadableException("The timestamps have no seconds, as happens when a spreadsheet saves them"
                    + " again. Export the file with seconds.");
        }
        rows.finish(skipped, notes);
        start = clock.start();
    }

    private int timeColumn(Timing timing) throws UnreadableException {
        List<String> keys = names().stream().map(Names::key).toList();
        List<String> bare = names().stream()
                .map(name -> Names.key(BRACKETED.matcher(name).replaceFirst("$1")))
                .toList();
        for (String name : Stream.concat(timing.columns().stream(), USUAL_TIME_COLUMNS.stream())
                .toList()) {
            int column = keys.contains(Names.key(name)) ? keys.indexOf(Names.key(name)) : bare.indexOf(Names.key(name));
            if (column >= 0) {
                return column;
            }
        }
        throw new UnreadableException("The table has no time column. Call it 'time', or set 'time' to its name in the"
                + " recorder map; for evenly spaced rows without one, set 'rows-per-second' there.");
    }

    private double secondsPerUnit(int column, Timing timing) {
        Matcher bracketed = BRACKETED.matcher(names().get(column));
        return Stream.of(timing.unit(), describe(column).unit(), bracketed.matches() ? bracketed.group(2) : null)
                .filter(Objects::nonNull)
                .mapToDouble(RowClock::secondsIn)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(1);
    }

    /** The row near the header with the most units in it. Descriptions may lie between the two. */
    private List<String> unitRow(Predicate<String> knownUnit) {
        List<String> best = List.of();
        long most = 0;
        int header = table.headerRow();
        for (int i = Math.max(0, header - 1); i < Math.min(table.rows().size(), header + 5); i++) {
            List<String> row = table.rows().get(i);
            long count = row.stream().filter(knownUnit).count();
            long numbers = row.stream()
                    .filter(cell -> cell.matches("[-+]?\\d[\\d.,:]*"))
                    .count();
            if (i != header
                    && count > Math.max(most, numbers)
                    && 2 * row.size() > table.header().size()) {
                best = row;
                most = count;
            }
        }
        return best;
    }

    private static String sample(Reader text) throws IOException {
        char[] sample = new char[SAMPLE_CHARS];
        int filled = 0;
        for (int count = 0;
                count >= 0 && filled < sample.length;
                count = text.read(sample, filled, sample.length - filled)) {
            filled += count;
        }
        return new String(sample, 0, filled);
    }

    private <T> T pass(Pass<T> pass) throws IOException, UnreadableException {
        try (InputStream bytes = gzipped ? unpacked() : file.stream(0, file.size())) {
            return pass.over(TextFiles.reader(bytes, legacy));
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
        return new FilterInputStream(new GZIPInputStream(file.stream(0, file.size()), 1 << 16)) {
            private long total;

            @Override
            public int read(byte[] into, int offset, int wanted) throws IOException {
                int count = in.read(into, offset, wanted);
                total += Math.max(0, count);
                try {
                    limits.checkUnpacked(total);
                    if (total > Math.max(RATIO_GRACE_BYTES, limits.maxPackingRatio() * file.size())) {
                        throw UnreadableException.overLimit(
                                "The file unpacks to " + total / file.size() + " times its size or more",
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
