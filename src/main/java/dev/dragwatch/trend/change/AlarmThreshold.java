package dev.dragwatch.trend.change;

/** The score that a change needs, for a chosen rate of false alarms. */
final class AlarmThreshold {
    /**
     * A search for the best step passes a score b about {@code CROSSINGS · b · φ(b)} times a flight, the form that
     * Siegmund and Venkatraman (1995) derived. The constant is a bound that the detection benchmark checks.
     */
    private static final double CROSSINGS = 0.25;

    private static final double LOWEST = 3;

    private AlarmThreshold() {}

    /** {@code degreesOfFreedom} is that of the scatter: one that is known from few flights asks for more, as Student's t does. */
    public static double of(double falseAlarmsPerFlight, double degreesOfFreedom) {
        double score = 4;
        for (int pass = 0; pass < 4; pass++) {
            double ratio = CROSSINGS * score / (Math.sqrt(2 * Math.PI) * falseAlarmsPerFlight);
            score = Math.max(LOWEST, Math.sqrt(2 * StrictMath.log(Math.max(1, ratio))));
        }
        return Math.sqrt(degreesOfFreedom * StrictMath.expm1(score * score / (degreesOfFreedom - 0.5)));
    }
}
