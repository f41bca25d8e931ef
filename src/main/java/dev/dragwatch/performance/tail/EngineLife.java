package dev.dragwatch.performance.tail;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.estimate.EngineHealth;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.WorkEffect;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.shared.SharedState;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One serial's place and history. */
final class EngineLife {
    /** A level is still settling for this many flights after the engine was unknown. */
    private static final int SETTLING_FLIGHTS = 30;
    /** Over fewer flights than this, wear is lost in the errors of the level. */
    private static final int WEAR_FLIGHTS = 200;

    /** The standard error that fouling and washes leave in the rise over all its flights. */
    private static final double WEAR_ERROR = 0.0033;

    private String serial;

    /** Blank in store. */
    private String tail = "";

    private int position;

    /** Its states while it is in store; null on a wing, and where it is unknown. */
    private @Nullable EngineStates stored;

    private int flights;

    /** Whether the states of its wing, or those that are stored, are its own as flights have shown them. */
    private boolean measured;

    private long installedSecond;
    private int flightsAtRepair;
    /** The sums of one, flights, their squares, levels, and levels times flights. */
    private double[] sums = new double[5];

    private @Nullable LocalDate lastWash;
    private @Nullable Measure washRecovery;

    EngineLife(String serial) {
        this.serial = serial;
    }

    String serial() {
        return serial;
    }

    String tail() {
        return tail;
    }

    int position() {
        return position;
    }

    @Nullable
    EngineStates stored() {
        return stored;
    }

    boolean isMeasured() {
        return measured;
    }

    void store(@Nullable EngineStates states, Instant time) {
        stored = states;
        moveTo("", 0, time);
    }

    /** {@code known} says whether its states go with it. */
    void install(MaintenanceEvent change, boolean known) {
        stored = null;
        measured = known;
        moveTo(change.tail(), change.engine(), change.time());
    }

    private void moveTo(String wingsTail, int wingsPosition, Instant time) {
        tail = wingsTail;
        position = wingsPosition;
        installedSecond = time.getEpochSecond();
    }

    /** Its wear is counted anew. */
    void repaired() {
        flightsAtRepair = flights;
        sums = new double[sums.length];
    }

    /** It comes from the shop as an unknown engine. */
    void forget() {
        repaired();
        stored = null;
        measured = false;
    }

    /** After a day with flights. */
    void flown(int count, double worn) {
        flights += count;
        measured = true;
        double age = flights - flightsAtRepair;
        if (age > SETTLING_FLIGHTS && Double.isFinite(worn)) {
            Matrices.add(sums, 1, new double[] {1, age, age * age, worn, worn * age});
        }
    }

    /** Takes its last wash from the tail that has it. */
    void noteWash(TailState on) {
        for (MaintenanceEvent work : on.work.events()) {
            if (work.kind() == MaintenanceEvent.Kind.ENGINE_WASH
                    && (work.engine() == 0 || work.engine() == position)
                    && work.time().getEpochSecond() > installedSecond) {
                lastWash = work.date();
                washRecovery = on.work.effects(on.flights()).stream()
                        .filter(effect -> effect.work().kind() == work.kind()
                                && effect.work().date().equals(work.date())
                                && !effect.shared())
                        .map(WorkEffect::inOwnFlow)
                        .findFirst()
                        .orElse(null);
            }
        }
    }

    EngineHealth health(@Nullable EngineStates states, FleetBaseline baseline, double usualExhaust) {
        int age = flights - flightsAtRepair;
        double slope = (sums[0] * sums[4] - sums[1] * sums[3]) / (sums[0] * sums[2] - sums[1] * sums[1]);
        return new EngineHealth(
                serial,
                tail,
                position,
                flights,
                states == null ? null : Estimate.of(states.level(baseline)),
                states == null ? Double.NaN : states.exhaustExcess() - usualExhaust,
                states == null ? Double.NaN : Estimate.percent(states.faultsFlow()),
                age < WEAR_FLIGHTS || !Double.isFinite(slope)
                        ? null
                        : Estimate.of(new Measure(slope, WEAR_ERROR / age).times(1000)),
                lastWash,
                washRecovery == null ? null : Estimate.of(washRecovery.times(-1)));
    }

    EngineLife record(Codec codec, SharedState shared) {
        serial = codec.text(serial);
        tail = codec.text(tail);
        position = codec.count(position);
        stored = codec.optional(stored, new EngineStates(shared), states -> states.record(codec));
        flights = codec.count(flights);
        measured = codec.flag(measured);
        installedSecond = codec.whole(installedSecond);
        flightsAtRepair = codec.count(flightsAtRepair);
        sums = codec.vector(sums);
        lastWash = codec.optional(lastWash, LocalDate.EPOCH, codec::date);
        washRecovery = codec.optional(washRecovery, Measure.ZERO, recovery -> recovery.record(codec));
        return this;
    }
}
