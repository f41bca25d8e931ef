package dev.dragwatch.recording.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.file.UnreadableException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that pandas and Apache Arrow wrote; and other writers; see make_parquet.py and make_other_writers.py. */
class ParquetSourceTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "snappy",
                "gzip",
                "zstd",
                "lz4",
                "plain",
                "range",
                "duration-ms",
                "duration-us",
                "fastparquet",
                "interval"
            })
    void eachPackingTypeAndTimeGivesTheSameSparseSamples(String name) throws Exception {
        Sources.Samples samples = Sources.read(fixture(name), "X");

        assertThat(samples.values())
                .isEqualTo(IntStream.range(0, 300).asDoubleStream().toArray())
                .isEqualTo(samples.times());
    }

    @Test
    void anIndexOfTimestampsGivesTheStart() throws Exception {
        Instant start = Sources.with(fixture("gzip"), Limits.DEFAULTS, source -> {
            Sources.read(source, 0);
            return source.start();
        });

        assertThat(start).isEqualTo("2026-01-01T23:58:00Z");
    }

    @Test
    void whatIsNotReadIsNamed() throws Exception {
        assertThat(Sources.read(fixture("brotli"), "X").description().problem())
                .contains("BROTLI", "Snappy, gzip or zstd");
        assertThat(Sources.read(fixture("snappy"), "lists").description().problem())
                .contains("several samples in each cell");
        assertThatThrownBy(() -> Sources.read(fixture("counted"), "X")).hasMessageContaining("no time column");
    }

    @ParameterizedTest
    @ValueSource(strings = {"snappy", "gzip", "zstd"})
    void damageGivesSamplesOrARefusal(String name) throws Exception {
        Path file = fixture(name);
        byte[] sound = Files.readAllBytes(file);
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < Integer.getInteger("dragwatch.trials", 100); trial++) {
            Files.write(file, Sources.damaged(sound, random));
            try {
                Sources.with(
                        file,
                        Limits.DEFAULTS,
                        source -> source.names().contains("X")
                                ? Sources.read(source, source.names().indexOf("X"))
                                : null);
            } catch (UnreadableException e) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private Path fixture(String name) throws IOException {
        try (InputStream stored = getClass().getResourceAsStream("/recording/" + name + ".parquet")) {
            return Files.write(folder.resolve(name), stored.readAllBytes());
        }
    }
}
