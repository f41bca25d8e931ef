package dev.dragwatch.report.tables;

import dev.dragwatch.advice.Closure;
import dev.dragwatch.advice.Handling;
import dev.dragwatch.advice.Notice;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.input.Names;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.ReportFiles;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The columns of tails.csv, recommendations.csv and notices.csv. */
public final class VerdictColumns {
    public static final List<Column<TailVerdict>> TAILS = tails();

    public static final List<Column<Notice>> NOTICES = List.of(
            Column.text("type", Notice::designator),
            Column.text("variant", Notice::variant),
            Column.text("kind", notice -> Names.label(notice.kind())),
            Column.text("onset_date", Notice::onset),
            Column.text("ended_date", Notice::ended),
            percent("change_pct", Estimate::pct).of(Notice::change),
            Column.text("text", Notice::text),
            percent("change_low_pct", Estimate::lowPct).of(Notice::change),
            percent("change_high_pct", Estimate::highPct).of(Notice::change));

    private VerdictColumns() {}

    /** {@code hasReport} tells the tails that have a PDF. */
    public static List<Column<Recommendation>> recommendations(Predicate<String> hasReport) {
        return List.of(
                Column.text("id", Recommendation::id),
                Column.text("tail", Recommendation::tail),
                Column.text("status", each -> Names.label(each.status())),
                Column.text("cause", each -> Names.label(each.cause())),
                Column.<ChangePattern>text("pattern", Names::label).of(Recommendation::pattern),
                Column.text("priority", each -> Names.label(each.priority())),
                Column.text("onset_date", Recommendation::onset),
                Column.text("raised_date", Recommendation::raised),
                percent("change_pct", Estimate::pct).of(Recommendation::change),
                yearly("extra_fuel_kg_per_year", Recommendation.YearlyCost::fuelKg),
                Column.text("action", Recommendation::action),
                Column.text("ata", each -> String.join(" ", each.ataChapters())),
                percent("change_low_pct", Estimate::lowPct).of(Recommendation::change),
                percent("change_high_pct", Estimate::highPct).of(Recommendation::change),
                yearly("extra_cost_per_year", Recommendation.YearlyCost::cost),
                Column.text("currency", Recommendation.YearlyCost::currency).of(Recommendation::yearly),
                yearly("extra_co2_kg_per_year", Recommendation.YearlyCost::co2Kg),
                Column.text("engines", each -> Phrases.engines(each, " ")),
                Column.<FaultMode.Kind>text("sensor", Names::label).of(Recommendation::sensor),
                Column.text("ended_date", Recommendation::ended),
                percent("recovery_pct", Estimate::pct).of(Recommendation::recovery),
                percent("recovery_low_pct", Estimate::lowPct).of(Recommendation::recovery),
                percent("recovery_high_pct", Estimate::highPct).of(Recommendation::recovery),
                Column.text("evidence", Recommendation::evidence),
                Column.text("report", each -> hasReport.test(each.tail()) ? ReportFiles.tailPath(each.tail()) : ""),
                Column.text("against", each -> Names.label(each.against())),
                Column.<Closure>text("closed_reason", Names::label).of(Recommendation::closure),
                Column.text("still_burning", Recommendation::stillBurning),
                Column.text("deferred_until", each -> each.handling().deferredUntil()),
                Column.text("failed_repair_date", each -> each.handling().failedRepair()),
                Column.text("moved_from", Handling.Origin::id)
                        .of(each -> each.handling().movedFrom()),
                Column.fixed("weight_kg", 0, each -> Objects.requireNonNullElse(each.weightKg(), Double.NaN)),
                Column.text("other_causes", Recommendation::otherCauses));
    }

    private static List<Column<TailVerdict>> tails() {
        List<Column<TailVerdict>> columns = new ArrayList<>(List.of(
                Column.text("tail", TailVerdict::tail),
                Column.text("type", TailVerdict::designator),
                Column.fixed("flights", 0, TailVerdict::acceptedFlights),
                Column.text("state", tail -> Names.label(tail.state())),
                percent("fuel_pct", Estimate::pct).of(TailVerdict::fuel),
                percent("fuel_low_pct", Estimate::lowPct).of(TailVerdict::fuel),
                percent("fuel_high_pct", Estimate::highPct).of(TailVerdict::fuel),
                percent("drag_pct", Estimate::pct).of(TailVerdict::drag),
                percent("engine_pct", Estimate::pct).of(TailVerdict::engine),
                percent("drag_low_pct", Estimate::lowPct).of(TailVerdict::drag),
                percent("drag_high_pct", Estimate::highPct).of(TailVerdict::drag),
                percent("engine_low_pct", Estimate::lowPct).of(TailVerdict::engine),
                percent("engine_high_pct", Estimate::highPct).of(TailVerdict::engine)));
        for (int i = 1; i <= AircraftType.MAX_ENGINES; i++) {
            int position = i;
            columns.add(percent("engine" + i + "_pct", Estimate::pct).of(tail -> engine(tail, position)));
        }
        columns.add(Column.text("last_flight_date", TailVerdict::lastFlight));
        columns.add(Column.text("variant", TailVerdict::variant));
        columns.add(Column.fixed("climbs_only", 0, tail -> tail.phases().climbsOnly()));
        return List.copyOf(columns);
    }

    private static @Nullable Estimate engine(TailVerdict tail, int position) {
        return tail.engines().stream()
                .filter(engine -> engine.position() == position)
                .map(TailVerdict.EngineLevel::level)
                .findFirst()
                .orElse(null);
    }

    private static Column<Estimate> percent(String header, ToDoubleFunction<Estimate> value) {
        return Column.fixed(header, Phrases.PERCENT_DECIMALS, value);
    }

    private static Column<Recommendation> yearly(String header, ToDoubleFunction<Recommendation.YearlyCost> value) {
        return Column.<Recommendation.YearlyCost>fixed(
                        header, 0, yearly -> Numbers.roughly(value.applyAsDouble(yearly)))
                .of(Recommendation::yearly);
    }
}
