package dev.dragwatch.recording;

import dev.dragwatch.recording.file.ForeignFormats;
import dev.dragwatch.recording.file.RecordingFile;
import dev.dragwatch.recording.file.Unpacker;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.format.MatSource;
import dev.dragwatch.recording.format.RecordingFormat;
import dev.dragwatch.recording.format.Source;
import dev.dragwatch.recording.format.csv.CsvSource;
import dev.dragwatch.recording.format.frames.FrameSource;
import dev.dragwatch.recording.format.hdf5.Hdf5Source;
import dev.dragwatch.recording.format.parquet.ParquetSource;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses a file's format by its content, whatever the file is called. */
public final class Formats {
    /** What is known beforehand that helps to recognise a file's form. */
    public interface Hints extends CsvSource.Vocabulary, FrameSource.Frames {}

    private static final int SAMPLE_BYTES = 1 << 12;

    private Formats() {}

    /** Whether it is gzipped, or its start has next to no control characters. A link's own may stand around a message. */
    public static boolean mayBeText(RecordingFile file) throws IOException {
        ByteBuffer start = file.read(0, (int) Math.min(file.size(), SAMPLE_BYTES));
        return Unpacker.isGzipped(file)
                || 20
                                * IntStream.range(0, start.limit())
                                        .filter(i -> start.get(i) > 0 && start.get(i) < '\t')
                                        .count()
                        < start.limit();
    }

    public static Source open(RecordingFile file, Hints hints) throws IOException, UnreadableException {
        RecordingFile content = Unpacker.content(file, hints::isName);
        // Those with a signature come first, and text, which has none, last.
        List<RecordingFormat> binary = Unpacker.isGzipped(content)
                ? List.of()
                : List.of(
                        Hdf5Source::open,
                        MatSource::open,
                        ParquetSource::open,
                        Formats::refuseForeign,
                        FrameSource.format(hints));
        for (RecordingFormat format : Stream.concat(binary.stream(), Stream.of(CsvSource.format(hints)))
                .toList()) {
            Optional<Source> source = format.open(content);
            if (source.isPresent()) {
                return source.get();
            }
        }
        throw UnreadableException.notARecording(
                "This is not a recording: it is not HDF5, MAT, Parquet or ARINC 717 frames, nor a table with a header whose columns are parted by commas, semicolons or tabs, and it has no cruise report. Export it as one of those, or take it out of the inbox.");
    }

    private static Optional<Source> refuseForeign(RecordingFile file) throws IOException, UnreadableException {
        ForeignFormats.check(file.start());
        return Optional.empty();
    }
}
