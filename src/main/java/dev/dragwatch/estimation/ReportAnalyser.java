package dev.dragwatch.estimation;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.aero.Gravity;
import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.CruiseLimits;
import dev.dragwatch.cruise.Wind;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.estimation.measurement.EngineSummary;
import dev.dragwatch.estimation.measurement.Measurements;
import dev.dragwatch.estimation.measurement.SensorSummary;
import dev.dragwatch.estimation.measurement.Witnesses;
import dev.dragwatch.input.Names;
import dev.dragwatch.phases.Measurement;
import dev.dragwatch.phases.Trip;
import dev.dragwatch.recording.CruiseReport;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Messages;
import dev.dragwatch.recording.Signal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Makes a cruise measurement of a report's one moment. With no time series, there is nothing for CG-EEM to estimate. */
record ReportAnalyser(CruiseLimits limits, AircraftType type, Flight flight) {
    /** A report is the mean of a frame of about this length. */
    private static final int FRAME_S = 100;
    /** A report does not say how long its flight was. Nearly every flight burns as much as this much cruise does. */
    private static final double FLIGHT_S = Units.HOUR;

    FlightResult result(CruiseReport report) {
        String unsteady = report.leftOut().isEmpty() ? unsteady() : report.leftOut();
        CruiseSummary cruise = unsteady.isEmpty() ? summary(Measurement.Origin.of(report)) : null;
        return new FlightResult(
                cruise == null ? FlightStatus.NO_CRUISE : FlightStatus.ACCEPTED,
                unsteady,
                List.of(),
                orElse(FLIGHT_S * at(Signal.FUEL_FLOW_TOTAL), 0),
                Map.of(),
                List.of(),
                Trip.UNKNOWN,
                Measurements.of(cruise));
    }

    /** By the limits of quiet cruise, as rates over their window. Blank for a steady report. */
    private String unsteady() {
        double feet = at(Signal.PRESSURE_ALTITUDE) / Units.FOOT;
        double feetAMinute = 60 * at(Signal.VERTICAL_SPEED) / Units.FOOT;
        double knotsAMinute = 60 * at(Signal.PATH_ACCELERATION) / Units.KNOT;
        double roll = Math.abs(at(Signal.ROLL)) / Units.DEGREE;
        double minutes = limits.windowS() / 60.0;
        if (feet < limits.minAltitudeFt()) {
            return Messages.format("The report is from %.0f ft, under min-altitude-ft.", feet);
        } else if (Math.abs(feetAMinute) > limits.altitudeRangeFt() / minutes) {
            return Messages.format("The report was not steady: its altitude changed by %.0f ft a minute.", feetAMinute);
        } else if (Math.abs(knotsAMinute) > limits.groundSpeedRangeKt() / minutes) {
            return Messages.format("The report was not steady: its speed changed by %.1f kt a minute.", knotsAMinute);
        } else if (roll > limits.maxRollDeg()) {
            return Messages.format("The report was not steady: it had %.1f° of roll.", roll);
        }
        Optional<String> open = Signal.SWITCHES.stream()
                .filter(each -> at(each) == 1)
                .findFirst()
                .map(each -> "The report has its switch '" + Names.label(each) + "' on.");
        return open.orElseGet(() ->
                Double.isNaN(deviation()) ? "The report was not steady: its rates leave no thrust for the drag." : "");
    }

    private CruiseSummary summary(Measurement.Origin origin) {
        BookModel book = BookModel.of(type);
        Air air = air();
        double flow = at(Signal.FUEL_FLOW_TOTAL);
        double thrust = (book.drag(air, weighing()) + excessThrust()) * (1 + deviation());
        List<EngineSummary> engines = IntStream.range(0, type.engines())
                .mapToObj(engine -> EngineSummary.of(type, engine, air, this::at))
                .toList();
        double unknown = Double.NaN;
        return new CruiseSummary(
                FRAME_S,
                at(Signal.PRESSURE_ALTITUDE),
                air.mach(),
                air.temperature(),
                at(Signal.GROSS_MASS),
                book.liftCoefficient(air, weighing()),
                (thrust - excessThrust()) / (air.dynamicPressure() * type.wingAreaM2()),
                flow,
                deviation(),
                engines.stream().allMatch(engine -> engine.correctedFuelFlow() > 0) ? engines : List.of(),
                new SensorSummary(unknown, unknown, unknown, unknown, unknown),
                new Witnesses(
                        gravity(),
                        at(Signal.PITCH) - pathAngle(),
                        at(Signal.STABILISER),
                        at(Signal.AILERON),
                        at(Signal.RUDDER),
                        wind(),
                        null),
                origin);
    }

    private double deviation() {
        return BookModel.of(type).fuelDeviation(air(), weighing(), excessThrust(), at(Signal.FUEL_FLOW_TOTAL));
    }

    private Air air() {
        return Air.at(at(Signal.PRESSURE_ALTITUDE), at(Signal.STATIC_TEMPERATURE), at(Signal.MACH));
    }

    /** The mass that weighs as much at standard gravity. */
    private double weighing() {
        return at(Signal.GROSS_MASS) * gravity() / Units.G;
    }

    private double excessThrust() {
        return at(Signal.GROSS_MASS) * (orElse(at(Signal.PATH_ACCELERATION), 0) + gravity() * pathAngle());
    }

    /** Warm air is taller than its pressure altitude says. */
    private double pathAngle() {
        return orElse(at(Signal.VERTICAL_SPEED), 0)
                * at(Signal.STATIC_TEMPERATURE)
                / Atmosphere.standardTemperature(at(Signal.PRESSURE_ALTITUDE))
                / air().trueAirspeed();
    }

    private double gravity() {
        Wind wind = wind();
        double speed = air().trueAirspeed() + orElse(wind.tailwind(), 0);
        return Gravity.apparent(
                orElse(at(Signal.LATITUDE), Math.PI / 4),
                at(Signal.PRESSURE_ALTITUDE),
                speed,
                orElse(speed * Math.sin(heading()), 0));
    }

    private Wind wind() {
        double from = at(Signal.WIND_DIRECTION) - heading();
        double crosswind = orElse(-at(Signal.WIND_SPEED) * Math.sin(from), 0);
        double ground = at(Signal.GROUND_SPEED);
        Wind wind = new Wind(
                orElse(
                        Math.sqrt(ground * ground - crosswind * crosswind) - air().trueAirspeed(),
                        -at(Signal.WIND_SPEED) * Math.cos(from)),
                crosswind,
                heading());
        return wind.isKnown() ? wind : Wind.UNKNOWN;
    }

    private double heading() {
        return orElse(at(Signal.HEADING), at(Signal.TRACK));
    }

    private double at(Signal signal) {
        return flight.has(signal) ? flight.get(signal)[0] : Double.NaN;
    }

    private static double orElse(double value, double otherwise) {
        return Double.isNaN(value) ? otherwise : value;
    }
}
