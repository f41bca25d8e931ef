package dev.dragwatch.history;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.cruise.Exclusion;
import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.cruise.Segment;
import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.estimation.EngineSummary;
import dev.dragwatch.estimation.FlightResult;
import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.estimation.SegmentResult;
import dev.dragwatch.estimation.SensorSummary;
import dev.dragwatch.estimation.Witnesses;
import dev.dragwatch.fleet.ZeroFuelMass;
import dev.dragwatch.history.store.Cells;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How a flight's result lies in the columns of the flight and segment tables. */
final class ResultColumns {
    static final String COEFFICIENTS = "cl0, cl_alpha, cl_m, cd0, cdl, ctv";

    static final String CRUISE =
            "cruise_seconds, engines, pressure_altitude, mach, temperature, mass, cl, cd, fuel_flow, fuel_deviation,"
                    + " longitudinal_offset, normal_offset, vane_offset, vane_split, fuel_mismatch,"
                    + " gravity, angle_of_attack, stabiliser, aileron, rudder,"
                    + " first_latitude, first_longitude, last_latitude, last_longitude,"
                    + " corrected_fuel_flow_1, corrected_n1_1, epr_1, corrected_egt_1,"
                    + " corrected_fuel_flow_2, corrected_n1_2, epr_2, corrected_egt_2,"
                    + " corrected_fuel_flow_3, corrected_n1_3, epr_3, corrected_egt_3,"
                    + " corrected_fuel_flow_4, corrected_n1_4, epr_4, corrected_egt_4";

    static final String FLIGHT = CRUISE + ", " + COEFFICIENTS
            + ", fuel_burnt, status, reason, notes, lost_seconds, file, entry, tail, designator, started, read_on, version, settings_id,"
            + " nominal_zero_fuel_mass, sheet_zero_fuel_mass";

    static final String SEGMENT = "flight_id, start_s, end_s, converged, cl, cd, fuel_deviation, " + COEFFICIENTS
            + ", cv_cl0, cv_cl_alpha, cv_cl_m, cv_cd0, cv_cdl, cv_ctv";

    private static final EngineSummary NO_ENGINE = new EngineSummary(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    private static final int CRUISE_COLUMNS = 40;

    private ResultColumns() {}

    /** The values of {@link #FLIGHT}, for a flight of this file of the inbox. */
    static List<@Nullable Object> of(StoredFlight flight, String file) {
        FlightResult result = flight.result();
        CruiseSummary cruise = result.cruise();
        List<@Nullable Object> row = new ArrayList<>();
        if (cruise == null) {
            row.addAll(Collections.nCopies(CRUISE_COLUMNS, null));
        } else {
            SensorSummary sensors = cruise.sensors();
            row.add(cruise.seconds());
            row.add(cruise.engines().size());
            Cells.addNumbers(
                    row,
                    cruise.pressureAltitude(),
                    cruise.mach(),
                    cruise.temperature(),
                    cruise.mass(),
                    cruise.cl(),
                    cruise.cd(),
                    cruise.fuelFlow(),
                    cruise.fuelDeviation(),
                    sensors.longitudinalOffset(),
                    sensors.normalOffset(),
                    sensors.vaneOffset(),
                    sensors.vaneSplit(),
                    sensors.fuelMismatch());
            Witnesses witnesses = cruise.witnesses();
            Cells.addNumbers(
                    row,
                    witnesses.gravity(),
                    witnesses.angleOfAttack(),
                    witnesses.stabiliser(),
                    witnesses.aileron(),
                    witnesses.rudder());
            RouteEnds route = witnesses.route();
            if (route == null) {
                row.addAll(Collections.nCopies(4, null));
            } else {
                Cells.addNumbers(
                        row,
                        route.first().latitude(),
                        route.first().longitude(),
                        route.last().latitude(),
                        route.last().longitude());
            }
            for (int i = 0; i < AircraftType.MAX_ENGINES; i++) {
                EngineSummary engine =
                        i < cruise.engines().size() ? cruise.engines().get(i) : NO_ENGINE;
                Cells.addNumbers(
                        row, engine.correctedFuelFlow(), engine.correctedN1(), engine.epr(), engine.correctedEgt());
            }
        }
        Cells.addNumbers(row, meanCoefficients(result.segments()));
        Cells.addNumbers(row, result.fuelBurnt());
        Instant start = flight.start();
        row.add(result.status().name());
        row.add(Cells.text(result.reason()));
        row.add(Cells.text(
                result.notes().stream().map(note -> note.replace('\n', ' ')).collect(Collectors.joining("\n"))));
        row.add(result.lostSeconds().entrySet().stream()
                .map(lost -> lost.getKey().name() + "=" + lost.getValue())
                .collect(Collectors.joining(" ")));
        row.addAll(List.of(
                file,
                Cells.text(flight.file().substring(file.length())),
                Cells.text(flight.tail()),
                flight.designator()));
        row.add(start == null ? null : start.toEpochMilli());
        row.addAll(List.of(flight.readOn(), flight.version(), flight.settingsId()));
        ZeroFuelMass zeroFuelMass = flight.zeroFuelMass();
        row.add(zeroFuelMass == null ? null : zeroFuelMass.nominal());
        row.add(zeroFuelMass == null ? null : zeroFuelMass.sheet());
        return row;
    }

    /** The values of {@link #SEGMENT}. */
    static List<@Nullable Object> of(long flightId, SegmentResult result) {
        List<@Nullable Object> row = new ArrayList<>(
                List.of(flightId, result.segment().start(), result.segment().end(), result.converged()));
        Cells.addNumbers(row, result.cl(), result.cd(), result.fuelDeviation());
        Cells.addNumbers(row, result.mean().toArray());
        Cells.addNumbers(row, result.cv().toArray());
        return row;
    }

    /** From a row that starts with {@link #CRUISE}. */
    static @Nullable CruiseSummary cruise(ResultSet row) throws SQLException {
        int seconds = row.getInt(1);
        if (row.wasNull()) {
            return null;
        }
        List<EngineSummary> engines = new ArrayList<>();
        for (int i = 0; i < row.getInt(2); i++) {
            double[] engine = Cells.numbers(row, 25 + 4 * i, 4);
            engines.add(new EngineSummary(engine[0], engine[1], engine[2], engine[3]));
        }
        double[] v = Cells.numbers(row, 3, 22);
        RouteEnds route = Double.isNaN(v[18])
                ? null
                : new RouteEnds(new RouteEnds.Position(v[18], v[19]), new RouteEnds.Position(v[20], v[21]));
        return new CruiseSummary(
                seconds,
                v[0],
                v[1],
                v[2],
                v[3],
                v[4],
                v[5],
                v[6],
                v[7],
                engines,
                new SensorSummary(v[8], v[9], v[10], v[11], v[12]),
                new Witnesses(v[13], v[14], v[15], v[16], v[17], route));
    }

    /** From a row of {@link #SEGMENT}. */
    static SegmentResult segment(ResultSet row) throws SQLException {
        double[] point = Cells.numbers(row, 5, 3);
        return new SegmentResult(
                new Segment(row.getInt(2), row.getInt(3)),
                row.getBoolean(4),
                Coefficients.of(Cells.numbers(row, 8, Coefficients.COUNT)),
                Coefficients.of(Cells.numbers(row, 14, Coefficients.COUNT)),
                point[0],
                point[1],
                point[2]);
    }

    /** From a row that starts with {@link #FLIGHT} and has duplicate_of. */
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
                    cruise(row));
        } else {
            result = new FlightResult(
                    FlightStatus.DUPLICATE,
                    "The same flight as " + original
                            + ", which counts in its place. To correct that one, save over it.",
                    List.of(),
                    0,
                    Map.of(),
                    List.of(),
                    null);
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
                result.cruise() == null ? null : zeroFuelMass(row));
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
