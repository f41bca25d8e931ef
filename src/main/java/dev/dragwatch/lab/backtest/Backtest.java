package dev.dragwatch.lab.backtest;

import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.history.audit.FactorAudit;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.history.store.Store;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Names;
import dev.dragwatch.job.Progress;
import dev.dragwatch.job.setup.HomeCheck;
import dev.dragwatch.lab.detection.Share;
import dev.dragwatch.report.AtomicFile;
import dev.dragwatch.report.csv.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Measures the monitor on a home's own flights, and changes nothing in the home. */
public final class Backtest {
    private static final int FEWEST_FLIGHTS = 100;

    private Backtest() {}

    /**
     * Writes the three files, and gives the findings in a few sentences.
     *
     * @param type a designator or a subfleet's name, or null for all
     */
    public static List<String> run(Home home, @Nullable String type, long seed, Path out, Progress.Display display)
            throws IOException {
        List<OwnFleet> fleets = load(home, type);
        List<Experiments> experiments = fleets.stream()
                .filter(fleet -> fleet.mostFlights() >= FEWEST_FLIGHTS)
                .map(fleet -> new Experiments(fleet, seed))
                .filter(each -> !each.onsets().isEmpty())
                .toList();
        if (experiments.isEmpty()) {
            throw new ConfigurationException("The history is too short for a backtest. It needs a tail with "
                    + FEWEST_FLIGHTS
                    + " accepted flights in its last year, at least one every other day. The most that a tail has is "
                    + fleets.stream().mapToInt(OwnFleet::mostFlights).max().orElse(0)
                    + ". Load older recordings, or try again later.");
        }
        List<BacktestResult.Tested> tested =
                experiments.stream().map(each -> test(each, display)).toList();
        BacktestResult result = new BacktestResult(
                tested,
                fleets.stream()
                        .filter(fleet ->
                                tested.stream().noneMatch(each -> each.fleet().equals(fleet)))
                        .map(fleet -> fleet.subfleet.name())
                        .toList(),
                home.settings().detection(),
                HomeCheck.unrecorded(home));
        AtomicFile.write(
                out.resolve("detection.csv"), Csv.bytes(BacktestResult.Detection.COLUMNS, result.detections()));
        AtomicFile.write(
                out.resolve("calibration.csv"), Csv.bytes(BacktestResult.Coverage.COLUMNS, result.calibrations()));
        home.settings()
                .reports()
                .paper()
                .print(new BacktestReport(result).document(home.isSimulated()), out.resolve("backtest.pdf"));
        return result.summary();
    }

    private static BacktestResult.Tested test(Experiments experiments, Progress.Display display) {
        OwnFleet fleet = experiments.fleet;
        AtomicLong days = new AtomicLong();
        PlainPass plain;
        try (Progress ignored = display.show(
                "Judging " + fleet.subfleet.designator() + " days",
                ChronoUnit.DAYS.between(fleet.flights.firstKey(), fleet.flights.lastKey()) + 1,
                days::get)) {
            plain = new PlainPass(fleet, experiments.onsets(), days::incrementAndGet);
        }
        List<Supplier<List<Experiments.Result>>> faults = experiments.faults(plain);
        List<Supplier<Share>> placebos = experiments.placebos(plain);
        AtomicLong done = new AtomicLong();
        try (Progress ignored = display.show("Planting faults", (long) faults.size() + placebos.size(), done::get)) {
            return new BacktestResult.Tested(
                    experiments,
                    plain,
                    all(faults, done).stream().flatMap(List::stream).toList(),
                    all(placebos, done).stream().reduce(Share.NONE, Share::plus),
                    MissingSignal.of(fleet));
        } finally {
            plain.dropMonitors();
        }
    }

    /** The run lock is held only for this, so the next night need not wait for the rest. */
    private static List<OwnFleet> load(Home home, @Nullable String type) throws IOException {
        List<Subfleet> chosen = home.fleet().subfleets().stream()
                .filter(each ->
                        type == null || type.equalsIgnoreCase(each.designator()) || type.equalsIgnoreCase(each.name()))
                .toList();
        if (type != null && chosen.isEmpty()) {
            throw new ConfigurationException("fleet.csv has no aircraft of the type '" + type + "'."
                    + Names.suggestion(
                            type,
                            home.fleet().subfleets().stream()
                                    .map(Subfleet::name)
                                    .toList()));
        }
        if (!home.settings().database().isPostgres() && !Files.exists(Store.h2File(home.databaseFolder()))) {
            throw new ConfigurationException(
                    "The job has not run in this home yet, so there is no history to test on. Start it with 'dragwatch run'.");
        }
        try (Database database = Database.openToRead(home.lockStore())) {
            LocalDate upTo = new FactorAudit(database).currentDate().orElse(LocalDate.EPOCH);
            return chosen.stream()
                    .map(subfleet -> new OwnFleet(home, database, subfleet, upTo))
                    .toList();
        }
    }

    /** Side by side, and in their order. */
    private static <T> List<T> all(List<Supplier<T>> runs, AtomicLong done) {
        return runs.parallelStream()
                .map(run -> {
                    T result = run.get();
                    done.incrementAndGet();
                    return result;
                })
                .toList();
    }
}
