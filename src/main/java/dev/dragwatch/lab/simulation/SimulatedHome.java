package dev.dragwatch.lab.simulation;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.home.Home;
import dev.dragwatch.home.HomeTemplate;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Names;
import dev.dragwatch.job.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Fills a home with a simulated fleet, and never one that holds anything else. */
public final class SimulatedHome {

    public static final String FLIGHT_LOG = "simulated-flight-log.csv";
    public static final String PLANNING_TABLE = "simulated-planning-table.csv";

    private SimulatedHome() {}

    public static Home fill(Path folder, Scenario scenario, Progress.Display display) throws IOException {
        AircraftTypes types = AircraftTypes.load(folder.resolve(Home.CONFIG).resolve("aircraft"));
        AircraftType type = types.find(scenario.designator())
                .orElseThrow(() -> new ConfigurationException("Unknown type '" + scenario.designator() + "'."
                        + Names.suggestion(scenario.designator(), types.designators())));
        Path marker = folder.resolve(Home.SIMULATED);
        boolean ours = Files.exists(marker) && Files.readString(marker).equals(scenario.toString());
        if (!ours && isInUse(folder)) {
            throw new ConfigurationException(
                    folder
                            + " already holds a fleet or recordings, which must not mix with simulated ones. Name a new folder.");
        }
        HomeTemplate.fill(folder);
        Files.writeString(marker, scenario.toString());
        Path truth = folder.resolve("truth.csv");
        if (!ours || !Files.exists(truth)) {
            AtomicLong done = new AtomicLong();
            FleetWriter writer = new FleetWriter(scenario, type);
            try (Progress ignored = display.show("Simulating flights", writer.flights(), done::get)) {
                writer.writeTables(folder.resolve("simulated-load-sheets.csv"), folder.resolve(PLANNING_TABLE));
                writer.write(
                        Home.load(folder).inbox(),
                        folder.resolve(Home.CONFIG),
                        truth,
                        folder.resolve(FLIGHT_LOG),
                        done::incrementAndGet);
            }
        }
        return Home.load(folder);
    }

    private static boolean isInUse(Path folder) throws IOException {
        if (!Files.isDirectory(folder.resolve(Home.CONFIG))) {
            return hasEntries(folder.resolve("inbox"));
        }
        Home home = Home.load(folder);
        return !home.fleet().aircraft().isEmpty()
                || hasEntries(home.inbox())
                || home.settings().database().isPostgres();
    }

    private static boolean hasEntries(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isPresent();
        }
    }
}
