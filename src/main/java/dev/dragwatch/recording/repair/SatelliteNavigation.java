package dev.dragwatch.recording.repair;

import dev.dragwatch.aero.Units;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.Signals;
import dev.dragwatch.recording.mapping.SignalRule;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Takes out a ground speed that jamming or spoofing has falsified, with the track and the position of those seconds. Its
 * slope is the aircraft's acceleration, so a false ramp of 2 kt a minute reads as 3 % of drag.
 */
final class SatelliteNavigation {
    /** Above the strongest jet stream, 230 kt. */
    private static final double STRONGEST_WIND = 120;

    private static final double LOWEST_CHECKED = 1500;
    private static final int SHORTEST_HOLD_S = 60;
    private static final int NOTEWORTHY_S = 60;

    // No airliner above the circuit gains this speed over the ground in this time, unless it does through the air too.
    private static final double JUMP = 4;
    private static final int JUMP_S = 5;

    /** How long a ramp may have lasted before it jumped back. */
    private static final int LONGEST_RAMP_S = 2400;

    private static final int MARGIN_S = 60;

    /** A quarter of a percent of drag. */
    private static final double LEAST_ACCELERATION = 0.00015 * Units.G;

    private static final double WINGS_LEVEL = 3 * Units.DEGREE;
    private static final double WILDEST_DRIFT_CHANGE = 5 * Units.DEGREE;

    private final Signals signals;
    private final double[] ground;
    private final double[] air;
    private final BitSet doubted = new BitSet();

    private SatelliteNavigation(Signals signals) {
        this.signals = signals;
        ground = signals.get(Signal.GROUND_SPEED);
        air = signals.get(Signal.TRUE_AIRSPEED);
    }

    static void check(Signals signals, Airborne airborne, int[] level) {
        if (!Stream.of(Signal.GROUND_SPEED, Signal.TRUE_AIRSPEED, Signal.PRESSURE_ALTITUDE)
                .allMatch(signals::has)) {
            return;
        }
        double[] altitude = signals.get(Signal.PRESSURE_ALTITUDE);
        int[] aloft = airborne.where(i -> i >= JUMP_S && altitude[i] > LOWEST_CHECKED);
        SatelliteNavigation check = new SatelliteNavigation(signals);
        for (int i : aloft) {
            if (Math.abs(check.ground[i] - check.air[i]) > STRONGEST_WIND) {
                check.doubted.set(i - JUMP_S, i + JUMP_S);
            }
        }
        check.drop();
        check.findHolds(level);
        check.drop();
        check.findJumps(aloft);
        check.drop();
        check.doubted.or(SpeedRamps.in(signals, level));
        check.drop();
        check.dropCirclingTrack(aloft);
        signals.gap(Signal.GROUND_SPEED, (int)
                Arrays.stream(aloft).filter(i -> Double.isNaN(check.ground[i])).count());
        if (check.doubted.cardinality() >= NOTEWORTHY_S) {
            signals.note("The ground speed " + signals.name(Signal.GROUND_SPEED)
                    + " disagrees with the air data or the accelerometer for " + check.doubted.cardinality()
                    + " s, as when GPS is jammed or spoofed. Those are left out.");
        }
    }

    private void drop() {
        for (Signal signal : List.of(Signal.GROUND_SPEED, Signal.TRACK, Signal.LATITUDE, Signal.LONGITUDE)) {
            if (signals.has(signal)) {
                doubted.stream().filter(i -> i < ground.length).forEach(i -> signals.get(signal)[i] = Double.NaN);
            }
        }
    }

    /** A speed that stands still, and then catches up by several of its usual steps. */
    private void findHolds(int[] level) {
        SignalMath.constantRuns(ground, SHORTEST_HOLD_S, (from, to) -> {
            double step = SignalMath.median(
                    level, i -> ground[i] == ground[i - 1] ? Double.NaN : Math.abs(ground[i] - ground[i - 1]));
            int next = SignalMath.nearest(ground, to, 1);
            if (next >= 0
                    && Arrays.binarySearch(level, (from + to) / 2) >= 0
                    && Math.abs(ground[next] - ground[from]) > Math.max(3 * step, LEAST_ACCELERATION * (to - from))) {
                doubted.set(from, to);
            }
        });
    }

    /** Two jumps that cancel have a false stretch between them. One alone ends a ramp. */
    private void findJumps(int[] aloft) {
        int open = -1;
        double size = 0;
        int settled = 0;
        for (int i : aloft) {
            if (i < settled || !isJump(i)) {
                continue;
            }
            settled = Math.min(ground.length - 1, i + 2 * JUMP_S);
            double jump = ground[settled] - air[settled] - ground[i - JUMP_S] + air[i - JUMP_S];
            if (Math.abs(jump) < JUMP / 2) {
                doubted.set(i - JUMP_S, settled);
            } else if (open >= 0 && Math.abs(jump + size) < Math.abs(size) / 4) {
                doubted.set(open - JUMP_S, settled);
                open = -1;
            } else {
                endRamp(open);
                open = i;
                size = jump;
            }
        }
        endRamp(open);
    }

    private void endRamp(int jump) {
        if (jump >= 0) {
            doubted.set(Math.max(0, jump - LONGEST_RAMP_S), jump + 3 * JUMP_S);
        }
    }

    private boolean isJump(int i) {
        double change = Math.abs(ground[i] - ground[i - JUMP_S]);
        if (!(change > JUMP)) {
            return false;
        }
        // In a turn the wind comes round, at up to the rate of turn times its speed.
        double turning =
                Math.abs(value(Signal.ROLL, i)) > WINGS_LEVEL || Math.abs(value(Signal.ROLL, i - JUMP_S)) > WINGS_LEVEL
                        ? 3
                        : 1;
        return change > turning * JUMP + Math.abs(air[i] - air[i - JUMP_S]);
    }

    /** A track that swings while the heading stays is that of a spoofer's circle. */
    private void dropCirclingTrack(int[] aloft) {
        if (!signals.has(Signal.TRACK) || !signals.has(Signal.HEADING)) {
            return;
        }
        SignalRule compass = SignalRule.of(Signal.TRACK);
        double[] track = signals.get(Signal.TRACK);
        double[] heading = signals.get(Signal.HEADING);
        BitSet swinging = new BitSet();
        for (int i : aloft) {
            int before = Math.max(0, i - 4 * JUMP_S);
            if (Math.abs(compass.change(track[before], track[i]))
                    > WILDEST_DRIFT_CHANGE + 2 * Math.abs(compass.change(heading[before], heading[i]))) {
                swinging.set(Math.max(0, i - MARGIN_S), Math.min(track.length, i + MARGIN_S));
            }
        }
        swinging.stream().forEach(i -> track[i] = Double.NaN);
    }

    private double value(Signal signal, int second) {
        return signals.has(signal) ? signals.get(signal)[second] : Double.NaN;
    }
}
