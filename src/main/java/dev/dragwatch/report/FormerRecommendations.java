package dev.dragwatch.report;

import dev.dragwatch.advice.FindingSubject;
import dev.dragwatch.advice.Handling;
import dev.dragwatch.advice.Inspection;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Recommendation.Cause;
import dev.dragwatch.advice.Register;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.TextSettings;
import dev.dragwatch.input.table.InputTable;
import dev.dragwatch.input.table.TableColumn;
import dev.dragwatch.input.table.TableRow;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.FaultMode.Kind;
import dev.dragwatch.report.csv.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the latest recommendations.csv back, for a database that holds none: version 1.0.0 stored them nowhere else. */
public final class FormerRecommendations {
    private static final InputTable.Kind KIND = InputTable.Kind.of(
            "recommendations",
            InputTable.MOST_ROWS,
            Stream.of(
                            Stream.of("id", "tail", "status", "cause", "priority")
                                    .map(name -> TableColumn.text(name).with(TableColumn.Trait.REQUIRED)),
                            Stream.of(
                                    TableColumn.date("raised_date").with(TableColumn.Trait.REQUIRED),
                                    TableColumn.date("onset_date"),
                                    TableColumn.date("ended_date")),
                            Stream.of(
                                            "pattern",
                                            "engines",
                                            "sensor",
                                            "action",
                                            "ata",
                                            "evidence",
                                            "change_pct",
                                            "change_low_pct",
                                            "change_high_pct",
                                            "recovery_pct",
                                            "recovery_low_pct",
                                            "recovery_high_pct")
                                    .map(TableColumn::text))
                    .flatMap(columns -> columns)
                    .toArray(TableColumn[]::new));

    private FormerRecommendations() {}

    /** Of the date that was last published, or failing that of the latest folder. */
    public static List<Register.Entry> read(
            Path reportsRoot,
            Optional<LocalDate> published,
            TextSettings settings,
            Consumer<ConfigurationException> skipped)
            throws IOException {
        List<LocalDate> dates = dates(reportsRoot);
        if (dates.isEmpty()) {
            return List.of();
        }
        LocalDate date = published.filter(dates::contains).orElse(dates.get(dates.size() - 1));
        try {
            return new InputTable(file(reportsRoot, date.toString()), settings, KIND)
                    .readAll(
                            row -> {
                                Recommendation finding = finding(row);
                                return new Register.Entry(date, finding, finding.raised(), true, "", "");
                            },
                            skipped::accept);
        } catch (ConfigurationException damaged) {
            skipped.accept(new ConfigurationException(
                    file(reportsRoot, date.toString())
                            + " is not as DragWatch wrote it, so its ids could not be kept. Compare it with tonight's, and delete it.",
                    damaged));
            return List.of();
        }
    }

    private static List<LocalDate> dates(Path reportsRoot) throws IOException {
        if (!Files.isDirectory(reportsRoot)) {
            return List.of();
        }
        try (Stream<Path> folders = Files.list(reportsRoot)) {
            return folders.map(folder -> String.valueOf(folder.getFileName()))
                    .filter(name -> Files.isRegularFile(file(reportsRoot, name)))
                    .flatMap(FormerRecommendations::dateOf)
                    .sorted()
                    .toList();
        }
    }

    private static Stream<LocalDate> dateOf(String folder) {
        try {
            return Stream.of(LocalDate.parse(folder));
        } catch (DateTimeParseException someonesOwn) {
            return Stream.empty();
        }
    }

    private static Path file(Path reportsRoot, String date) {
        return reportsRoot.resolve(date).resolve(ReportFiles.RECOMMENDATIONS);
    }

    private static Recommendation finding(TableRow row) {
        if (!row.get("id").matches(".*-\\d{1,6}") || !row.get("engines").matches("([1-4] ?)*")) {
            throw row.error("the row is not as DragWatch wrote it, so its id could not be kept.");
        }
        Kind sensor = row.get("sensor").isEmpty() ? null : row.choice("sensor", Kind.class);
        Kind kind = switch (row.choice("cause", Cause.class)) {
            case AIRFRAME -> Kind.AIRFRAME;
            case ENGINE -> Kind.ENGINE;
            case UNDETERMINED -> Kind.FUEL;
            case SENSOR -> row.choice("sensor", Kind.class);
        };

        Recommendation.Status status = row.choice("status", Recommendation.Status.class);
        String action = Csv.text(row.get("action"));
        return new Recommendation(
                Csv.text(row.get("id")),
                Csv.text(row.require("tail")),
                status,
                null,
                FindingSubject.of(FaultMode.of(kind)),
                row.get("engines")
                        .chars()
                        .filter(Character::isDigit)
                        .mapToObj(digit -> digit - '0')
                        .toList(),
                sensor,
                row.get("pattern").isEmpty() ? null : row.choice("pattern", ChangePattern.class),
                row.choice("priority", Recommendation.Priority.class),
                row.get("onset_date").isEmpty() ? null : row.day("onset_date"),
                row.day("raised_date"),
                status.isActive() ? null : row.day("ended_date"),
                estimate(row, "change"),
                estimate(row, "recovery"),
                null,
                false,
                action,
                action.isBlank()
                        ? List.of()
                        : List.of(new Inspection(action, List.of(row.get("ata").split(" ", -1)))),
                row.get("evidence"),
                "",
                Handling.NONE,
                null,
                "");
    }

    private static @Nullable Estimate estimate(TableRow row, String name) {
        List<String> cells = Stream.of("_pct", "_low_pct", "_high_pct")
                .map(end -> row.get(name + end))
                .toList();
        double[] values = cells.stream()
                .mapToDouble(DecimalMark.of(cells.stream())::parse)
                .toArray();
        return Arrays.stream(values).allMatch(Double::isFinite) ? new Estimate(values[0], values[1], values[2]) : null;
    }
}
