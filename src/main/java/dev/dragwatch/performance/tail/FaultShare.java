package dev.dragwatch.performance.tail;

import dev.dragwatch.performance.estimate.Diagnosis;
import dev.dragwatch.performance.estimate.TailFault;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.model.FaultMode;
import java.time.LocalDate;
import java.util.List;

/** The history of one fault, or of one known item. Its size is a share of the tail's states. */
final class FaultShare {
    /** Steps this close together are one step. */
    static final int SAME_STEP_DAYS = 14;

    /** A fault is a step if one step made this share of it. */
    private static final double MOSTLY = 0.65;

    /** After a known item begins or ends, its size is an assumption for this many flights. */
    static final int ASSUMED_FLIGHTS = 6;

    private int id;
    private int share;
    private FaultMode mode = FaultMode.of(FaultMode.Kind.FUEL);
    private long onset;
    private long lastChange;
    private int flightsBefore;
    private int flightsAtChange;
    private boolean fromFirstFlight;
    private boolean dismissed;
    private Diagnosis diagnosis = Diagnosis.CERTAIN;

    /** What came with it in the tail's other states; empty for nothing. */
    private double[] sideEffects = new double[0];

    /** Whether it has grown by a drift or by later steps. */
    private boolean grown;

    private double firstStep;

    /** The book's penalty while it is a known item, and otherwise NaN. */
    private double book = Double.NaN;

    /** The tail's count of flights from which its size rests on them. */
    private int measuredFrom;

    /** One to read from a checkpoint. */
    FaultShare() {}

    FaultShare(int id, int share, FaultMode mode, long onset, int flightsBefore) {
        this.id = id;
        this.share = share;
        this.mode = mode;
        this.onset = onset;
        this.flightsBefore = flightsBefore;
        lastChange = onset;
        flightsAtChange = flightsBefore;
    }

    /** An id that depends only on where a fault comes from, so that it is the same when the days are gone through again. */
    static int idOf(String origin) {
        return origin.hashCode() << 1 | 1;
    }

    int id() {
        return id;
    }

    /** The id of its share of the states. */
    int share() {
        return share;
    }

    FaultMode mode() {
        return mode;
    }

    long onset() {
        return onset;
    }

    long lastChange() {
        return lastChange;
    }

    int flightsAtChange() {
        return flightsAtChange;
    }

    boolean isDismissed() {
        return dismissed;
    }

    boolean isSudden() {
        return !grown && !fromFirstFlight;
    }

    boolean isWitnessed() {
        return diagnosis.witnessed();
    }

    List<Diagnosis.OtherCause> otherCauses() {
        return diagnosis.others();
    }

    double[] sideEffects() {
        return sideEffects;
    }

    boolean isKnownItem() {
        return !Double.isNaN(book);
    }

    /** Zero for all but a known item. */
    double book() {
        return isKnownItem() ? book : 0;
    }

    boolean isAssumed(int flights) {
        return flights < measuredFrom;
    }

    /** A jump has changed it. */
    void jumped(long day, double size, boolean drift, int flights) {
        boolean first = !drift && Math.abs(day - onset) <= SAME_STEP_DAYS;
        firstStep += first ? size : 0;
        grown |= !first && size > 0 && mode.kind().isDamage();
        lastChange = day;
        flightsAtChange = flights;
    }

    /** Its size has been made uncertain again. */
    void unsettle(int flights) {
        flightsAtChange = flights;
    }

    void diagnose(Diagnosis latest, double[] itsSideEffects) {
        diagnosis = latest;
        sideEffects = itsSideEffects;
    }

    /** The fault that replaces it may take its id. Those of {@link #idOf} are odd. */
    void giveUpId() {
        id--;
    }

    void dismiss() {
        dismissed = true;
    }

    void wasThereFromFirstFlight() {
        fromFirstFlight = true;
    }

    /** It is the same fault as one that its engine had on another wing. */
    void continues(FaultShare earlier) {
        dismissed = earlier.dismissed;
        grown = earlier.grown;
        firstStep = earlier.firstStep;
        diagnosis = earlier.diagnosis;
    }

    void beginItem(double penalty, int flights) {
        book = penalty;
        firstStep = penalty;
        measuredFrom = flights + ASSUMED_FLIGHTS;
    }

    void endItem(long day, int flights) {
        book = Double.NaN;
        dismissed = false;
        lastChange = day;
        flightsAtChange = flights;
        measuredFrom = flights + ASSUMED_FLIGHTS;
    }

    TailFault describe(Measure size, int flights, boolean intermittent, boolean assumed) {
        boolean step = !grown || Math.abs(firstStep) >= MOSTLY * Math.abs(size.value());
        return new TailFault(
                id,
                mode,
                size,
                fromFirstFlight ? null : step ? ChangePattern.STEP : ChangePattern.DRIFT,
                LocalDate.ofEpochDay(onset),
                LocalDate.ofEpochDay(lastChange),
                flights - flightsBefore,
                intermittent && mode.kind().isDrag(),
                diagnosis,
                dismissed,
                assumed);
    }

    FaultShare record(Codec codec) {
        id = codec.count(id);
        share = codec.count(share);
        mode = mode.record(codec);
        onset = codec.whole(onset);
        lastChange = codec.whole(lastChange);
        flightsBefore = codec.count(flightsBefore);
        flightsAtChange = codec.count(flightsAtChange);
        fromFirstFlight = codec.flag(fromFirstFlight);
        dismissed = codec.flag(dismissed);
        diagnosis = diagnosis.record(codec);
        sideEffects = codec.vector(sideEffects);
        grown = codec.flag(grown);
        firstStep = codec.number(firstStep);
        book = codec.number(book);
        measuredFrom = codec.count(measuredFrom);
        return this;
    }
}
