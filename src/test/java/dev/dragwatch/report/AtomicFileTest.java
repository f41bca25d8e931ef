package dev.dragwatch.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aReaderSeesTheOldFileUntilTheNewOneIsWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("drag-factors.csv"), "old");
        AtomicFile.write(file, out -> {
            out.write(new byte[200_000]);
            out.flush();
            assertThat(file).hasContent("old");
        });
        assertThat(file).hasSize(200_000);
        assertThat(Written.files(folder)).hasSize(1);
    }

    @Test
    void aFailedFirstWriteLeavesNothing() {
        assertThatThrownBy(() -> AtomicFile.write(folder.resolve("fleet.pdf"), out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage("No space left on device");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFileWithTheRightBytesKeepsItsTime() throws IOException {
        Path file =
                Files.setLastModifiedTime(Files.writeString(folder.resolve("a"), "x"), FileTime.fromMillis(1_000_000));
        AtomicFile.write(file, new byte[] {'x'});
        assertThat(Files.getLastModifiedTime(file).toMillis()).isEqualTo(1_000_000);
    }
}
