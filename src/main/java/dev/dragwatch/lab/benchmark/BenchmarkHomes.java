package dev.dragwatch.lab.benchmark;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.home.Home;
import dev.dragwatch.home.HomeTemplate;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.lab.simulation.FleetWriter;
import dev.dragwatch.lab.simulation.Scenario;
import dev.dragwatch.lab.simulation.SimulatedHome;
import dev.dragwatch.lab.simulation.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** The benchmark's homes, in a folder of its own. Simulated recordings are kept there for the next run. */
record BenchmarkHomes(Path root, Consumer<String> progress) {
    static final String DESIGNATOR = "A321";
    static final AircraftType TYPE = AircraftTypes.builtIn().find(DESIGNATOR).orElseThrow();
    private static final String MARKER = ".dragwatch-benchmark";

    /** Homes in the folder are emptied between runs, so it must be new or the benchmark's own. */
    static BenchmarkHomes claim(Path root, Consumer<String> progress) throws IOException {
        Files.createDirectories(root);
        if (Files.notExists(root.resolve(MARKER))) {
            try (Stream<Path> entries = Files.list(root)) {
                if (entries.findAny().isPresent()) {
                    throw new ConfigurationException(
                            root + " already holds files. Name a new folder for the benchmark.");
                }
            }
            Files.createFile(root.resolve(MARKER));
        }
        return new BenchmarkHomes(root, progress);
    }

    static Scenario scenario(int tails, LocalDate first, int days, int flightsPerDay, int minutes) {
        return new Scenario(DESIGNATOR, tails, first, days, flightsPerDay, minutes, 0, 1, List.of(), World.INDEPENDENT);
    }

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** A home with the scenario's recordings in its inbox. */
    Path simulated(Scenario scenario) throws IOException {
        Path home = root.resolve(String.format(
                Locale.ROOT,
                "flights-%dx%dx%d-%dmin-%s",
                scenario.tails(),
                scenario.days(),
                scenario.flightsPerDay(),
                scenario.flightMinutes(),
                scenario.firstDay()));
        Path truth = home.resolve("truth.csv");
        if (Files.notExists(truth)) {
            progress.accept("Simulating " + scenario.flights() + " flights");
            HomeTemplate.fill(home);
            new FleetWriter(scenario, TYPE)
                    .write(
                            home.resolve("inbox"),
                            home.resolve(Home.CONFIG),
                            truth,
                            home.resolve(SimulatedHome.FLIGHT_LOG),
                            () -> {});
        }
        return home;
    }

    /** A new home with another's fleet. */
    Path fresh(String name, Path fleetFrom) throws IOException {
        Path home = root.resolve(name);
        FileSystemUtils.deleteRecursively(home);
        HomeTemplate.fill(home);
        copyFleet(fleetFrom, home);
        return home;
    }

    static void copyFleet(Path from, Path to) throws IOException {
        Path fleet = Path.of(Home.CONFIG, "fleet.csv");
        Files.copy(from.resolve(fleet), to.resolve(fleet), StandardCopyOption.REPLACE_EXISTING);
    }

    /** A new home with the same recordings, uncompressed. */
    Path uncompressed(Path from) throws IOException {
        Path home = fresh("uncompressed", from);
        files(from.resolve("inbox")).parallelStream()
                .forEach(file -> Uncompressed.copy(file, home.resolve("inbox").resolve(file.getFileName())));
        return home;
    }

    /** Puts one home's recordings into another's inbox, as flights so many days later. */
    static void redate(Path from, Path to, int days) throws IOException {
        Path folder = Files.createDirectories(to.resolve("inbox").resolve("later-" + days));
        for (Path file : files(from.resolve("inbox"))) {
            Redated.copy(file, folder.resolve(file.getFileName()), days);
        }
    }

    /** Makes a home forget its runs. */
    static Path reset(Path home) throws IOException {
        FileSystemUtils.deleteRecursively(home.resolve("db"));
        FileSystemUtils.deleteRecursively(home.resolve("reports"));
        return home;
    }
}
