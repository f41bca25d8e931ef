package dev.dragwatch.advice;

import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.performance.filter.Tape;
import dev.dragwatch.performance.model.FlownFlight;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** A tail's recent fuel, over a year. Days on the ground count once it has flown again. */
public final class Utilisation {
    /** A day's weight falls to a third in 60 days. */
    private static final double DAILY_DECAY = 1 - 1.0 / 60;

    private static final double YEAR_DAYS = 365.25;

    private static final double MASS_FLIGHTS = 30;

    private @Nullable LocalDate last;
    private double days;
    private double fuel;
    private double mass;

    public void add(LocalDate day, FlownFlight flight) {
        double fuelBurnt = flight.fuelBurnt();
        CruiseSummary cruise = flight.cruise();
        mass = cruise == null ? mass : mass == 0 ? cruise.mass() : mass + (cruise.mass() - mass) / MASS_FLIGHTS;
        long elapsed = last == null ? 1 : ChronoUnit.DAYS.between(last, day);
        double decay = StrictMath.pow(DAILY_DECAY, (double) elapsed);
        days = days * decay + (1 - decay) / (1 - DAILY_DECAY);
        fuel = fuel * decay + (fuelBurnt > 0 ? fuelBurnt : 0);

        last = day;
    }

    public double yearlyFuel() {
        return days == 0 ? 0 : YEAR_DAYS * fuel / days;
    }

    /** The usual one in cruise, as it is recorded. */
    double mass() {
        return mass;
    }

    public void record(Tape tape) {
        last = tape.optional(last, LocalDate.EPOCH, tape::date);
        days = tape.number(days);
        fuel = tape.number(fuel);
        mass = tape.number(mass);
    }
}
