package dev.dragwatch.phases;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.recording.CruiseReport;
import org.jspecify.annotations.Nullable;

/** What one phase of one flight says of the aircraft's fuel. */
public interface Measurement {

    /** Where it comes from. */
    enum Origin {
        RECORDING,
        CRUISE_REPORT,
        /** A cruise report that does not give the acceleration. */
        UNCORRECTED_REPORT;

        /** Null stands for a recording. */
        public static Origin of(@Nullable CruiseReport report) {
            return report == null ? RECORDING : report.corrected() ? CRUISE_REPORT : UNCORRECTED_REPORT;
        }
    }

    Phase phase();

    default Origin origin() {
        return Origin.RECORDING;
    }

    int seconds();

    /** Of its logarithm: the part of its error that a longer one would average out. The fleet's flights scale it, and give the rest. */
    double variance();

    /** The same, had its recorded mass been this much more. */
    Measurement heavierBy(double extraMass, AircraftType type);
}
