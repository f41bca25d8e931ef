package dev.dragwatch.report.fleet;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.report.Agenda;
import dev.dragwatch.report.IntervalBars;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.content.Axis;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.tables.FitRow;
import dev.dragwatch.report.text.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Each subfleet's tails, with the highest fuel first. */
public final class RankingSection {
    private RankingSection() {}

    public static List<TailVerdict> ranked(List<TailVerdict> tails) {
        return tails.stream()
                .sorted(Comparator.comparingDouble(tail ->
                        tail.fuel() == null ? Double.MAX_VALUE : -tail.fuel().pct()))
                .toList();
    }

    public static void addTo(Document document, Night night) {
        List<TailVerdict> tails = night.tails();

        String key =
                " Positive means more fuel. Airframe and Engines are the two parts of Fuel, and Factor is the fuel bias in force. The kilograms are Fuel in an hour of the type's usual cruise."
                        + tails.stream()
                                .map(TailVerdict::state)
                                .distinct()
                                .sorted()
                                .map(state -> " " + Phrases.of(state) + ": " + Phrases.meaning(state) + ".")
                                .collect(Collectors.joining())
                        + (tails.stream().anyMatch(Phrases::isOnlyACheck) ? " Check: what is open costs no fuel." : "");
        for (TypeVerdict type : night.verdicts()) {
            Axis axis = IntervalBars.axis(type.tails().stream().flatMap(tail -> Stream.ofNullable(tail.fuel())));
            Table table = new Table(
                            Table.left("Tail", 78),
                            Table.left("State", 46),
                            Table.right("Flights", 32),
                            Table.right("Fuel", 44),
                            Table.right("95 % interval", 68),
                            IntervalBars.heading(axis, 76),
                            Table.right("Airframe", 40),
                            Table.right("Engines", 40),
                            Table.right("Factor", 34),
                            Table.right("kg an hour", 30))
                    .sortable();
            for (TailVerdict tail : ranked(type.tails())) {
                Estimate fuel = tail.fuel();
                boolean open = tail.recommendations().stream()
                        .anyMatch(finding -> finding.status() == Recommendation.Status.OPEN && finding.costsFuel());

                table.row(
                        Phrases.tail(tail.tail()),
                        Phrases.badge(tail),
                        Text.figure(Numbers.grouped(tail.acceptedFlights())),
                        Text.strongFigure(Phrases.percent(fuel)),
                        Text.figure(Phrases.interval(fuel)),
                        IntervalBars.bar(axis, fuel, open ? Ink.ALERT : Ink.NAVY),
                        Text.figure(Phrases.percent(tail.drag())),
                        Text.figure(Phrases.percent(tail.engine())),
                        Text.figure(Phrases.factor(tail.factor().biasPct())),
                        Text.figure(Numbers.signed(type.extraKgPerHour(tail), 0)));
            }
            document.heading(
                            type.subfleet().name() + " tails, ranked by fuel",
                            "Present fuel burn against the type's fleet baseline, in percent." + key,
                            (scatter(type) + " " + Phrases.anchor(type.anchor()) + " " + FitRow.summary(type)).strip())
                    .add(table);
            key = "";
        }
    }

    private static String scatter(TypeVerdict type) {
        return type.tails().stream().anyMatch(Agenda::isJudged) && type.scatterPct() > 0
                ? " One flight scatters by " + Numbers.fixed(type.scatterPct(), 1) + " % (1 s.d.)."
                : "";
    }
}
