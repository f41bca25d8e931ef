package dev.dragwatch.job.setup;

import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;
import java.util.List;

/** What a flight should have, any one of which will do, and what is lost without it. A stored flight shows whether it had those that are {@code stored}. */
record WantedSignal(String name, String loss, boolean stored, List<Signal> signals) {
    static final List<WantedSignal> ALL = List.of(
            new WantedSignal(
                    "N1, EPR or torque",
                    "the airframe cannot be told from the engines",
                    true,
                    List.of(Signal.N1_1, Signal.EPR_1, Signal.TORQUE_1)),
            new WantedSignal("pitch", "drag cannot be told from unlisted weight", true, List.of(Signal.PITCH)),
            new WantedSignal(
                    "ground speed",
                    "changes of wind add to the scatter, and no airspeed error can be confirmed",
                    false,
                    List.of(Signal.GROUND_SPEED)),
            new WantedSignal(
                    "roll or heading",
                    "turns may pass for cruise, and no airspeed error can be confirmed",
                    false,
                    List.of(Signal.ROLL, Signal.HEADING, Signal.TRACK)),
            new WantedSignal(
                    "anti-ice switch", "the fuel for anti-ice passes for drag", false, List.of(Signal.ANTI_ICE)),
            new WantedSignal("longitude", "a route's own error passes for the tail's", true, List.of(Signal.LONGITUDE)),
            new WantedSignal(
                    "EGT",
                    "a thirsty engine cannot be told from a faulty flow meter",
                    true,
                    List.of(Signal.EXHAUST_TEMPERATURE_1)),
            new WantedSignal(
                    "stabiliser, aileron or rudder",
                    "drag from a surface is harder to tell from weight",
                    true,
                    List.of(Signal.STABILISER, Signal.AILERON, Signal.RUDDER)));

    /** A cruise report can be asked only for those of its engines. */
    private static final List<Signal> IN_REPORTS = List.of(Signal.N1_1, Signal.EXHAUST_TEMPERATURE_1);

    static List<WantedSignal> missingFrom(Flight flight, boolean reported) {
        return ALL.stream()
                .filter(wanted -> wanted.signals.stream().noneMatch(flight::has)
                        && (!reported || IN_REPORTS.contains(wanted.signals.get(0))))
                .toList();
    }
}
