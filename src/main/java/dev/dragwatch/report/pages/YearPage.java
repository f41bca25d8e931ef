package dev.dragwatch.report.pages;

import dev.dragwatch.advice.Closure;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Savings;
import dev.dragwatch.monitor.TailMonth;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.content.Axis;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Marks;
import dev.dragwatch.report.content.Pen;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.fleet.SavingsSection;
import dev.dragwatch.report.text.Numbers;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The last twelve months on one page, for a manager. {@code findings} are all that there have been. */
record YearPage(Night night, List<Recommendation> findings) {
    private static final int MONTHS = 12;

    /** More would not fit a printed page. */
    private static final int MOST_OPEN = 5;

    private static final List<Pen> PENS = List.of(Pen.MAIN, Pen.DASHED, Pen.DOTTED, Pen.ALERT);

    void addTo(Document document) {
        YearMonth last = YearMonth.from(night.date());
        YearMonth first = last.minusMonths(MONTHS - 1L);
        List<Savings> months = night.savings().stream()
                .filter(month -> !month.month().isBefore(first))
                .toList();
        if (months.isEmpty()) {
            document.add(Text.body("No flight has been accepted in the last twelve months."));
            return;
        }
        List<Recommendation> open = findings.stream()
                .filter(finding -> finding.costsFuel() && (finding.status().isActive() || finding.stillBurning()))
                .sorted(Comparator.comparingDouble(finding -> -yearly(finding).fuelKg()))
                .toList();
        List<Recommendation> raised = findings.stream()
                .filter(finding -> !finding.raised().isBefore(first.atDay(1)))
                .toList();
        document.add(Text.of(
                "From " + months.get(0).month() + " to " + night.date() + ", " + Numbers.count(raised.size(), "finding")
                        + (raised.size() == 1 ? " was" : " were") + " raised.",
                Style.LEAD));
        document.add(Block.beside(
                8,
                tile(
                        "Saved by verified work",
                        List.of(night.costs()
                                .of(months.stream()
                                        .mapToDouble(Savings::savedKg)
                                        .sum())),
                        Ink.GOOD),
                tile(
                        "Lost while findings were open",
                        List.of(night.costs()
                                .of(months.stream().mapToDouble(Savings::openKg).sum())),
                        Ink.NAVY),
                tile(
                        "Still open, for each further year",
                        open.stream().map(YearPage::yearly).toList(),
                        open.isEmpty() ? Ink.NAVY : Ink.ALERT)));
        trend(document, months);
        outcomes(document, raised);
        if (!open.isEmpty()) {
            stillOpen(document, open);
        }
    }

    private static Recommendation.YearlyCost yearly(Recommendation finding) {
        return Objects.requireNonNull(finding.yearly());
    }

    private Block tile(String label, List<Recommendation.YearlyCost> costs, Ink ink) {
        return Marks.tile(
                label,
                Phrases.total(
                        costs, Recommendation.YearlyCost::cost, night.costs().currency()),
                Phrases.total(costs, Recommendation.YearlyCost::fuelKg, "kg of fuel\n")
                        + Phrases.total(costs, Recommendation.YearlyCost::co2Kg, "kg of CO2"),
                ink);
    }

    private void trend(Document document, List<Savings> months) {
        Chart chart = new Chart("Each type's fuel, % from its baseline", 80)
                .across(Axis.categories(
                        months.stream().map(month -> month.month().toString()).toList()))
                .including(-0.5, 0.5);
        double[] places = IntStream.range(0, months.size()).asDoubleStream().toArray();
        List<String> changes = new ArrayList<>();
        for (TypeVerdict type : night.verdicts()) {
            double[] means = months.stream()
                    .mapToDouble(month -> type.tails().stream()
                            .flatMap(tail -> tail.months().stream())
                            .filter(own -> own.month().equals(month.month()))
                            .mapToDouble(TailMonth::fuelPct)
                            .average()
                            .orElse(Double.NaN))
                    .toArray();
            double[] known = Arrays.stream(means).filter(Double::isFinite).toArray();
            if (known.length > 0) {
                Pen pen = PENS.get(changes.size() % PENS.size());
                chart.line(type.subfleet().name(), pen, places, means).dots("", pen.ink(), 4, places, means);
                changes.add("The " + type.subfleet().name()
                        + (known.length == 1 ? " is at " : " went from " + Phrases.percent(known[0]) + " to ")
                        + Phrases.percent(known[known.length - 1]) + ".");
            }
        }
        document.heading(
                        "The fleet's trend",
                        "The mean of the tails in each month, with wear, seasons and faults. "
                                + String.join(" ", changes))
                .grid(2, List.of(chart, SavingsSection.chart(months)));
    }

    private static void outcomes(Document document, List<Recommendation> raised) {
        Table table = new Table(
                Table.left("Cause", 100),
                Table.right("Raised", 60),
                Table.right("Repair verified", 60),
                Table.right("No fault found", 60),
                Table.right("Closed otherwise", 60),
                Table.right("Still active", 60));
        raised.stream()
                .collect(Collectors.groupingBy(Recommendation::cause, TreeMap::new, Collectors.toList()))
                .forEach((cause, alike) -> {
                    Function<Predicate<Recommendation>, String> count =
                            which -> String.valueOf(alike.stream().filter(which).count());
                    table.row(
                            cause == Recommendation.Cause.SENSOR ? "Sensor or weight" : Phrases.of(cause),
                            count.apply(finding -> true),
                            count.apply(finding -> finding.status() == Recommendation.Status.VERIFIED),
                            count.apply(finding -> finding.closure() == Closure.NO_FAULT_FOUND),
                            count.apply(finding -> finding.status() == Recommendation.Status.CLOSED
                                    && finding.closure() != Closure.NO_FAULT_FOUND),
                            count.apply(finding -> finding.status().isActive()));
                });
        if (table.size() > 0) {
            document.heading("Findings").add(table);
        }
    }

    private static void stillOpen(Document document, List<Recommendation> open) {
        Table table = new Table(
                Table.left("Tail", 70),
                Table.left("Finding", 150),
                Table.left("Raised", 60),
                Table.right("Fuel a year", 70),
                Table.right("Cost a year", 70),
                Table.right("CO2 a year", 70));
        open.stream()
                .limit(MOST_OPEN)
                .forEach(finding -> table.row(
                        Phrases.tail(finding.tail()),
                        Text.cell(Phrases.finding(finding)),
                        Text.cell(finding.raised().toString()),
                        Text.figure(Phrases.yearly(yearly(finding).fuelKg(), "kg")),
                        Text.strongFigure(Phrases.yearly(
                                yearly(finding).cost(), yearly(finding).currency())),
                        Text.figure(Phrases.yearly(yearly(finding).co2Kg(), "kg"))));
        document.heading(
                        "Still open",
                        open.size() > MOST_OPEN
                                ? "The dearest " + MOST_OPEN + " of the " + open.size() + " that cost fuel."
                                : "Those that cost fuel.")
                .add(table);
    }
}
