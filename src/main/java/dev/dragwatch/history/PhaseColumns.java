package dev.dragwatch.history;

import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.estimation.measurement.Measurements;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.NamedRow;
import dev.dragwatch.input.Names;
import dev.dragwatch.phases.ClimbSummary;
import dev.dragwatch.phases.IdleSummary;
import dev.dragwatch.phases.Measurement;
import dev.dragwatch.phases.Phase;
import dev.dragwatch.phases.Trip;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a flight's phases, its climb and its idle lie in the columns of the flight table. */
final class PhaseColumns {

    private static final List<Phase> IDLING = List.of(Phase.TAXI, Phase.DESCENT);

    private static final List<String> TRIP = Stream.concat(
                    Stream.of("trip_fuel"),
                    Stream.of(Phase.values()).flatMap(phase -> names(Names.label(phase), "time fuel").stream()))
            .toList();
    private static final List<String> CLIMB =
            names("clean_climb", "seconds altitude altitude_spread mach temperature mass gradient fuel_deviation");
    private static final List<List<String>> IDLE = IDLING.stream()
            .map(phase -> names(
                    Names.label(phase) + "_idle",
                    "seconds altitude mach temperature share drag_share flow_1 flow_2 flow_3 flow_4"))
            .toList();

    /** Where an idle's flows begin. */
    private static final int FIRST_FLOW = 6;

    /** They are read by their places, so a query keeps them together. */
    static final String ALL = Stream.concat(Stream.of(TRIP, CLIMB), IDLE.stream())
            .flatMap(List::stream)
            .collect(Collectors.joining(", "));

    private PhaseColumns() {}

    private static List<String> names(String prefix, String suffixes) {
        return Stream.of(suffixes.split(" "))
                .map(suffix -> prefix + "_" + suffix)
                .toList();
    }

    static void add(NamedRow row, Trip trip, Measurements measurements) {
        add(
                row,
                TRIP,
                DoubleStream.concat(
                                DoubleStream.of(trip.fuel()),
                                Stream.of(Phase.values())
                                        .flatMapToDouble(
                                                phase -> DoubleStream.of(trip.secondsOf(phase), trip.fuelOf(phase))))
                        .toArray());
        ClimbSummary climb = measurements.climb();
        if (climb != null) {
            add(
                    row,
                    CLIMB,
                    climb.seconds(),
                    climb.pressureAltitude(),
                    climb.altitudeSpread(),
                    climb.mach(),
                    climb.temperature(),
                    climb.mass(),
                    climb.gradient(),
                    climb.fuelDeviation());
        }
        for (int i = 0; i < IDLING.size(); i++) {
            IdleSummary idle = measurements.idle(IDLING.get(i));
            if (idle != null) {
                add(
                        row,
                        IDLE.get(i),
                        DoubleStream.concat(
                                        DoubleStream.of(
                                                idle.seconds(),
                                                idle.pressureAltitude(),
                                                idle.mach(),
                                                idle.temperature(),
                                                idle.idleShare(),
                                                idle.dragShare()),
                                        idle.correctedFlows().stream().mapToDouble(flow -> flow))
                                .toArray());
            }
        }
    }

    private static void add(NamedRow row, List<String> names, double... values) {
        for (int i = 0; i < values.length; i++) {
            row.number(names.get(i), values[i]);
        }
    }

    static Trip trip(ResultSet row) throws SQLException {
        double[] values = numbers(row, TRIP);
        Map<Phase, Trip.Burn> parts = new EnumMap<>(Phase.class);
        int at = 1;
        for (Phase phase : Phase.values()) {
            if (!Double.isNaN(values[at])) {
                parts.put(phase, new Trip.Burn((int) values[at], values[at + 1]));
            }
            at += 2;
        }
        return new Trip(parts, values[0]);
    }

    /** All but the cruise. An idle has a flow for each position up to the last that was seen. */
    static List<Measurement> measurements(ResultSet row, @Nullable RouteEnds route) throws SQLException {
        List<Measurement> found = new ArrayList<>();
        double[] climb = numbers(row, CLIMB);
        if (!Double.isNaN(climb[0])) {
            found.add(new ClimbSummary(
                    (int) climb[0], climb[1], climb[2], climb[3], climb[4], climb[5], climb[6], climb[7], route));
        }
        for (int i = 0; i < IDLING.size(); i++) {
            double[] idle = numbers(row, IDLE.get(i));
            int end = idle.length;
            while (end > FIRST_FLOW && Double.isNaN(idle[end - 1])) {
                end--;
            }
            if (end > FIRST_FLOW) {
                found.add(new IdleSummary(
                        IDLING.get(i),
                        (int) idle[0],
                        idle[1],
                        idle[2],
                        idle[3],
                        Arrays.stream(idle, FIRST_FLOW, end).boxed().toList(),
                        idle[4],
                        idle[5]));
            }
        }
        return found;
    }

    private static double[] numbers(ResultSet row, List<String> names) throws SQLException {
        return Cells.numbers(row, row.findColumn(names.get(0)), names.size());
    }
}
