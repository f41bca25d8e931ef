package dev.dragwatch.recording.format.parquet;

import dev.dragwatch.recording.file.RecordingFile;
import java.io.IOException;
import java.io.InputStream;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;

/** A recording's bytes, as the library asks for them. */
record ParquetInput(RecordingFile file) implements InputFile {
    @Override
    public long getLength() {
        return file.size();
    }

    @Override
    public SeekableInputStream newStream() {
        Bytes bytes = new Bytes();
        return new DelegatingSeekableInputStream(bytes) {
            @Override
            public long getPos() {
                return bytes.position;
            }

            @Override
            public void seek(long position) {
                bytes.position = position;
            }
        };
    }

    private final class Bytes extends InputStream {
        private long position;

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int wanted) throws IOException {
            if (position < 0 || position >= file.size()) {
                return -1;
            }
            int count = (int) Math.min(wanted, file.size() - position);
            file.read(position, count).get(into, offset, count);
            position += count;
            return count;
        }
    }
}
