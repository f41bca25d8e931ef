package dev.dragwatch.report.fleet;

import dev.dragwatch.performance.estimate.EngineHealth;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.report.IntervalBars;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.ReportFiles;
import dev.dragwatch.report.content.Axis;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.PageLink;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.tables.EngineRow;
import dev.dragwatch.report.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The engines that have serials. */
public final class EngineSection {
    private EngineSection() {}

    /** {@code rows} are by subfleet, and then the thirstiest first. */
    public static void addTo(Document document, List<EngineRow> rows, Predicate<EngineRow> shown) {
        String key =
                " Fuel is the engine's own flow for its power, against the fleet baseline. EGT is its exhaust temperature against the mean of the engines on a wing, and (1) marks the hottest."
                        + " Wear is the rise in flow for each 1,000 flights, and is shown after 200 flights. Last wash is the change in flow after its latest wash.";
        for (List<EngineRow> alike : rows.stream()
                .collect(Collectors.groupingBy(row -> row.subfleet().name(), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            List<EngineRow> listed = alike.stream().filter(shown).toList();
            if (listed.isEmpty()) {
                continue;
            }
            Axis axis = IntervalBars.axis(
                    alike.stream().flatMap(row -> Stream.ofNullable(row.engine().level())));
            Table table = new Table(
                            Table.left("Serial", 66),
                            Table.left("Where", 82),
                            Table.right("Flights", 30),
                            Table.right("Fuel", 42),
                            Table.right("95 % interval", 66),
                            IntervalBars.heading(axis, 76),
                            Table.right("EGT", 50),
                            Table.right("Wear", 40),
                            Table.right("Last wash", 50))
                    .sortable();
            for (EngineRow row : listed) {
                EngineHealth engine = row.engine();
                Estimate wear = engine.wear();
                long hotter = alike.stream()
                        .filter(other -> other.engine().exhaustK() > engine.exhaustK())
                        .count();
                table.row(
                        Phrases.serial(engine.serial()),
                        Block.stack(
                                Text.cell(row.isInStore() ? "In store" : engine.tail() + ", no. " + engine.position())
                                        .lines(2)
                                        .linked(PageLink.tail(engine.tail())),
                                Text.of(row.finding(), Style.NOTE.in(Ink.ALERT)).lines(2)),
                        Text.figure(Numbers.grouped(engine.flights())),
                        Text.strongFigure(Phrases.percent(engine.level())),
                        Text.figure(Phrases.interval(engine.level())),
                        IntervalBars.bar(axis, engine.level(), row.finding().isEmpty() ? Ink.NAVY : Ink.ALERT),
                        Text.figure(
                                Double.isNaN(engine.exhaustK())
                                        ? Phrases.UNKNOWN
                                        : Numbers.signed(engine.exhaustK(), 0) + " K (" + (hotter + 1) + ")"),
                        Block.stack(
                                Text.figure(Phrases.percent(wear)),
                                Text.note(wear == null ? "" : "± " + Numbers.fixed(wear.highPct() - wear.pct(), 1))
                                        .toRight()),
                        Block.stack(
                                Text.figure(Phrases.percent(engine.washChange())),
                                Text.note(Objects.toString(engine.lastWash(), ""))
                                        .toRight()));
            }
            document.heading(
                            alike.get(0).subfleet().name()
                                    + (listed.size() < alike.size()
                                            ? " engines, against the fleet's"
                                            : " engines, ranked by fuel"),
                            "All are in " + ReportFiles.ENGINES + "." + key)
                    .add(table);
            key = "";
        }
    }
}
