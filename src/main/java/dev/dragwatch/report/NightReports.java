package dev.dragwatch.report;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.estimation.SegmentResult;
import dev.dragwatch.factors.Factor;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.history.LoadSheets;
import dev.dragwatch.history.StoredFlight;
import dev.dragwatch.history.audit.ChartedHistory;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Names;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TrialResult;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.csv.Csv;
import dev.dragwatch.report.fleet.FleetReport;
import dev.dragwatch.report.fleet.TypeStatistics;
import dev.dragwatch.report.pages.WebReport;
import dev.dragwatch.report.tables.EngineRow;
import dev.dragwatch.report.tables.FactorColumns;
import dev.dragwatch.report.tables.FitRow;
import dev.dragwatch.report.tables.FlightColumns;
import dev.dragwatch.report.tables.ItemRow;
import dev.dragwatch.report.tables.MonthColumns;
import dev.dragwatch.report.tables.SavingsRow;
import dev.dragwatch.report.tables.TrialColumns;
import dev.dragwatch.report.tables.TripColumns;
import dev.dragwatch.report.tables.UpkeepRow;
import dev.dragwatch.report.tables.VerdictColumns;
import dev.dragwatch.report.tables.WorkColumns;
import dev.dragwatch.report.tail.TailReport;
import dev.dragwatch.report.trial.TrialReport;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a date's report files. Each appears whole or not at all, and the same night gives the same bytes. */
public final class NightReports {
    private final ReportSettings settings;
    private final boolean warnWithoutAnchor;

    /** {@code warnWithoutAnchor} is the setting of that name. */
    public NightReports(ReportSettings settings, boolean warnWithoutAnchor) {
        this.warnWithoutAnchor = warnWithoutAnchor;
        this.settings = settings;
    }

    /** Replaces a home's web report with a night's. */
    public interface PageWriter {
        /** {@code published} are all the recommendations that there have been. */
        void write(ChartedHistory history, List<Recommendation> published, Path reportsRoot) throws IOException;
    }

    /** Writes or rewrites everything in the date's folder. The web report is left to the caller, since it must not delay the factors. */
    public PageWriter write(Night night, Path dateFolder) throws IOException {
        List<TailVerdict> tails = night.tails();
        List<TailVerdict> advised =
                tails.stream().filter(tail -> !tail.recommendations().isEmpty()).toList();
        List<TrialResult> trials = night.trials();
        removeFormerReports(
                dateFolder,
                ReportFiles.RECOMMENDATIONS,
                ReportFiles.TAIL_FOLDER,
                advised.stream().map(tail -> ReportFiles.tailPath(tail.tail())).collect(Collectors.toSet()));
        removeFormerReports(
                dateFolder,
                ReportFiles.TRIALS,
                ReportFiles.TRIAL_FOLDER,
                trials.stream()
                        .map(trial -> ReportFiles.trialPath(trial.name()))
                        .collect(Collectors.toSet()));

        writeFactors(night, dateFolder);
        writeTables(night, tails, trials, dateFolder);
        DataQuality quality = writeFlights(night, dateFolder);
        List<TypeStatistics> statistics = TypeStatistics.of(night.recentCoefficients());
        AtomicFile.write(
                dateFolder.resolve(ReportFiles.STATISTICS),
                Csv.bytes(
                        TypeStatistics.COLUMNS,
                        statistics.stream()
                                .flatMap(type -> type.rows().stream())
                                .toList()));

        settings.paper().print(FleetReport.of(night, quality), dateFolder.resolve(ReportFiles.FLEET));
        for (TailVerdict tail : advised) {
            writeTail(night, tail, dateFolder.resolve(ReportFiles.TAIL_FOLDER));
        }
        for (TrialResult trial : trials) {
            settings.paper()
                    .print(TrialReport.of(night, trial), dateFolder.resolve(ReportFiles.trialPath(trial.name())));
        }
        return (history, published, root) -> new WebReport(night, quality, history, published).write(root);
    }

    private static void writeTables(Night night, List<TailVerdict> tails, List<TrialResult> trials, Path dateFolder)
            throws IOException {
        AtomicFile.write(
                dateFolder.resolve(ReportFiles.FACTOR_CHANGES),
                Csv.bytes(FactorColumns.changes(night), night.changes()));
        AtomicFile.write(
                dateFolder.resolve(ReportFiles.TAILS),
                Csv.bytes(
                        Stream.concat(
                                        VerdictColumns.TAILS.stream(),
                                        Stream.of(Column.<TailVerdict>fixed(
                                                "extra_kg_per_hour",
                                                0,
                                                tail -> night.typeOf(tail.tail())
                                                        .orElseThrow()
                                                        .extraKgPerHour(tail))))
                                .toList(),
                        tails));
        AtomicFile.write(
                dateFolder.resolve(ReportFiles.RECOMMENDATIONS),
                Csv.bytes(
                        VerdictColumns.recommendations(
                                tail -> night.fleet().find(tail).isPresent()),
                        night.recommendations()));
        AtomicFile.write(dateFolder.resolve(ReportFiles.WORK_EFFECTS), WorkColumns.csv(night.work()));
        AtomicFile.write(
                dateFolder.resolve(ReportFiles.ANCHORS), Csv.bytes(FactorColumns.anchors(night), night.verdicts()));
        AtomicFile.write(dateFolder.resolve(ReportFiles.UPKEEP), Csv.bytes(UpkeepRow.COLUMNS, UpkeepRow.of(night)));
        AtomicFile.write(dateFolder.resolve(ReportFiles.PHASE_FACTORS), TripColumns.phaseFactors(night));
        AtomicFile.write(dateFolder.resolve(ReportFiles.PLAN_CHECK), TripColumns.planCheck(night));
        AtomicFile.write(dateFolder.resolve(ReportFiles.UNMATCHED), out -> {
            Csv<LoadSheets.Unmatched> rows = new Csv<>(FlightColumns.UNMATCHED, ',', out);
            night.unmatched().forEach(rows::add);
            rows.flush();
        });
        AtomicFile.write(dateFolder.resolve(ReportFiles.NOTICES), Csv.bytes(VerdictColumns.NOTICES, night.notices()));
        AtomicFile.write(
                dateFolder.resolve(ReportFiles.ENGINES), Csv.bytes(EngineRow.COLUMNS, EngineRow.of(night.verdicts())));
        AtomicFile.write(dateFolder.resolve(ReportFiles.KNOWN_ITEMS), Csv.bytes(ItemRow.COLUMNS, ItemRow.of(night)));
        AtomicFile.write(dateFolder.resolve(ReportFiles.TRIALS), TrialColumns.csv(trials, night.costs()));
        AtomicFile.write(dateFolder.resolve(ReportFiles.SAVINGS), Csv.bytes(SavingsRow.COLUMNS, SavingsRow.of(night)));
        AtomicFile.write(dateFolder.resolve(ReportFiles.MONTHLY), MonthColumns.csv(tails, night.date()));
        AtomicFile.write(
                dateFolder.resolve(ReportFiles.MODEL_FIT), Csv.bytes(FitRow.COLUMNS, FitRow.of(night.verdicts())));
    }

    /** Makes this night's factors the current ones, which the fuel system reads. */
    public void publish(Night night, Path reportsRoot) throws IOException {
        for (Path file : writeFactors(night, reportsRoot)) {
            AtomicFile.settle(file);
        }
    }

    /**
     * Writes one tail's PDF straight into {@code folder}, and returns it. The night's flights and coefficients are not read.
     *
     * @throws ConfigurationException when the fleet has no such tail
     */
    public Path writeTail(Night night, String tail, Path folder) throws IOException {
        List<TailVerdict> tails = night.tails();
        TailVerdict verdict = tails.stream()
                .filter(each -> Fleet.key(each.tail()).equals(Fleet.key(tail)))
                .findFirst()
                .orElseThrow(() -> new ConfigurationException("fleet.csv has no tail '" + tail + "'."
                        + Names.suggestion(
                                tail, tails.stream().map(TailVerdict::tail).toList())));
        return writeTail(night, verdict, folder);
    }

    private Path writeTail(Night night, TailVerdict tail, Path folder) throws IOException {
        Path file = folder.resolve(ReportFiles.tailPdf(tail.tail()));
        settings.paper().print(TailReport.of(night, tail), file);
        return file;
    }

    /** Gives the files written. */
    private List<Path> writeFactors(Night night, Path folder) throws IOException {
        List<TailVerdict> tails = night.tails().stream()
                .map(tail -> warnWithoutAnchor
                                && night.typeOf(tail.tail()).orElseThrow().isRelative()
                        ? withoutAnchor(tail)
                        : tail)
                .toList();
        Map<Path, byte[]> files = new LinkedHashMap<>(
                Map.of(folder.resolve(ReportFiles.FACTORS), Csv.bytes(FactorColumns.FACTORS, tails)));
        ReportSettings.Export layout = settings.export();
        if (settings.exports()) {
            files.put(
                    folder.resolve(layout.file()),
                    Csv.bytes(FactorColumns.export(layout), layout.separatorCharacter(), tails));
        }
        AtomicFile.removeLeftovers(folder);
        for (Map.Entry<Path, byte[]> file : files.entrySet()) {
            AtomicFile.write(file.getKey(), file.getValue());
        }
        return List.copyOf(files.keySet());
    }

    private static TailVerdict withoutAnchor(TailVerdict tail) {
        Factor factor = tail.factor();
        String warning = factor.warning() + " No anchor: this factor is relative, and not fit to import.";
        // An override is on the planning model's scale.
        return factor.basis() == Factor.Basis.OVERRIDE
                ? tail
                : tail.with(
                        tail.recommendations(),
                        factor.as(factor.basis(), factor.effective(), warning.strip(), factor.evidence()));
    }

    private static DataQuality writeFlights(Night night, Path folder) throws IOException {
        DataQuality quality = new DataQuality();
        AtomicFile.write(
                folder.resolve(ReportFiles.FLIGHTS),
                flightBytes -> AtomicFile.write(folder.resolve(ReportFiles.SEGMENTS), segmentBytes -> {
                    Csv<StoredFlight> flights = new Csv<>(FlightColumns.FLIGHTS, ',', flightBytes);
                    Csv<FlightColumns.SegmentRow> segments = new Csv<>(FlightColumns.SEGMENTS, ',', segmentBytes);
                    for (StoredFlight flight : night.flights()) {
                        quality.add(flight);
                        flights.add(flight);
                        for (SegmentResult segment : flight.result().segments()) {
                            segments.add(new FlightColumns.SegmentRow(flight, segment));
                        }
                    }
                    flights.flush();
                    segments.flush();
                }));
        return quality;
    }

    /**
     * The former {@code table} names the PDFs that runs have left in a folder, so a person's own files there are safe. That holds after a
     * kill too, because the table is rewritten after this and before any new PDF.
     */
    private static void removeFormerReports(Path dateFolder, String table, String folder, Set<String> wanted)
            throws IOException {
        AtomicFile.removeLeftovers(dateFolder.resolve(folder));
        Path list = dateFolder.resolve(table);
        if (Files.isRegularFile(list)) {
            String former = new String(Files.readAllBytes(list), StandardCharsets.UTF_8);
            AtomicFile.remove(
                    dateFolder.resolve(folder),
                    name -> name.endsWith(".pdf")
                            && !wanted.contains(folder + "/" + name)
                            && former.contains(folder + "/" + name));
        }
    }
}
