package dev.dragwatch.report.tables;

import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.estimation.FlightResult;
import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.estimation.SegmentResult;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.estimation.measurement.Witnesses;
import dev.dragwatch.fleet.ZeroFuelMass;
import dev.dragwatch.history.LoadSheets;
import dev.dragwatch.history.StoredFlight;
import dev.dragwatch.input.Names;
import dev.dragwatch.phases.ClimbSummary;
import dev.dragwatch.phases.Phase;
import dev.dragwatch.report.csv.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The columns of flights.csv, segments.csv and unmatched-load-sheets.csv. */
public final class FlightColumns {
    public static final List<Column<StoredFlight>> FLIGHTS = flights();
    public static final List<Column<SegmentRow>> SEGMENTS = segments();

    public static final List<Column<LoadSheets.Unmatched>> UNMATCHED = List.of(
            Column.text("tail", LoadSheets.Unmatched::tail),
            Column.text("departure", LoadSheets.Unmatched::departure),
            Column.text("lacks", each -> each.line() == null ? "load-sheet" : "flight"),
            Column.text("file", LoadSheets.Unmatched::file),
            Column.text("line", LoadSheets.Unmatched::line),
            Column.text("reason", LoadSheets.Unmatched::objection));

    private FlightColumns() {}

    public record SegmentRow(StoredFlight flight, SegmentResult result) {}

    private static List<Column<StoredFlight>> flights() {
        List<Column<StoredFlight>> columns = new ArrayList<>(List.of(
                Column.text("file", StoredFlight::file),
                Column.text("tail", StoredFlight::tail),
                Column.text("type", StoredFlight::designator),
                Column.text("start_utc", StoredFlight::start),
                Column.text("status", flight -> Names.label(flight.result().status())),
                Column.text("reason", flight -> flight.result().reason()),
                cruise("cruise_s", 0, CruiseSummary::seconds),
                cruise("altitude_ft", 0, cruise -> cruise.pressureAltitude() / Units.FOOT),
                cruise("mach", 4, CruiseSummary::mach),
                cruise("mass_kg", 0, CruiseSummary::mass),
                cruise("cl", 5, CruiseSummary::cl),
                cruise("cd", 6, CruiseSummary::cd),
                cruise("fuel_deviation_pct", 2, cruise -> 100 * cruise.fuelDeviation()),
                cruise("temperature_c", 1, cruise -> cruise.temperature() - Units.ZERO_CELSIUS),
                cruise("fuel_flow_kg_h", 1, cruise -> cruise.fuelFlow() * Units.HOUR),
                cruise("long_offset_g", 4, cruise -> cruise.sensors().longitudinalOffset() / Units.G),
                cruise("vrtg_offset_g", 4, cruise -> cruise.sensors().normalOffset() / Units.G),
                cruise("vane_offset_deg", 2, cruise -> cruise.sensors().vaneOffset() / Units.DEGREE),
                cruise("vane_split_deg", 2, cruise -> cruise.sensors().vaneSplit() / Units.DEGREE),
                cruise("fuel_mismatch_pct", 2, cruise -> 100 * cruise.sensors().fuelMismatch()),
                Column.text(
                        "notes", flight -> String.join(" | ", flight.result().notes())),
                Column.text("read_date", StoredFlight::readOn),
                Column.text("version", StoredFlight::version),
                Column.text("settings_id", StoredFlight::settingsId),
                cruise("gravity_g", 4, cruise -> cruise.witnesses().gravity() / Units.G),
                angle("angle_of_attack_deg", Witnesses::angleOfAttack),
                angle("stabiliser_deg", Witnesses::stabiliser),
                angle("aileron_deg", Witnesses::aileron),
                angle("rudder_deg", Witnesses::rudder),
                place("first_latitude_deg", route -> route.first().latitude()),
                place("first_longitude_deg", route -> route.first().longitude()),
                place("last_latitude_deg", route -> route.last().latitude()),
                place("last_longitude_deg", route -> route.last().longitude()),
                exhaust(1),
                exhaust(2),
                exhaust(3),
                exhaust(4),
                Column.text("mass_source", FlightColumns::massSource),
                Column.text(
                        "source",
                        flight -> flight.report() != null
                                ? "cruise-report"
                                : flight.result().status() == FlightStatus.REJECTED ? "" : "recording")));
        columns.addAll(phases());
        return List.copyOf(columns);
    }

    private static List<Column<StoredFlight>> phases() {
        List<Column<FlightResult>> columns = new ArrayList<>();

        columns.add(Column.fixed("trip_fuel_kg", 0, result -> result.trip().fuel()));
        for (Phase phase : Phase.values()) {
            columns.add(Column.fixed(
                    Names.label(phase) + "_fuel_kg", 0, result -> result.trip().fuelOf(phase)));
            columns.add(Column.fixed(
                    Names.label(phase) + "_time_s", 0, result -> result.trip().secondsOf(phase)));
        }
        columns.add(Column.<ClimbSummary>fixed("climb_deviation_pct", 2, climb -> 100 * climb.fuelDeviation())
                .of(result -> result.measurements().climb()));
        return columns.stream().map(column -> column.of(StoredFlight::result)).toList();
    }

    private static Column<StoredFlight> cruise(String header, int decimals, ToDoubleFunction<CruiseSummary> value) {
        return Column.fixed(header, decimals, value)
                .of(flight -> flight.result().cruise());
    }

    private static String massSource(StoredFlight flight) {
        ZeroFuelMass standIn = flight.zeroFuelMass();
        return !flight.result().measurements().hasCruiseOrClimb()
                ? ""
                : standIn == null ? "recorded" : standIn.sheet() == null ? "nominal" : "load-sheet";
    }

    private static Column<StoredFlight> angle(String header, ToDoubleFunction<Witnesses> value) {
        return cruise(header, 3, cruise -> value.applyAsDouble(cruise.witnesses()) / Units.DEGREE);
    }

    private static Column<StoredFlight> place(String header, ToDoubleFunction<RouteEnds> value) {
        return angle(header, each -> each.route() == null ? Double.NaN : value.applyAsDouble(each.route()));
    }

    private static Column<StoredFlight> exhaust(int position) {
        return cruise(
                "egt" + position + "_c",
                1,
                cruise -> position > cruise.engines().size()
                        ? Double.NaN
                        : cruise.engines().get(position - 1).correctedEgt()
                                        * cruise.air().theta()
                                - Units.ZERO_CELSIUS);
    }

    private static List<Column<SegmentRow>> segments() {
        List<Column<SegmentRow>> columns = new ArrayList<>();
        columns.add(Column.text("file", row -> row.flight().file()));
        columns.add(Column.fixed("start_s", 0, row -> row.result().segment().start()));
        columns.add(Column.fixed("end_s", 0, row -> row.result().segment().end()));
        columns.add(Column.text("converged", row -> row.result().converged()));
        addEach(columns, "", SegmentResult::mean);
        addEach(columns, "cv_", SegmentResult::cv);
        columns.add(Column.fixed("cl", 5, row -> row.result().cl()));
        columns.add(Column.fixed("cd", 6, row -> row.result().cd()));
        columns.add(
                Column.fixed("fuel_deviation_pct", 2, row -> 100 * row.result().fuelDeviation()));
        columns.add(Column.text("flight_start_utc", row -> row.flight().start()));
        return List.copyOf(columns);
    }

    private static void addEach(
            List<Column<SegmentRow>> columns, String prefix, Function<SegmentResult, Coefficients> values) {
        for (int j = 0; j < Coefficients.COUNT; j++) {
            int index = j;
            columns.add(Column.precise(
                    prefix + Coefficients.NAMES.get(j),
                    row -> values.apply(row.result()).toArray()[index]));
        }
    }
}
