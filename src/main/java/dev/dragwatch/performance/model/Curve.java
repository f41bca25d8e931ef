package dev.dragwatch.performance.model;

import dev.dragwatch.aero.Units;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * What the conditions do to a channel, beyond what the book expects: a polynomial whose coefficients are states of the
 * type. The prior of each is zero. Its standard deviation is {@code slope} for a linear term, and falls with the degree.
 */
enum Curve {
    FUEL(
            Channel.FUEL,
            PowerGauge.NONE,
            0.02,
            "",
            "x",
            "m",
            "xx",
            "xm",
            "mm",
            "xxx",
            "xxm",
            "xmm",
            "mmm",
            "p",
            "pp",
            "xp",
            "t"),
    CLIMB(Channel.CLIMB, PowerGauge.NONE, 0.02, "", "T", "M", "H", "D", "L", "S", "TT", "MM", "HH", "MH"),
    PITCH(Channel.PITCH, PowerGauge.NONE, 0.2 * Units.DEGREE, "", "x", "m", "xx", "xm", "mm", "p"),
    STABILISER(Channel.STABILISER, PowerGauge.NONE, 0.3 * Units.DEGREE, "", "x", "m"),
    VANES(Channel.VANES, PowerGauge.NONE, 0.3 * Units.DEGREE, "", "x", "m"),
    FUEL_MISMATCH(Channel.FUEL_MISMATCH, PowerGauge.NONE, 0, ""),
    AIRSPEED(Channel.AIRSPEED, PowerGauge.NONE, 0, ""),
    FLOW_BY_N1(Channel.FLOW, PowerGauge.N1, 0.05, "", "x", "m", "xx", "xm", "xxx", "p", "t"),
    EXHAUST_BY_N1(Channel.EXHAUST, PowerGauge.N1, 0.03, "", "x", "m", "xx", "p", "t"),
    FLOW_BY_EPR(Channel.FLOW, PowerGauge.EPR, 0.05, "", "x", "m", "xx", "xm", "xxx", "p", "t"),
    EXHAUST_BY_EPR(Channel.EXHAUST, PowerGauge.EPR, 0.03, "", "x", "m", "xx", "p", "t"),
    // What a cruise report reads, less a recording of the same flight. It may take other sensors, and other zeros.
    REPORTED_FUEL(Channel.FUEL, PowerGauge.NONE, 0.005, "r"),
    REPORTED_PITCH(Channel.PITCH, PowerGauge.NONE, 0.2 * Units.DEGREE, "r"),
    REPORTED_STABILISER(Channel.STABILISER, PowerGauge.NONE, 3 * Units.DEGREE, "r"),
    REPORTED_AILERON(Channel.AILERON, PowerGauge.NONE, 3 * Units.DEGREE, "r"),
    REPORTED_RUDDER(Channel.RUDDER, PowerGauge.NONE, 3 * Units.DEGREE, "r"),
    REPORTED_FLOW(Channel.FLOW, PowerGauge.NONE, 0.005, "r"),
    REPORTED_EXHAUST(Channel.EXHAUST, PowerGauge.NONE, 0.01, "r");

    static final List<Curve> ALL = List.of(values());

    /** The book says nothing of a channel's zero. The logarithm of an exhaust temperature in kelvins is about 7. */
    private static final double CONSTANT = 5;

    private static final double FALL_WITH_DEGREE = 0.3;

    /** The book and the corrections to sea level take out most of what pressure and temperature do. */
    private static final double PRESSURE_AND_TEMPERATURE = 0.25;

    final Channel channel;

    /** With none, the curve is in the lift coefficient. */
    final PowerGauge gauge;

    private final double slope;

    /** Products of the lift coefficient or the gauge (x), the Mach number (m), pressure (p), temperature (t) and being a report (r). Capitals are the climb's conditions, by their initials. */
    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> terms;

    Curve(Channel channel, PowerGauge gauge, double slope, String... terms) {
        this.channel = channel;
        this.gauge = gauge;
        this.slope = slope;
        this.terms = List.of(terms);
    }

    int size() {
        return terms.size();
    }

    DoubleStream deviations() {
        return terms.stream()
                .mapToDouble(term -> term.isEmpty()
                        ? CONSTANT
                        : slope
                                * Math.pow(FALL_WITH_DEGREE, term.length() - 1)
                                * (term.contains("p") || term.contains("t") ? PRESSURE_AND_TEMPERATURE : 1));
    }

    /** One term at a flight's conditions, of which {@code x} is the index of the first. */
    double term(int number, double[] conditions, int x) {
        String term = terms.get(number);
        double product = 1;
        for (int i = 0; i < term.length(); i++) {
            product *= conditions[
                    switch (term.charAt(i)) {
                        case 'x' -> x;
                        case 'm' -> Observation.MACH;
                        case 'r' -> Observation.REPORTED;
                        case 'p' -> Observation.PRESSURE;
                        case 'T' -> Observation.CLIMB_THRUST;
                        case 'M' -> Observation.CLIMB_MACH;
                        case 'H' -> Observation.CLIMB_HEIGHT;
                        case 'D' -> Observation.CLIMB_DEVIATION;
                        case 'L' -> Observation.CLIMB_LIFT;
                        case 'S' -> Observation.CLIMB_SPREAD;
                        default -> Observation.TEMPERATURE;
                    }];
        }
        return product;
    }
}
