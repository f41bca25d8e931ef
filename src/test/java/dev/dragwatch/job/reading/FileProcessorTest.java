package dev.dragwatch.job.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.estimation.FlightResult;
import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.history.FileOutcome;
import dev.dragwatch.history.PendingFile;
import dev.dragwatch.home.Home;
import dev.dragwatch.home.HomeTemplate;
import dev.dragwatch.job.inbox.InboxScan;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileProcessorTest {
    @TempDir
    Path folder;

    @Test
    void aFileThatGrewOrWentAfterItWasListedIsLeftForLater() throws IOException {
        HomeTemplate.fill(folder);
        Home home = Home.load(folder);
        Path file = Files.writeString(home.inbox().resolve("a.h5"), "the start");
        PendingFile listed = new PendingFile(1, new InboxScan(home.inbox(), List.of(), List.of()).next(), false);
        FileProcessor processor = new FileProcessor(home, LocalDate.of(2026, 4, 1));
        assertThat(only(processor.process(listed)).status()).isEqualTo(FlightStatus.REJECTED);
        Files.writeString(file, " and more", StandardOpenOption.APPEND);
        assertThat(processor.process(listed)).isEqualTo(FileOutcome.different(listed));
        Files.delete(file);
        assertThat(processor.process(listed)).isEqualTo(FileOutcome.different(listed));
    }

    @Test
    void aBugIsCalledOursWithItsTraceInTheLogAndIsTriedAgain() throws IOException {
        HomeTemplate.fill(folder);
        Home home = Home.load(folder);
        Files.writeString(home.inbox().resolve("a.h5"), "anything");
        PendingFile listed = new PendingFile(1, new InboxScan(home.inbox(), List.of(), List.of()).next(), false);
        PrintStream err = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        FileOutcome outcome;
        try {
            outcome = new FileProcessor(home, LocalDate.of(2026, 4, 1), reading -> {
                        throw new ArithmeticException("a slip");
                    })
                    .process(listed);
        } finally {
            System.setErr(err);
        }

        assertThat(only(outcome).reason()).startsWith("Internal error").contains("not in this file");
        assertThat(log.toString(StandardCharsets.UTF_8))
                .contains("a.h5", "ArithmeticException: a slip", "at dev.dragwatch.job");
        // A file without a digest is put on every work list.
        assertThat(outcome.sha256()).isNull();
    }

    private static FlightResult only(FileOutcome outcome) {
        List<FileOutcome.Part> parts = new ArrayList<>();
        outcome.flights().forEach(parts::add);
        assertThat(parts).hasSize(1);
        return parts.get(0).flight().result();
    }
}
