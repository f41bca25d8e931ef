package dev.dragwatch.performance;

import dev.dragwatch.performance.filter.Tape;
import dev.dragwatch.performance.model.FaultMode;

/** The bookkeeping of one fault, or of one known item. Its size is a share of the tail's states. */
final class FaultShare {
    /** That of its share. */
    int id;

    FaultMode mode = FaultMode.of(FaultMode.Kind.FUEL);
    long onset;
    long lastChange;
    int flightsBefore;
    int flightsAtChange;
    boolean fromFirstFlight;
    boolean mayBeWeight;
    boolean dismissed;
    /** Whether it has grown by a drift or by later steps. */
    boolean grown;

    double firstStep;
    /** The book's penalty while it is a known item, and otherwise NaN. */
    double book = Double.NaN;
    /** The tail's count of flights from which its size rests on them. */
    int measuredFrom;

    boolean isKnownItem() {
        return !Double.isNaN(book);
    }

    FaultShare record(Tape tape) {
        id = tape.count(id);
        mode = mode.record(tape);
        onset = tape.whole(onset);
        lastChange = tape.whole(lastChange);
        flightsBefore = tape.count(flightsBefore);
        flightsAtChange = tape.count(flightsAtChange);
        fromFirstFlight = tape.flag(fromFirstFlight);
        mayBeWeight = tape.flag(mayBeWeight);
        dismissed = tape.flag(dismissed);
        grown = tape.flag(grown);
        firstStep = tape.number(firstStep);
        book = tape.number(book);
        measuredFrom = tape.count(measuredFrom);
        return this;
    }
}
