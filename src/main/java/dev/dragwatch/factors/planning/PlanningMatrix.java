package dev.dragwatch.factors.planning;

import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.TextSettings;
import dev.dragwatch.input.table.PrintedRow;
import dev.dragwatch.input.table.TableColumn;
import dev.dragwatch.input.table.TableListener;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** Reads a planning table as manuals print it: pages of weight by level, either way round, each under a title with its Mach number, temperature and units. */
final class PlanningMatrix {

    private static final Pattern LEVEL = Pattern.compile("(?i)fl? ?\\d{2,3}");

    /** One page's header. Its first {@code lead} cells name what each row has, and the others are the columns' values. */
    private record Header(PrintedRow row, int lead, Caption title) {}

    private final List<PlanningPage> pages = new ArrayList<>();
    private final DecimalMark mark;

    /** A page's title may leave out what the one before has said. */
    private double mach = Double.NaN;

    private double isaDeviation = Double.NaN;
    private String titles = "";

    private PlanningMatrix(DecimalMark mark) {
        this.mark = mark;
    }

    static boolean isOne(Path file, TextSettings settings) {
        return PrintedRow.beginsWith(file, settings, PlanningMatrix::isLabel, row -> lead(row) > 0);
    }

    static List<PlanningPage> read(Path file, TextSettings settings, TableListener listener) {
        List<PrintedRow> rows = PrintedRow.read(file, settings, PlanningMatrix::isLabel);
        PlanningMatrix matrix = new PlanningMatrix(DecimalMark.of(rows.stream().flatMap(row -> row.cells().stream())));
        Header header = null;
        List<PrintedRow> body = new ArrayList<>();
        StringJoiner title = new StringJoiner("\n");
        for (PrintedRow row : rows) {
            int lead = lead(row);
            if (lead > 0) {
                matrix.add(header, body);
                header = new Header(
                        row,
                        lead,
                        new Caption(title + "\n" + String.join(" ", row.cells().subList(0, lead))));
                body.clear();
                title = new StringJoiner("\n");
            } else if (header != null
                    && row.cells().stream().filter(PlanningMatrix::isNumber).count() > (isNumber(row.cell(0)) ? 0 : 1)
                    && !isTitle(row)) {
                body.add(row);
            } else {
                title.add(String.join(" ", row.cells()));
            }
        }
        matrix.add(header, body);
        listener.read(new TableListener.Columns(
                file + ": "
                        + matrix.pages.stream()
                                .map(page -> page.points().get(0))
                                .map(point -> String.format(
                                        Locale.ROOT, "Mach %.3f at ISA %+.0f", point.mach(), point.temperature()))
                                .collect(Collectors.joining("; ", "weight by level, in pages that begin with ", ".")),
                List.of()));
        return matrix.pages;
    }

    /** Its conditions may stand in cells of their own. */
    private static boolean isTitle(PrintedRow row) {
        return row.line() == 0
                || (row.cell(0).matches("(?i)(cruise|isa|m).*")
                        && row.cells().stream().filter(PlanningMatrix::isNumber).count() < 3);
    }

    private static boolean isLabel(String cell) {
        return LEVEL.matcher(cell).matches()
                || cell.matches("(?i)\\(?(1000 ?)?(t|kg|lbs?)\\)?")
                || (cell.length() < 40
                        && !cell.matches(".*[;\t|].*")
                        && (names(cell, PlanningRows.MASS) || names(cell, PlanningRows.LEVEL)));
    }

    /** Of a corner such as "Weight \\ FL", the first part counts. */
    private static boolean names(String cell, TableColumn column) {
        return column.isCalled(cell) || column.isCalled(cell.split("[\\\\/(\\[]", -1)[0]);
    }

    private static boolean isNumber(String cell) {
        return !Double.isNaN(anyNumber(cell));
    }

    private static double anyNumber(String cell) {
        return PlanningRows.number(cell, DecimalMark.of(Stream.of(PlanningRows.bare(cell))));
    }

    /** Zero for a row that is no header. A header has labels, and then two or more levels or weights that rise or fall. */
    private static int lead(PrintedRow row) {
        List<String> cells = row.cells();
        int lead = (int) cells.stream()
                .takeWhile(cell -> !isNumber(cell) || PlanningRows.ISA.isCalled(cell))
                .count();
        double[] values = cells.stream()
                .skip(lead)
                .filter(cell -> !cell.isEmpty())
                .mapToDouble(PlanningMatrix::anyNumber)
                .toArray();
        boolean labelled = cells.stream().limit(lead).anyMatch(PlanningMatrix::isLabel)
                || (values.length > 0
                        && cells.stream().limit(lead).allMatch(String::isEmpty)
                        && (LEVEL.matcher(cells.get(lead)).matches()
                                || DoubleStream.of(values)
                                        .allMatch(value -> (value % 10 == 0 && value <= 450) || value % 1000 == 0)));
        return labelled
                        && values.length > 1
                        && DoubleStream.of(values).allMatch(Double::isFinite)
                        && (MathArrays.isMonotonic(values, MathArrays.OrderDirection.INCREASING, true)
                                || MathArrays.isMonotonic(values, MathArrays.OrderDirection.DECREASING, true))
                ? lead
                : 0;
    }

    private void add(@Nullable Header header, List<PrintedRow> body) {
        if (header == null) {
            return;
        }
        PrintedRow top = header.row;
        int machAt = find(header, PlanningRows.MACH);
        int isaAt = find(header, PlanningRows.ISA);
        int key = IntStream.range(0, header.lead)
                .filter(i -> i != machAt && i != isaAt && body.stream().anyMatch(row -> isNumber(row.cell(i))))
                .findFirst()
                .orElse(0);
        boolean byLevel = !LEVEL.matcher(top.cell(header.lead)).matches()
                && (names(top.cell(key), PlanningRows.LEVEL)
                        || body.stream()
                                .anyMatch(row -> LEVEL.matcher(row.cell(key)).matches()));
        mach = machAt >= 0 ? Double.NaN : only(header.title.machNumbers(), mach, top, "Mach number, such as M.78");
        isaDeviation = isaAt >= 0
                ? Double.NaN
                : only(header.title.isaDeviations(), isaDeviation, top, "temperature, such as ISA or ISA+10");
        List<PlanningPage.Point> points = new ArrayList<>();
        for (PrintedRow row : body) {
            double own = number(row, key);
            for (int i = header.lead; i < row.cells().size(); i++) {
                if (!PlanningPage.isGap(row.cell(i))) {
                    if (top.cell(i).isEmpty()) {
                        throw row.error("the row has more cells than the header. Give each flow a level.");
                    }
                    double shared = number(top, i);
                    points.add(new PlanningPage.Point(
                            row.line(),
                            byLevel ? shared : own,
                            byLevel ? own : shared,
                            machAt < 0 ? mach : number(row, machAt),
                            isaAt < 0 ? isaDeviation : number(row, isaAt),
                            false,
                            number(row, i)));
                }
            }
        }
        titles = header.title.text() + "\n" + titles;
        Caption down = new Caption(top.cell(key));
        Caption across = new Caption(top.cell(header.lead));
        if (!points.isEmpty()) {
            pages.add(new PlanningPage(
                    new Caption(titles),
                    byLevel ? across : down,
                    byLevel ? down : across,
                    header.title,
                    points,
                    (line, problem) -> new ConfigurationException(top.page() + line + ": " + problem)));
        }
    }

    private static int find(Header header, TableColumn column) {
        return IntStream.range(0, header.lead)
                .filter(i -> column.isCalled(header.row.cell(i)))
                .findFirst()
                .orElse(-1);
    }

    private static double only(double[] stated, double before, PrintedRow header, String what) {
        if (stated.length > 1 || (stated.length == 0 && Double.isNaN(before))) {
            throw header.error(
                    "the title above this page must give one " + what + ". Write it as in: CRUISE M.78 ISA KG/H/ENG");
        }
        return stated.length == 0 ? before : stated[0];
    }

    private double number(PrintedRow row, int index) {
        double number = PlanningRows.number(row.cell(index), mark);
        if (Double.isNaN(number)) {
            throw row.error(
                    "cell " + (index + 1) + " is '" + row.cell(index)
                            + "', but must be a number. Keep one line of fuel flows for each weight, and leave out those of N1, speed or range.");
        }
        return number;
    }
}
