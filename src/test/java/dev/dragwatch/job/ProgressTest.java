package dev.dragwatch.job;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void aTerminalGetsABarThatOverwritesItself() {
        assertThat(Progress.line("Reading files", 1200, 2400, true))
                .isEqualTo("\rReading files [###############---------------] 1,200 of 2,400 (50 %)");
    }

    @Test
    void aLogGetsPlainLines() {
        assertThat(Progress.line("Reading files", 1200, 2400, false))
                .isEqualTo("Reading files: 1,200 of 2,400 (50 %)" + System.lineSeparator());
    }
}
