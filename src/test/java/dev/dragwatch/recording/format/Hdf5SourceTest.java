package dev.dragwatch.recording.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.mapping.ChannelFinder;
import dev.dragwatch.recording.mapping.ChannelSelection;
import dev.dragwatch.recording.mapping.RecorderMap;
import dev.dragwatch.recording.mapping.RecorderMaps;
import io.jhdf.checksum.ChecksumUtils;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that the HDF Group's library wrote in its oldest and its newest format; see make_fixtures.py. */
class Hdf5SourceTest {
    private static final double[] SAMPLES =
            IntStream.range(0, 1200).mapToDouble(i -> i % 100).toArray();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"earliest", "latest"})
    void everyTypeShapeAndPackingGivesTheSameSamples(String version) throws Exception {
        Path file = Sources.fixture(version, folder);
        List<String> names = names(file, "readable/");
        assertThat(names).hasSize(26);
        for (String name : names) {
            Sources.Samples samples = Sources.read(file, name);
            assertThat(samples.description()).as(name).isEqualTo(new Source.Description("ft", 4, ""));
            assertThat(samples.values()).as(name).isEqualTo(SAMPLES);
            assertThat(samples.times()[1199]).as(name).isEqualTo(299.75);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"earliest", "latest"})
    void unwrittenAndMaskedSamplesAreInvalidAndTheRestKeepTheirPlaces(String version) throws Exception {
        Path file = Sources.fixture(version, folder);
        double[] expected = SAMPLES.clone();
        Arrays.fill(expected, 400, 600, Double.NaN);
        List<String> names = names(file, "holes/");
        assertThat(names).hasSize(9);
        for (String name : names) {
            assertThat(Sources.read(file, name).values()).as(name).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "szip, filter szip (number 4)",
        "szip, h5repack -f GZIP=4",
        "scale-offset, filter scale-offset",
        "cube, shape",
        "no-rate, frequency",
        "outside, other files are never read",
        "virtual, other files are never read",
        "linked, other files are never read"
    })
    void anUnusableChannelSaysWhyAndGivesNothing(String name, String cause) throws Exception {
        Files.write(folder.resolve("outside.bin"), new byte[] {1, 2, 3, 4});
        for (String version : List.of("earliest", "latest")) {
            Sources.Samples samples = Sources.read(Sources.fixture(version, folder), "unusable/" + name);
            assertThat(samples.description().problem()).contains(cause);
            assertThat(samples.values()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"huge, max-samples-per-channel", "endless, max-hours"})
    void aSmallFileThatClaimsAVastChannelIsRefusedByItsLimit(String name, String limit) throws Exception {
        Path file = Sources.fixture("latest", folder);
        assertThatThrownBy(() -> Sources.read(file, "unusable/" + name))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining(limit);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "text",
                "scale-and-offset",
                "table/x",
                "timed-table/x",
                "netcdf/x",
                "netcdf-rows/x",
                "struct",
                "second",
                "raw-edge",
                "layout-5",
                "layout-2"
            })
    void everyFormGivesTheSameSamples(String name) throws Exception {
        Sources.Samples samples = Sources.read(Sources.fixture("forms", folder), "forms/" + name);

        assertThat(samples.description().unit())
                .as(samples.description().problem())
                .isEqualTo("ft");
        assertThat(samples.values()).isEqualTo(SAMPLES);
        assertThat(samples.times()[1195]).isEqualTo(298.75);
    }

    @Test
    void wideGroupsLinkedMasksAndTimeVariablesAreFollowed() throws Exception {
        Path file = Sources.fixture("forms", folder);

        assertThat(names(file, "wide/")).hasSize(2000).doesNotHaveDuplicates();
        assertThat(Sources.read(file, "masks/linked").values())
                .isEqualTo(
                        Arrays.stream(SAMPLES).map(x -> x < 50 ? x : Double.NaN).toArray());
        assertThat(Sources.read(file, "masks/broken").description().problem()).contains("mask that is a broken");
        assertThat(Sources.read(file, "doubtful-offset").description().problem())
                .contains("'time_offset' or 'add_offset'");
        assertThat(Sources.with(file, Limits.DEFAULTS, Source::obstacle)).contains("pandas");
        Instant start = Sources.with(file, Limits.DEFAULTS, source -> {
            Sources.read(source, source.names().indexOf("forms/netcdf/x"));
            return source.start();
        });
        assertThat(start).isEqualTo("2026-01-01T23:35:00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"words", "enumeration", "json", "pickle", "flags"})
    void aSwitchIsReadByItsWords(String name) throws Exception {
        Files.writeString(folder.resolve("own.yaml"), "channels: {anti-ice: {names: [switches/" + name + "]}}");
        RecorderMap map = RecorderMaps.load(folder).get("own");

        double[] on = Sources.with(
                Sources.fixture("forms", folder),
                Limits.DEFAULTS,
                source -> new ChannelSelection(source, map)
                        .read(new ChannelFinder(map, ChannelFinder.header(source)), false, new ArrayList<>())
                        .get(Signal.ANTI_ICE));

        // It is on for the second half of each 25 s.
        assertThat(on)
                .isEqualTo(IntStream.range(0, 300)
                        .mapToDouble(i -> i % 25 >= 12 ? 1 : 0)
                        .toArray());
    }

    @Test
    void aFileThatItsWriterNeverClosedIsRefused() throws Exception {
        Path file = Sources.fixture("latest", folder);
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        // The superblock follows a user block of 512 bytes. Its flags are byte 11, and its checksum follows byte 43.
        bytes.put(512 + 11, (byte) 1)
                .putInt(512 + 44, ChecksumUtils.checksum(Arrays.copyOfRange(bytes.array(), 512, 512 + 44)));

        assertThatThrownBy(() -> names(Files.write(file, bytes.array()), "")).hasMessageContaining("never closed");
    }

    @Test
    void textAttributesAreReadInAnyCaseAndCodePage() throws Exception {
        Path file = Sources.fixture("earliest", folder);
        assertThat(Sources.with(file, Limits.DEFAULTS, Source::tail)).isEqualTo("XA-001");
        assertThat(Sources.with(file, Limits.DEFAULTS, Source::start)).isEqualTo(Instant.parse("2026-01-01T23:35:00Z"));
        assertThat(Sources.read(file, "latin1").description().unit()).isEqualTo("°C");
    }

    @ParameterizedTest
    @ValueSource(strings = {"earliest", "latest", "forms"})
    void damageGivesSamplesOrARefusalAndNeverChangesAChecksummedChannel(String version) throws Exception {
        Path file = Sources.fixture(version, folder);
        byte[] sound = Files.readAllBytes(file);
        SplittableRandom random = new SplittableRandom(5);
        int refused = 0;
        int trials = Integer.getInteger("dragwatch.trials", 100);
        for (int trial = 0; trial < trials; trial++) {
            Files.write(file, Sources.damaged(sound, random));
            try {
                Sources.with(file, Limits.DEFAULTS, source -> readAll(source, version.equals("latest")));
            } catch (UnreadableException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(trials / 10, trials - trials / 10);
    }

    /** Only the newest format has checksums on its structure as well as on a chunk. */
    private static Source readAll(Source source, boolean checksummed) throws IOException, UnreadableException {
        List<String> names = source.names();
        for (int i = 0; i < names.size(); i++) {
            if (!names.get(i).matches("(unusable|wide)/.*")) {
                double[] values = Sources.read(source, i).values();
                if (checksummed && names.get(i).equals("readable/gzip")) {
                    assertThat(values).isEqualTo(SAMPLES);
                }
            }
        }
        return source;
    }

    private static List<String> names(Path file, String prefix) throws Exception {
        return Sources.with(file, Limits.DEFAULTS, Source::names).stream()
                .filter(name -> name.startsWith(prefix))
                .toList();
    }

    @Test
    void netCdfIsReadByItsConventions(@TempDir Path own) throws Exception {
        Path file = own.resolve("conventions.nc");
        try (InputStream stored = getClass().getResourceAsStream("/recording/conventions.nc")) {
            Files.copy(stored, file);
        }

        Sources.with(file, Limits.DEFAULTS, source -> {
            Sources.Samples samples = Sources.read(source, source.names().indexOf("X"));
            assertThat(samples.times())
                    .isEqualTo(IntStream.range(0, 300).asDoubleStream().toArray());
            assertThat(samples.values())
                    .isEqualTo(IntStream.range(0, 300)
                            .mapToDouble(i -> i == 7 ? Double.NaN : 32_700 + i)
                            .toArray());
            return assertThat(source.start()).isEqualTo("2026-01-31T07:45:00Z");
        });
    }
}
