package dev.dragwatch.home;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.input.Bundled;
import dev.dragwatch.input.YamlBinder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobSettingsTest {
    @Test
    void theCommentedFileStatesEveryDefault() {
        // Bound over no defaults, so a setting that the file lacks is an error. One setting is for new homes alone.
        assertThat(YamlBinder.read(Bundled.path("job.yaml.example"), JobSettings.class, null))
                .usingRecursiveComparison()
                .ignoringFields("factors.warnWithoutAnchor")
                .isEqualTo(JobSettings.DEFAULTS);
    }

    @Test
    void theManualNamesEverySetting() throws IOException {
        List<String> keys = Pattern.compile("(?m)^ *([a-z0-9-]+):")
                .matcher(Files.readString(Bundled.path("job.yaml.example")))
                .results()
                .map(key -> key.group(1) + "`")
                .toList();
        assertThat(Files.readString(Path.of("docs/settings.md"))).contains(keys);
    }

    @Test
    void initOverwritesNothing(@TempDir Path folder) throws IOException {
        HomeTemplate.fill(folder);
        Files.writeString(folder.resolve("jobs-config/job.yaml"), "threads: 3");
        HomeTemplate.fill(folder);
        assertThat(Home.load(folder).settings().threads()).isEqualTo(3);
    }

    @Test
    void aNewHomesFileIsShortAndChangesNothing() throws IOException {
        assertThat(YamlBinder.read(Bundled.path("job.yaml"), JobSettings.class, JobSettings.DEFAULTS))
                .usingRecursiveComparison()
                .isEqualTo(YamlBinder.read(Bundled.path("job.yaml.example"), JobSettings.class, null));
        assertThat(Files.readAllLines(Bundled.path("job.yaml")))
                .filteredOn(line -> line.matches(" +[a-z].*"))
                .hasSizeBetween(15, 25);
    }
}
