package dev.dragwatch.fleet;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.input.TextSettings;
import dev.dragwatch.input.table.ColumnHeading;
import dev.dragwatch.input.table.InputTable;
import dev.dragwatch.input.table.TableColumn;
import dev.dragwatch.input.table.TableColumn.Trait;
import dev.dragwatch.input.table.TableFiles;
import dev.dragwatch.input.table.TableListener;
import dev.dragwatch.input.table.TableRow;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A row of a file in load-sheets/.
 *
 * @param tail as the file spells it. It need not be listed, since an airline's export has all its aircraft
 * @param edition of the sheets for one departure, the highest counts. It is zero where the file does not say, and negative for a preliminary one
 */
public record LoadSheet(long line, String tail, Instant departure, double zeroFuelMass, int edition) {

    private static final Pattern FINAL = Pattern.compile("(?i)(?<!\\p{L})(final|fnl|fin|f)(?!\\p{L})");
    private static final Pattern PRELIMINARY =
            Pattern.compile("(?i)(?<!\\p{L})(prelim\\p{L}*|provisional|prov|draft|estimated|prl|pre|p)(?!\\p{L})");
    private static final Pattern CANCELLED = Pattern.compile("(?i)cancell?ed|cnx|cnl|void(ed)?|superseded");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,3}");

    /** A final sheet beats a preliminary one of any number. */
    private static final int STATUS = 1000;

    private static final InputTable.Kind KIND = new InputTable.Kind(
            "load-sheets",
            InputTable.MOST_ROWS,
            "tail,departure," + MassColumn.NAME,
            List.of(
                    TableColumn.TAIL,
                    Departures.DATE_COLUMN,
                    Departures.TIME_COLUMN,
                    MassColumn.COLUMN.with(Trait.REQUIRED),
                    MassColumn.UNIT_COLUMN,
                    TableColumn.text("edition")
                            .with(Trait.EXTRA)
                            .holding(NUMBER.asPredicate())
                            .called("(loadsheet|ls)?(edition|edno|edn|ed|version|revision|rev|issue)(number|nr|no)?"),
                    TableColumn.text("status")
                            .with(Trait.EXTRA)
                            .holding(cell ->
                                    status(cell) != 0 || CANCELLED.matcher(cell).matches())
                            .called(
                                    "(loadsheet|ls|sheet)?(status|state|type|stage|edition|version)|loadsheet|finalprelim|prelimfinal")));

    /** Gives the sheets one by one. A file that is refused as a whole gives none. */
    public static void read(
            Path file, Fleet fleet, TextSettings settings, Consumer<LoadSheet> sheets, TableListener listener) {
        InputTable table = new InputTable(file, settings, KIND);
        MassColumn masses = new MassColumn();
        Function<TableRow, @Nullable AircraftType> type =
                row -> fleet.find(fleet.tailOf(row)).map(Aircraft::type).orElse(null);
        int ofFile = status(TableFiles.stem(file).replaceAll("(?i)(?<!\\p{L})(f|p|fin|pre)(?!\\p{L})", ""));
        table.read(
                row -> masses.survey(row, type.apply(row)),
                row -> {
                    if (!CANCELLED.matcher(row.get("status")).matches()) {
                        String tail = fleet.tailOf(row);
                        Instant departure = Departures.of(row, table.title());
                        TableRow.Entry mass = row.entry(MassColumn.NAME)
                                .orElseThrow(() -> row.error("'" + row.heading(MassColumn.NAME)
                                        + "' is blank. Fill it in, or delete the row."));
                        sheets.accept(new LoadSheet(
                                row.line(),
                                tail,
                                departure,
                                masses.read(row, mass, type.apply(row), ""),
                                edition(row, mass.heading(), ofFile)));
                    }
                },
                TableListener.of(listener, columns -> {
                    table.requireOneOf(Departures.DEPARTURE, Departures.DATE);
                    listener.read(columns);
                }));
    }

    private static int edition(TableRow row, ColumnHeading mass, int ofFile) {
        int stated = status(row.get("status") + " " + row.get("edition"));
        Matcher number = NUMBER.matcher(row.get("edition"));
        return STATUS * (mass.stage() == ColumnHeading.Stage.PLANNED ? -1 : stated == 0 ? ofFile : stated)
                + (number.find() ? Integer.parseInt(number.group()) : 0);
    }

    private static int status(String text) {
        return PRELIMINARY.matcher(text).find() ? -1 : FINAL.matcher(text).find() ? 1 : 0;
    }
}
