package dev.dragwatch.lab.benchmark;

import dev.dragwatch.home.Home;
import dev.dragwatch.lab.simulation.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.util.FileSystemUtils;

/** Another release of DragWatch to measure against. It is started by its own launcher, and makes its own homes. */
record EarlierRelease(Path launcher, BenchmarkHomes folders) {
    String name() throws IOException, InterruptedException {
        return call("--version").lastLine();
    }

    /** A home of that release, with another's fleet and recordings. */
    Path homeLike(Path other) throws IOException, InterruptedException {
        Path home = folders.root().resolve("earlier-home");
        FileSystemUtils.deleteRecursively(home);
        call("init", home.toString());
        BenchmarkHomes.copyFleet(other, home);
        for (Path file : BenchmarkHomes.files(other.resolve("inbox"))) {
            Files.createLink(home.resolve("inbox").resolve(file.getFileName()), file);
        }
        return home;
    }

    Jvm.NightTimes night(Path home, LocalDate date, int files) throws IOException, InterruptedException {
        return Jvm.night(List.of(launcher.toString()), home, date, files);
    }

    /** The seconds that judging a long history takes, and those of a later night. */
    record LongTimes(double judging, double night) {}

    /** By its own benchmark. Where that does not time the judging, an event on the first day makes it judge everything again. */
    LongTimes history(Scenario past) throws IOException, InterruptedException {
        Path work = folders.root().resolve("earlier-benchmark");
        String night = Integer.toString(past.tails() * past.flightsPerDay());
        String table = call(
                        "benchmark",
                        "speed",
                        "--parts",
                        "history",
                        "--runs",
                        "1",
                        "--night-flights",
                        night,
                        "--work",
                        work.toString())
                .output();
        double nightly = seconds(table, "A night of").orElseThrow();
        Optional<Double> judging = seconds(table, "Judging");
        if (judging.isPresent()) {
            return new LongTimes(judging.get(), nightly);
        }
        Path home = work.resolve("history");
        Files.writeString(
                home.resolve(Home.CONFIG).resolve("maintenance-events.csv"),
                "tail,date,event\n" + Scenario.tailName(1) + "," + past.firstDay() + ",wash\n");
        return new LongTimes(night(home, past.lastDay(), 0).judgingSeconds(), nightly);
    }

    private static Optional<Double> seconds(String table, String row) {
        return Pattern.compile("(?m)^\\| " + row + "[^|]*\\| ([\\d.]+) s")
                .matcher(table)
                .results()
                .map(found -> Double.valueOf(found.group(1)))
                .findFirst();
    }

    private Jvm.Exit call(String... arguments) throws IOException, InterruptedException {
        return Jvm.time(List.of(launcher.toString()), arguments);
    }
}
