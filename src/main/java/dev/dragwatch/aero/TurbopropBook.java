package dev.dragwatch.aero;

/** A parabolic polar, propellers by momentum theory, and a constant fuel for each unit of work at the shaft. */
record TurbopropBook(AircraftType type, AircraftType.Turboprop figures) implements BookModel {
    // What the blades' profile drag and the gearbox leave of an ideal propeller's efficiency.
    private static final double BLADES = 0.895;
    private static final double GEARBOX = 0.99;
    private static final double KILOWATT_HOUR = 3.6e6;

    @Override
    public UsualCruise usual() {
        return UsualCruise.of(type, 250, 2000, 0.25);
    }

    @Override
    public double zeroLiftDrag(Air air) {
        return figures.cd0();
    }

    @Override
    public double inducedDragFactor(Air air) {
        return figures.cdl();
    }

    @Override
    public double waveDrag(double mach, double cl) {
        return 0;
    }

    @Override
    public double tsfc(Air air, double thrust) {
        double loading = Math.max(0, thrust) / type.engines() / (air.dynamicPressure() * figures.discArea());
        double efficiency = BLADES * 2 / (1 + Math.sqrt(1 + loading));
        return figures.psfcKgKwh() / KILOWATT_HOUR * air.trueAirspeed() / (GEARBOX * efficiency);
    }

    @Override
    public double climbTsfc(Air air, double thrust) {
        return tsfc(air, thrust);
    }

    /** Consumption goes with the speed, but for the efficiency that the propellers gain with it. */
    @Override
    public double tsfcIntercept() {
        return 0.05;
    }
}
