package dev.dragwatch.factors.planning;

import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.TextSettings;
import dev.dragwatch.input.table.InputTable;
import dev.dragwatch.input.table.TableColumn;
import dev.dragwatch.input.table.TableColumn.Trait;
import dev.dragwatch.input.table.TableListener;
import dev.dragwatch.input.table.TableRow;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a planning table that has a row for each point. Its title may give a Mach number or a temperature that all rows share. */
final class PlanningRows {

    static final TableColumn MASS =
            TableColumn.number("mass_kg").called("(gross|aircraft|ac|cruise)?(mass|weight|wt|wgt)|gwt?|auw");
    static final TableColumn LEVEL = TableColumn.number("altitude_ft")
            .called("(pressure|press|cruise)?(altitude|alt)|palt|height")
            .called("(flight|cruise)?level|fl");
    static final TableColumn MACH = TableColumn.number("mach").called("mach(number|no)?|m|mn");
    static final TableColumn ISA = TableColumn.number("isa_deviation_k")
            .called(
                    "(d|delta|\u03b4)?isa(dev|deviation|delta|offset)?|(temp|temperature)(dev|deviation)(fromisa)?|dt|deltat")
            .called("sat|oat|(static|outside)?(air)?temp(erature)?");

    private static final TableColumn FLOW = TableColumn.number("fuel_flow_kg_h")
            .called("(total)?(fuelflow|ff|wf|fuelburn|fuelrate|fuelconsumption|flow|fuel|burn)|(kg|lb)s?(per)?hr?|pph");

    private static final InputTable.Kind KIND = InputTable.Kind.of(
            "planning",
            InputTable.MOST_ROWS,
            MASS.with(Trait.REQUIRED),
            LEVEL.with(Trait.REQUIRED),
            MACH,
            ISA,
            FLOW.with(Trait.REQUIRED));

    private static final Pattern LABELS =
            Pattern.compile("(?i)^(isa|fl?|m)\\h*|\\h*(\u00b0? ?[ck]|ft|m|kgs?|lbs?|t)$|(?<=[-+\u2212\u2013])\\h+");

    /** No table's mean deviation from ISA is colder than this, and no cruise is warmer. */
    private static final double COLDEST_DEVIATION = -25;

    private final InputTable table;

    /** The cells that show the decimal mark. */
    private final Set<String> decimals = new HashSet<>();

    private final DoubleSummaryStatistics temperatures = new DoubleSummaryStatistics();
    private final List<PlanningPage.Point> points = new ArrayList<>();
    private @Nullable TableRow first;
    private Caption title = new Caption("");
    private DecimalMark mark = DecimalMark.POINT;
    private boolean absolute;

    private PlanningRows(InputTable table) {
        this.table = table;
    }

    /** Empty where it has no rows. */
    static Optional<PlanningPage> read(Path file, TextSettings settings, TableListener listener) {
        PlanningRows rows = new PlanningRows(new InputTable(file, settings, KIND));
        if (!rows.table.read(rows::survey, rows::add, listener.strict())) {
            throw rows.table.noHeader();
        }
        return Optional.ofNullable(rows.first)
                .map(row -> new PlanningPage(
                        rows.title,
                        caption(row, MASS),
                        caption(row, LEVEL),
                        caption(row, FLOW),
                        rows.points,
                        rows.table::error));
    }

    /** Without the words around it. NaN if it is no number. "ISA" alone is zero. */
    static double number(String cell, DecimalMark mark) {
        double plain = mark.parse(cell);
        return !Double.isNaN(plain) ? plain : cell.equalsIgnoreCase("ISA") ? 0 : mark.parse(bare(cell));
    }

    static String bare(String cell) {
        return LABELS.matcher(cell).replaceAll("").replace('\u2013', '-');
    }

    private void survey(TableRow row) {
        if (decimals.size() < 1000) {
            (row.has(MACH.name()) ? Stream.of(MACH) : Stream.of(MASS, FLOW))
                    .forEach(column -> decimals.add(bare(row.get(column.name()))));
        }
        DoubleStream.of(number(row.get(ISA.name()), DecimalMark.POINT), number(row.get(ISA.name()), DecimalMark.COMMA))
                .filter(Double::isFinite)
                .min()
                .ifPresent(temperatures);
    }

    private void add(TableRow row) {
        if (PlanningPage.isGap(row.get(FLOW.name()))) {
            return;
        }
        if (first == null) {
            first = row;
            title = new Caption(table.title());
            mark = DecimalMark.of(decimals.stream());
            absolute = Names.key(row.heading(ISA.name())).matches(".*(sat|oat|static|outside).*")
                    || temperatures.getAverage() < COLDEST_DEVIATION;
        }
        points.add(new PlanningPage.Point(
                row.line(),
                number(row, MASS),
                number(row, LEVEL),
                numberOr(row, MACH, title::machNumbers),
                numberOr(row, ISA, title::isaDeviations),
                absolute,
                number(row, FLOW)));
    }

    private double numberOr(TableRow row, TableColumn column, Supplier<double[]> inTitle) {
        if (!row.has(column.name()) && inTitle.get().length == 1) {
            return inTitle.get()[0];
        }
        table.requireOneOf(column.name());
        return number(row, column);
    }

    private double number(TableRow row, TableColumn column) {
        double number = number(row.require(column.name()), mark);
        if (Double.isNaN(number)) {
            throw row.error(row.heading(column.name()) + " is '" + row.get(column.name()) + "', but must be a number.");
        }
        return number;
    }

    /** A heading's words may be run together, or its unit may stand below it. */
    private static Caption caption(TableRow row, TableColumn column) {
        return new Caption(row.entries(column.name()).stream()
                .limit(1)
                .map(TableRow.Entry::heading)
                .map(heading -> heading.text() + " (" + heading.unit().replaceFirst("(kg|lb|t)(h|hr)", "$1/$2 ") + ")")
                .collect(Collectors.joining()));
    }
}
