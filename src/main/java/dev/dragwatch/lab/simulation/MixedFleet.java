package dev.dragwatch.lab.simulation;

import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.home.Home;
import dev.dragwatch.job.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** A small airline whose A320s and ATR 72s send recordings, and whose 737s send only cruise reports. One tail of each type has a fault. */
public final class MixedFleet {
    /** The tails of one type, which have these letters before their numbers. */
    public record Group(String prefix, Scenario scenario, boolean onReports) {
        public List<String> planted() {
            return scenario.faults().stream()
                    .map(fault -> named(fault.describe(scenario.firstDay())))
                    .toList();
        }

        String named(String text) {
            return text.replaceFirst("\\p{L}+", prefix);
        }
    }

    public static final List<Group> GROUPS = List.of(
            group("XA", "A320", 2, false, new Fault(2, Fault.Kind.DRAG_STEP, 3, 11, 0)),
            group("XB", "B738", 4, true, new Fault(3, Fault.Kind.DRAG_STEP, 3, 9, 0)),
            group("XT", "AT76", 2, false, new Fault(4, Fault.Kind.ONE_ENGINE, 3.5, 12, 0)));

    private MixedFleet() {}

    /** Only what the aircraft send. */
    public static void write(Path folder, Progress.Display display) throws IOException {
        Files.createDirectories(folder);
        AtomicLong done = new AtomicLong();
        long recordings = GROUPS.stream()
                .filter(group -> !group.onReports)
                .mapToLong(group -> group.scenario.flights())
                .sum();
        try (Progress ignored = display.show("Simulating flights", recordings, done::get)) {
            for (Group group : GROUPS) {
                FleetWriter writer = new FleetWriter(
                        group.scenario,
                        AircraftTypes.builtIn()
                                .find(group.scenario.designator())
                                .orElseThrow());
                if (group.onReports) {
                    writer.writeReports(folder.resolve("cruise-reports.csv"), group::named);
                } else {
                    writer.writeRecordings(folder, group::named, done::incrementAndGet);
                }
            }
        }
    }

    /** Gives the tails of a home that was drafted from those files their types. */
    public static void fillIn(Path home) throws IOException {
        Path file = home.resolve(Home.CONFIG).resolve("fleet.csv");
        String fleet = Files.readString(file);
        for (Group group : GROUPS) {
            fleet = fleet.replaceAll("(?m)^(" + group.prefix + "-\\d+,)", "$1" + group.scenario.designator());
        }
        Files.writeString(file, fleet);
        Files.writeString(home.resolve(Home.SIMULATED), "A mixed fleet");
    }

    private static Group group(String prefix, String designator, int flightsPerDay, boolean onReports, Fault fault) {
        return new Group(
                prefix,
                new Scenario(
                        designator,
                        5,
                        LocalDate.of(2026, 4, 30),
                        16,
                        flightsPerDay,
                        45,
                        0,
                        prefix.hashCode(),
                        List.of(fault),
                        World.AIRLINE.with(World.Size.STATIONS, 2)),
                onReports);
    }
}
