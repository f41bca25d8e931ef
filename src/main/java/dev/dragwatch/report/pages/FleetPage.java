package dev.dragwatch.report.pages;

import dev.dragwatch.monitor.TailMonth;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Marks;
import dev.dragwatch.report.content.PageLink;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.fleet.PlanSection;
import dev.dragwatch.report.fleet.RankingSection;
import dev.dragwatch.report.tables.ItemRow;
import dev.dragwatch.report.tail.ItemSection;
import dev.dragwatch.report.text.Numbers;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tails against each other, today and month by month. */
final class FleetPage {
    static final String NO_AIRCRAFT = "fleet.csv lists no aircraft.";

    /** The deepest shade of the heat map is this far from the baseline. */
    private static final double FULL_SHADE_PCT = 4;

    private FleetPage() {}

    static void addTo(Document document, Night night) {
        if (night.verdicts().isEmpty()) {
            document.add(Text.body(NO_AIRCRAFT));
        }
        RankingSection.addTo(document, night);
        night.verdicts().forEach(type -> heatMap(document, type));
        PlanSection.addTo(document, night, tail -> true);
        ItemSection.addTo(document, ItemRow.of(night));
    }

    private static void heatMap(Document document, TypeVerdict type) {
        YearMonth tooOld = YearMonth.from(type.date()).minusMonths(TailMonth.KEPT);
        List<YearMonth> months = type.tails().stream()
                .flatMap(tail -> tail.months().stream())
                .map(TailMonth::month)
                .filter(tooOld::isBefore)
                .distinct()
                .sorted()
                .toList();
        if (months.isEmpty()) {
            return;
        }
        Table table = new Table(Stream.concat(
                                Stream.of(Table.left("Tail", 2)),
                                months.stream().map(month -> Table.right(month.toString(), 1)))
                        .toList())
                .sortable();
        for (TailVerdict tail : RankingSection.ranked(type.tails())) {
            Map<YearMonth, Block> cells = tail.months().stream()
                    .collect(Collectors.toMap(
                            TailMonth::month,
                            month -> new Marks.Shade(
                                    Text.figure(Numbers.signed(month.fuelPct(), Phrases.PERCENT_DECIMALS))
                                            .linked(PageLink.tail(tail.tail()).at(month.month())),
                                    month.fuelPct() / FULL_SHADE_PCT)));
            table.row(Stream.concat(
                            Stream.of(Phrases.tail(tail.tail())),
                            months.stream().map(month -> cells.getOrDefault(month, Text.EMPTY)))
                    .toList());
        }
        document.heading(
                        type.subfleet().name() + " tails by month",
                        "The mean of each month's corrected flights, in percent from the fleet baseline. Orange is more fuel, and blue is less. A figure leads to that month's flights.")
                .add(table);
    }
}
