package dev.dragwatch.history;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.cruise.Exclusion;
import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.cruise.Segment;
import dev.dragwatch.cruise.Wind;
import dev.dragwatch.estimation.FlightResult;
import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.estimation.SegmentResult;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.estimation.measurement.EngineSummary;
import dev.dragwatch.estimation.measurement.Measurements;
import dev.dragwatch.estimation.measurement.SensorSummary;
import dev.dragwatch.estimation.measurement.Witnesses;
import dev.dragwatch.fleet.ZeroFuelMass;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.NamedRow;
import dev.dragwatch.phases.Measurement;
import dev.dragwatch.recording.CruiseReport;
import dev.dragwatch.recording.Messages;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a flight's result lies in the columns of the flight and segment tables. */
final class ResultColumns {
    static final String COEFFICIENTS = "cl0, cl_alpha, cl_m, cd0, cdl, ctv";

    static final String MEASUREMENTS =
            "cruise_seconds, engines, pressure_altitude, mach, temperature, mass, cl, cd, fuel_flow, fuel_deviation,"
                    + " longitudinal_offset, normal_offset, vane_offset, vane_split, fuel_mismatch,"
                    + " gravity, angle_of_attack, stabiliser, aileron, rudder, tailwind, crosswind, heading,"
                    + " first_latitude, first_longitude, last_latitude, last_longitude,"
                    + " corrected_fuel_flow_1, corrected_n1_1, epr_1, corrected_egt_1,"
                    + " corrected_fuel_flow_2, corrected_n1_2, epr_2, corrected_egt_2,"
                    + " corrected_fuel_flow_3, corrected_n1_3, epr_3, corrected_egt_3,"
                    + " corrected_fuel_flow_4, corrected_n1_4, epr_4, corrected_egt_4,"
                    + " corrected_power_1, corrected_power_2, corrected_power_3, corrected_power_4, source, "
                    + PhaseColumns.ALL;

    static final String FLIGHT = MEASUREMENTS + ", " + COEFFICIENTS
            + ", fuel_burnt, status, reason, notes, lost_seconds, file, entry, tail, designator, started, read_on, version, settings_id,"
            + " nominal_zero_fuel_mass, sheet_zero_fuel_mass, leg, serials";

    static final String SEGMENT = "flight_id, start_s, end_s, converged, cl, cd, fuel_deviation, " + COEFFICIENTS
            + ", cv_cl0, cv_cl_alpha, cv_cl_m, cv_cd0, cv_cdl, cv_ctv";

    private static final List<String> COEFFICIENT_COLUMNS = List.of(COEFFICIENTS.split(", "));
    private static final List<EngineColumnNames> ENGINES = IntStream.rangeClosed(1, AircraftType.MAX_ENGINES)
            .mapToObj(i -> new EngineColumnNames(
                    "corrected_fuel_flow_" + i,
                    "corrected_n1_" + i,
                    "epr_" + i,
                    "corrected_egt_" + i,
                    "corrected_power_" + i))
            .toList();

    private record EngineColumnNames(String fuelFlow, String n1, String epr, String egt, String power) {}

    private ResultColumns() {}

    /** For a flight of this file of the inbox. */
    static NamedRow of(StoredFlight flight, String file) {
        FlightResult result = flight.result();
        NamedRow row = new NamedRow()
                .text("file", file)
                .text("entry", flight.file().substring(file.length()))
                .text("tail", flight.tail())
                .text("designator", flight.designator())
                .time("started", flight.start())
                .with("read_on", flight.readOn())
                .text("version", flight.version())
                .text("settings_id", flight.settingsId())
                .text("status", result.status().name())
                .text("reason", result.reason())
                .text(
                        "notes",
                        result.notes().stream()
                                .map(note -> note.replace('\n', ' '))
                                .collect(Collectors.joining("\n")))
                .text(
                        "lost_seconds",
                        result.lostSeconds().entrySet().stream()
                                .map(lost -> lost.getKey().name() + "=" + lost.getValue())
                                .collect(Collectors.joining(" ")))
                .number("fuel_burnt", result.fuelBurnt());
        add(row, "", meanCoefficients(result.segments()));
        if (result.cruise() != null) {
            add(row, result.cruise());
        }
        PhaseColumns.add(row, result.trip(), result.measurements());
        RouteEnds route = result.measurements().route();
        if (route != null) {
            row.number("first_latitude", route.first().latitude())
                    .number("first_longitude", route.first().longitude())
                    .number("last_latitude", route.last().latitude())
                    .number("last_longitude", route.last().longitude());
        }
        CruiseReport report = flight.report();
        if (report != null) {
            row.text("source", Measurement.Origin.of(report).name())
                    .text("leg", report.leg())
                    .with(
                            "serials",
                            String.join("", report.serials()).isEmpty()
                                    ? null
                                    : Cells.text(report.serials().stream()
                                            .map(Messages::line)
                                            .collect(Collectors.joining("\n"))));
        }
        if (flight.zeroFuelMass() != null) {
            row.with("nominal_zero_fuel_mass", flight.zeroFuelMass().nominal())
                    .with("sheet_zero_fuel_mass", flight.zeroFuelMass().sheet());
        }
        return row;
    }

    static NamedRow of(long flightId, SegmentResult result) {
        NamedRow row = new NamedRow()
                .with("flight_id", flightId)
                .with("start_s", result.segment().start())
                .with("end_s", result.segment().end())
                .with("converged", result.converged())
                .number("cl", result.cl())
                .number("cd", result.cd())
                .number("fuel_deviation", result.fuelDeviation());
        add(row, "", result.mean().toArray());
        add(row, "cv_", result.cv().toArray());
        return row;
    }

    private static void add(NamedRow row, String prefix, double[] coefficients) {
        for (int i = 0; i < coefficients.length; i++) {
            row.number(prefix + COEFFICIENT_COLUMNS.get(i), coefficients[i]);
        }
    }

    private static void add(NamedRow row, CruiseSummary cruise) {
        SensorSummary sensors = cruise.sensors();
        Witnesses witnesses = cruise.witnesses();
        row.with("cruise_seconds", cruise.seconds())
                .with("engines", cruise.engines().size())
                .number("pressure_altitude", cruise.pressureAltitude())
                .number("mach", cruise.mach())
                .number("temperature", cruise.temperature())
                .number("mass", cruise.mass())
                .number("cl", cruise.cl())
                .number("cd", cruise.cd())
                .number("fuel_flow", cruise.fuelFlow())
                .number("fuel_deviation", cruise.fuelDeviation())
                .number("longitudinal_offset", sensors.longitudinalOffset())
                .number("normal_offset", sensors.normalOffset())
                .number("vane_offset", sensors.vaneOffset())
                .number("vane_split", sensors.vaneSplit())
                .number("fuel_mismatch", sensors.fuelMismatch())
                .number("gravity", witnesses.gravity())
                .number("angle_of_attack", witnesses.angleOfAttack())
                .number("stabiliser", witnesses.stabiliser())
                .number("aileron", witnesses.aileron())
                .number("rudder", witnesses.rudder())
                .number("tailwind", witnesses.wind().tailwind())
                .number("crosswind", witnesses.wind().crosswind())
                .number("heading", witnesses.wind().heading());
        for (int i = 0; i < cruise.engines().size(); i++) {
            EngineSummary engine = cruise.engines().get(i);
            EngineColumnNames names = ENGINES.get(i);
            row.number(names.fuelFlow, engine.correctedFuelFlow())
                    .number(names.n1, engine.correctedN1())
                    .number(names.epr, engine.epr())
                    .number(names.egt, engine.correctedEgt())
                    .number(names.power, engine.correctedPower());
        }
    }

    /** From a row that has {@link #MEASUREMENTS}. */
    static Measurements measurements(ResultSet row) throws SQLException {
        RouteEnds.Position first =
                new RouteEnds.Position(Cells.number(row, "first_latitude"), Cells.number(row, "first_longitude"));
        RouteEnds route = Double.isNaN(first.latitude())
                ? null
                : new RouteEnds(
                        first,
                        new RouteEnds.Position(
                                Cells.number(row, "last_latitude"), Cells.number(row, "last_longitude")));
        return new Measurements(
                Stream.concat(Stream.ofNullable(cruise(row, route)), PhaseColumns.measurements(row, route).stream())
                        .toList());
    }

    private static @Nullable CruiseSummary cruise(ResultSet row, @Nullable RouteEnds route) throws SQLException {
        int seconds = row.getInt("cruise_seconds");
        if (row.wasNull()) {
            return null;
        }
        List<EngineSummary> engines = new ArrayList<>();
        for (EngineColumnNames names : ENGINES.subList(0, row.getInt("engines"))) {
            engines.add(new EngineSummary(
                    Cells.number(row, names.fuelFlow),
                    Cells.number(row, names.n1),
                    Cells.number(row, names.epr),
                    Cells.number(row, names.egt),
                    Cells.number(row, names.power)));
        }
        return new CruiseSummary(
                seconds,
                Cells.number(row, "pressure_altitude"),
                Cells.number(row, "mach"),
                Cells.number(row, "temperature"),
                Cells.number(row, "mass"),
                Cells.number(row, "cl"),
                Cells.number(row, "cd"),
                Cells.number(row, "fuel_flow"),
                Cells.number(row, "fuel_deviation"),
                engines,
                new SensorSummary(
                        Cells.number(row, "longitudinal_offset"),
                        Cells.number(row, "normal_offset"),
                        Cells.number(row, "vane_offset"),
                        Cells.number(row, "vane_split"),
                        Cells.number(row, "fuel_mismatch")),
                new Witnesses(
                        Cells.number(row, "gravity"),
                        Cells.number(row, "angle_of_attack"),
                        Cells.number(row, "stabiliser"),
                        Cells.number(row, "aileron"),
                        Cells.number(row, "rudder"),
                        new Wind(
                                Cells.number(row, "tailwind"),
                                Cells.number(row, "crosswind"),
                                Cells.number(row, "heading")),
                        route),
                origin(row));
    }

    static Measurement.Origin origin(ResultSet row) throws SQLException {
        String source = row.getString("source");
        return source == null ? Measurement.Origin.RECORDING : Measurement.Origin.valueOf(source);
    }

    private static @Nullable CruiseReport report(ResultSet row) throws SQLException {
        Measurement.Origin origin = origin(row);
        return origin == Measurement.Origin.RECORDING
                ? null
                : new CruiseReport(origin == Measurement.Origin.CRUISE_REPORT, row.getString("leg"), serials(row), "");
    }

    static List<String> serials(ResultSet row) throws SQLException {
        return Objects.toString(row.getString("serials"), "").lines().toList();
    }

    /** From a row that has {@link #COEFFICIENTS}, each after a prefix. */
    static Coefficients coefficients(ResultSet row, String prefix) throws SQLException {
        double[] values = new double[Coefficients.COUNT];
        for (int i = 0; i < values.length; i++) {
            values[i] = Cells.number(row, prefix + COEFFICIENT_COLUMNS.get(i));
        }
        return Coefficients.of(values);
    }

    /** From a row that has {@link #SEGMENT}. */
    static SegmentResult segment(ResultSet row) throws SQLException {
        return new SegmentResult(
                new Segment(row.getInt("start_s"), row.getInt("end_s")),
                row.getBoolean("converged"),
                coefficients(row, ""),
                coefficients(row, "cv_"),
                Cells.number(row, "cl"),
                Cells.number(row, "cd"),
                Cells.number(row, "fuel_deviation"));
    }

    /** From a row that has {@link #FLIGHT} and duplicate_of. */
    static StoredFlight flight(ResultSet row, List<SegmentResult> segments) throws SQLException {
        String original = row.getString("duplicate_of");
        FlightResult result;
        if (original == null) {
            Map<Exclusion, Integer> lost = new EnumMap<>(Exclusion.class);
            for (String entry : row.getString("lost_seconds").split(" ", -1)) {
                String[] pair = entry.split("=", -1);
                if (pair.length == 2) {
                    lost.put(Exclusion.valueOf(pair[0]), Integer.valueOf(pair[1]));
                }
            }
            result = new FlightResult(
                    FlightStatus.valueOf(row.getString("status")),
                    row.getString("reason"),
                    row.getString("notes").lines().toList(),
                    row.getDouble("fuel_burnt"),
                    lost,
                    segments,
                    PhaseColumns.trip(row),
                    measurements(row));
        } else {
            result = FlightResult.unused(
                    FlightStatus.DUPLICATE,
                    "The same flight as " + original + ", which counts in its place."
                            + (report(row) == null ? " To correct that one, save over it." : ""));
        }
        return new StoredFlight(
                row.getString("file") + row.getString("entry"),
                row.getString("tail"),
                row.getString("designator"),
                Cells.instant(row, "started"),
                row.getObject("read_on", LocalDate.class),
                row.getString("version"),
                row.getString("settings_id"),
                result,
                result.measurements().hasCruiseOrClimb() ? zeroFuelMass(row) : null,
                report(row));
    }

    static @Nullable ZeroFuelMass zeroFuelMass(ResultSet row) throws SQLException {
        Double nominal = row.getObject("nominal_zero_fuel_mass", Double.class);
        return nominal == null ? null : new ZeroFuelMass(nominal, row.getObject("sheet_zero_fuel_mass", Double.class));
    }

    private static double[] meanCoefficients(List<SegmentResult> segments) {
        double[] sum = new double[Coefficients.COUNT];
        List<SegmentResult> converged =
                segments.stream().filter(SegmentResult::converged).toList();
        for (SegmentResult segment : converged) {
            double[] values = segment.mean().toArray();
            Arrays.setAll(sum, j -> sum[j] + values[j]);
        }
        Arrays.setAll(sum, j -> sum[j] / converged.size());
        return sum;
    }
}
