package dev.dragwatch.lab.simulation;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.Units;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjIntConsumer;

/** A twin jet's cruise report, as a ground system exports it. Its aircraft gathers or loses a little speed, which it reports with an error. */
final class SimulatedReport {
    static final String HEADER =
            "TAIL,TIME,ALT_STD,MACH,TAT,GW (kg),FF1 (kg/h),FF2 (kg/h),N1_1,N1_2,EGT1,EGT2,PATH_ACCEL,IVV";
    // In g.
    private static final double ACCELERATION = 0.0008;
    private static final double ACCELERATION_ERROR = 0.0003;

    private SimulatedReport() {}

    static List<String> row(String tail, Schedule.Leg leg, FlightResults results) {
        CruiseSummary cruise = results.cruise(leg);
        Air air = cruise.air();
        double acceleration = ACCELERATION * leg.random().nextGaussian();
        double thrust = 1 + acceleration * cruise.cl() / cruise.cd();
        List<String> cells = new ArrayList<>(
                List.of(tail, leg.start().plusSeconds(leg.plan().seconds() / 2).toString()));
        ObjIntConsumer<Double> add =
                (value, decimals) -> cells.add(String.format(Locale.ROOT, "%." + decimals + "f", value));
        add.accept(cruise.pressureAltitude() / Units.FOOT, 0);
        add.accept(cruise.mach(), 3);
        add.accept(air.theta() * Atmosphere.SEA_LEVEL_TEMPERATURE - Units.ZERO_CELSIUS, 1);
        add.accept(cruise.mass(), 0);
        cruise.engines()
                .forEach(engine ->
                        add.accept(thrust * engine.correctedFuelFlow() / air.correctedFuelFlow(1) * Units.HOUR, 0));
        cruise.engines()
                .forEach(engine ->
                        add.accept(100 * Math.cbrt(thrust) * engine.correctedN1() / air.correctedFanSpeed(1), 1));
        cruise.engines()
                .forEach(engine ->
                        add.accept(Math.cbrt(thrust) * engine.correctedEgt() * air.theta() - Units.ZERO_CELSIUS, 0));
        add.accept(acceleration + ACCELERATION_ERROR * leg.random().nextGaussian(), 4);
        cells.add("0");
        return cells;
    }
}
