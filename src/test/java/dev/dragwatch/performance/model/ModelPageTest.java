package dev.dragwatch.performance.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ModelPageTest {
    @Test
    void theManualNamesEveryChannelStateAndCause() throws IOException {
        assertThat(Files.readString(Path.of("docs/model.md")))
                .contains(Stream.of(Channel.values(), ModelState.values(), ChangeCause.values())
                        .flatMap(Stream::of)
                        .map(name -> "`" + name + "`")
                        .toList());
    }
}
