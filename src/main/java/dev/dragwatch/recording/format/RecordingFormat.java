package dev.dragwatch.recording.format;

import dev.dragwatch.recording.file.RecordingFile;
import dev.dragwatch.recording.file.UnreadableException;
import java.io.IOException;
import java.util.Optional;

/** One way of laying out a recording's bytes. */
public interface RecordingFormat {
    /** Empty if the file is in some other format. One that is in this, but cannot be read, is refused. */
    Optional<Source> open(RecordingFile file) throws IOException, UnreadableException;
}
