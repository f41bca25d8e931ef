package dev.dragwatch.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settings files are bound strictly, and each mistake is told with its line. */
class YamlBinderTest {
    private static final Sample DEFAULTS = new Sample(new Inner(200, 0.5), true, List.of("a"));

    record Inner(int minSegmentS, double machRange) {
        Inner {
            Require.between("mach-range", machRange, 0, 1);
        }
    }

    record Sample(Inner cruise, boolean strict, List<String> names) {}

    @TempDir
    Path folder;

    @Test
    void whatIsLeftOutKeepsItsDefault() throws IOException {
        assertThat(read("")).isEqualTo(DEFAULTS);
        assertThat(read("\uFEFFcruise:\r\n  mach-range: \"0.25\" # ours\r\nstrict: No\r\nnames: b"))
                .isEqualTo(new Sample(new Inner(200, 0.25), false, List.of("b")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "cruise:~  mach-rnage: 1 | line 2: unknown setting 'mach-rnage'. The nearest valid name is 'mach-range'",
                "cruise:~  mach-range: 0,5 | line 2: 'mach-range' must be a number",
                "cruise:~  min-segment-s: 1~  mach-range: 7 | line 3: mach-range must be between 0 and 1",
                "cruise:~  min-segment-s: 2.5 | line 2: 'min-segment-s' must be a whole number",
                "strict: true~strict: false | line 2: 'strict' is set twice",
                "cruise:~\tmach-range: 1 | line 2: not valid YAML",
                "cruise: 5 | line 1: settings are expected here"
            })
    void aMistakeNamesItsFileAndLine(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('~', '\n')))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("job.yaml, " + message);
    }

    private Sample read(String text) throws IOException {
        return YamlBinder.read(Files.writeString(folder.resolve("job.yaml"), text), Sample.class, DEFAULTS);
    }
}
