package dev.dragwatch.lab.benchmark;

import dev.dragwatch.lab.simulation.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A home with a long history, in which one night after another is timed. */
final class HistoryNights {
    private final Jvm jvm;
    private final Scenario day;
    private final Scenario past;
    private final Path recordings;
    private final Path home;
    private final Path archive;
    private int nights;

    /** Stores a history of so many days like {@code day}, which end on the eve of it. */
    HistoryNights(BenchmarkHomes folders, Jvm jvm, Scenario day, int days) throws IOException {
        this.jvm = jvm;
        this.day = day;
        past = BenchmarkHomes.scenario(
                day.tails(), day.firstDay().minusDays(days), days, day.flightsPerDay(), day.flightMinutes());
        recordings = folders.simulated(day);
        home = folders.fresh("history-" + days, recordings);
        archive = home.resolve("archive");
        folders.progress().accept("Storing a history of " + past.flights() + " flights");
        LongHistory.store(home, past, archive);
    }

    Scenario past() {
        return past;
    }

    /** The seconds that judging the history takes. This comes before the first night. */
    double judge() throws IOException, InterruptedException {
        return jvm.night(home, past.lastDay(), 0).judgingSeconds();
    }

    /** The seconds of the next night, from start to exit. */
    double night() throws IOException, InterruptedException {
        int number = nights++;
        BenchmarkHomes.redate(recordings, home, number);
        return jvm.night(home, day.firstDay().plusDays(number), day.flights()).seconds();
    }

    /** Puts every old file back in the inbox. A home that had always had them would have listed them before. */
    void restoreOldFiles() throws IOException, InterruptedException {
        Files.move(archive, home.resolve("inbox").resolve(archive.getFileName()));
        jvm.night(home, day.firstDay().plusDays(nights - 1L), 0);
    }
}
