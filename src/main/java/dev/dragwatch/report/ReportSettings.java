package dev.dragwatch.report;

import dev.dragwatch.input.Require;
import dev.dragwatch.report.pdf.PaperSize;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an airline chooses about its reports.
 *
 * @param export a second factor file in the fuel system's own layout, written once any of its settings is changed
 */
public record ReportSettings(PaperSize paper, Export export) {
    public static final ReportSettings DEFAULTS =
            new ReportSettings(PaperSize.A4, new Export("fuel-export.csv", ",", false, Unit.PERCENT, List.of()));

    boolean exports() {
        return !export.equals(DEFAULTS.export);
    }

    /**
     * The layout of the fuel system's file.
     *
     * @param separator one character, or {@code tab}
     * @param columns empty for the tail and its fuel bias
     */
    public record Export(String file, String separator, boolean decimalComma, Unit unit, List<ExportColumn> columns) {
        public Export {
            Require.that(
                    ReportFiles.isPlain(file), "file must be a plain name without a folder, such as fuel-export.csv");
            Require.that(
                    !ReportFiles.isTaken(file),
                    "file must not be the name of another report. Choose one such as fuel-export.csv");
            Require.that(
                    separator.matches("(?i)tab|[,;|:\t ]"),
                    "separator must be tab, or one of , ; | : or a space, in quotes");
            Require.that(
                    !(decimalComma && separator.equals(",")),
                    "decimal-comma needs another separator than the comma, such as \";\"");
            columns = List.copyOf(columns);
            Require.that(
                    columns.isEmpty() || columns.stream().anyMatch(column -> column.field() == Field.TAIL),
                    "columns needs one with the field tail");
        }

        char separatorCharacter() {
            return separator.length() == 1 ? separator.charAt(0) : '\t';
        }
    }

    /** A column of the export; without a header it takes the name that it has in drag-factors.csv. */
    public record ExportColumn(Field field, @Nullable String header) {}

    /** What a column of the export can hold. */
    public enum Field {
        TAIL,
        TYPE,
        DRAG_FACTOR,
        FUEL_FLOW_FACTOR,
        FUEL_BIAS,
        EFFECTIVE_DATE,
        FLIGHTS,
        BASIS,
        WARNING,
        CLIMB_FACTOR,
        DESCENT_FACTOR,
        HOLD_FACTOR,
        TAXI_FACTOR,
        TAXI_FUEL
    }

    /** How 2.3 % more fuel is written: as 2.3, or as 1.023. */
    public enum Unit {
        PERCENT,
        MULTIPLIER
    }
}
