package dev.dragwatch.report;

import dev.dragwatch.estimation.SegmentResult;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.history.LoadSheets;
import dev.dragwatch.history.StoredFlight;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Names;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.report.csv.Csv;
import dev.dragwatch.report.fleet.DataQuality;
import dev.dragwatch.report.fleet.FleetReport;
import dev.dragwatch.report.fleet.TypeStatistics;
import dev.dragwatch.report.tables.FactorColumns;
import dev.dragwatch.report.tables.FlightColumns;
import dev.dragwatch.report.tables.VerdictColumns;
import dev.dragwatch.report.tables.WorkColumns;
import dev.dragwatch.report.tail.TailReport;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a date's report files. Each appears whole or not at all, and the same night gives the same bytes. */
public final class NightReports {
    private final ReportSettings settings;

    public NightReports(ReportSettings settings) {
        this.settings = settings;
    }

    /** Writes or rewrites everything in the date's folder. */
    public void write(Night night, Path dateFolder) throws IOException {
        List<TailVerdict> tails = night.tails();
        List<TailVerdict> advised =
                tails.stream().filter(tail -> !tail.recommendations().isEmpty()).toList();
        AtomicFile.removeLeftovers(dateFolder.resolve(ReportFiles.TAIL_FOLDER));
        removeFormerTailReports(dateFolder, advised);

        writeFactors(tails, dateFolder);
        AtomicFile.write(
                dateFolder.resolve(ReportFiles.FACTOR_CHANGES),
                Csv.bytes(FactorColumns.changes(night), night.changes()));
        AtomicFile.write(dateFolder.resolve(ReportFiles.TAILS), Csv.bytes(VerdictColumns.TAILS, tails));
        AtomicFile.write(
                dateFolder.resolve(ReportFiles.RECOMMENDATIONS),
                Csv.bytes(
                        VerdictColumns.recommendations(
                                tail -> night.fleet().find(tail).isPresent()),
                        night.recommendations()));
        AtomicFile.write(dateFolder.resolve(ReportFiles.WORK_EFFECTS), WorkColumns.csv(night.work()));
        AtomicFile.write(dateFolder.resolve(ReportFiles.ANCHORS), Csv.bytes(FactorColumns.ANCHORS, night.verdicts()));
        AtomicFile.write(dateFolder.resolve(ReportFiles.UNMATCHED), out -> {
            Csv<LoadSheets.Unmatched> rows = new Csv<>(FlightColumns.UNMATCHED, ',', out);
            night.unmatched().forEach(rows::add);
            rows.flush();
        });
        AtomicFile.write(dateFolder.resolve(ReportFiles.NOTICES), Csv.bytes(VerdictColumns.NOTICES, night.notices()));
        DataQuality quality = writeFlights(night, dateFolder);
        List<TypeStatistics> statistics = TypeStatistics.of(night.recentCoefficients());
        AtomicFile.write(
                dateFolder.resolve(ReportFiles.STATISTICS),
                Csv.bytes(
                        TypeStatistics.COLUMNS,
                        statistics.stream()
                                .flatMap(type -> type.rows().stream())
                                .toList()));

        AtomicFile.write(
                dateFolder.resolve(ReportFiles.FLEET),
                FleetReport.of(settings.paper(), night, quality, statistics)::save);
        for (TailVerdict tail : advised) {
            writeTail(night, tail, dateFolder.resolve(ReportFiles.TAIL_FOLDER));
        }
    }

    /** Makes this night's factors the current ones, which the fuel system reads. */
    public void publish(Night night, Path reportsRoot) throws IOException {
        for (Path file : writeFactors(night.tails(), reportsRoot)) {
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
        AtomicFile.write(file, TailReport.of(settings.paper(), night, tail)::save);
        return file;
    }

    /** Gives the files written. */
    private List<Path> writeFactors(List<TailVerdict> tails, Path folder) throws IOException {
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
     * The former recommendations.csv names the PDFs that runs have left, so a person's own files in the folder are safe.
     * That holds after a kill too, because it is rewritten after this and before any new PDF.
     */
    private static void removeFormerTailReports(Path dateFolder, List<TailVerdict> advised) throws IOException {
        Path list = dateFolder.resolve(ReportFiles.RECOMMENDATIONS);
        if (Files.isRegularFile(list)) {
            String former = new String(Files.readAllBytes(list), StandardCharsets.UTF_8);
            Set<String> wanted = advised.stream()
                    .map(tail -> ReportFiles.tailPdf(tail.tail()))
                    .collect(Collectors.toSet());
            AtomicFile.remove(
                    dateFolder.resolve(ReportFiles.TAIL_FOLDER),
                    name -> name.endsWith(".pdf")
                            && !wanted.contains(name)
                            && former.contains(ReportFiles.TAIL_FOLDER + "/" + name));
        }
    }
}
