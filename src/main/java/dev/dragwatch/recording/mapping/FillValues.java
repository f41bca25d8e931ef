package dev.dragwatch.recording.mapping;

import dev.dragwatch.recording.SignalMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds what a bus writes in place of measurements: all zeros, all ones, or the two in turn. These may lie well within a
 * signal's range, so they are known by their form. The signal is cut wherever it leaps, and a piece that has at most two
 * values, and is a leap from the signal on both sides, was never measured.
 */
final class FillValues {
    // A leap is at least this share of a spike's jump, this many of the recorder's steps, and this many usual moves.
    static final double JUMP_SHARE = 0.25;
    private static final double STEPS = 2.5;
    private static final double USUAL_MOVES = 6;

    private static final int BLOCK = 64;

    /** A move that goes on from another within this time is part of a ramp, which a slow channel records in stairs. */
    private static final int RAMP_S = 130;

    /** In all its pieces together. Fewer may be a gust. */
    private static final int FEWEST_SECONDS = 3;

    private static final int SHORTEST_FREEZE_S = 30;
    private static final double SAME = 1e-9;

    private final SignalRule rule;
    private final int period;
    private final double[] values;
    private final int[] seconds;
    private final double[] usualMoves;
    private final int count;

    /** The recorder's, which is worked out when it is first needed. */
    private double step = Double.NaN;

    /** Each thread keeps its own from channel to channel, unless they are for a download of days. */
    private record Buffers(double[] values, int[] seconds) {
        private static final int KEPT_SAMPLES = 1 << 16;
        private static final ThreadLocal<Buffers> KEPT = ThreadLocal.withInitial(() -> of(KEPT_SAMPLES));

        static Buffers holding(int samples) {
            return samples <= KEPT_SAMPLES ? KEPT.get() : of(samples);
        }

        private static Buffers of(int samples) {
            return new Buffers(new double[samples], new int[samples]);
        }
    }

    /** The samples from {@code from} to just before {@code to}. */
    private record Piece(int from, int to, boolean flat) {}

    private FillValues(SignalRule rule, int period, double[] lows, double[] highs, int length) {
        this.rule = rule;
        this.period = period;
        Buffers buffers = Buffers.holding(lows == highs ? length : 2 * length);
        values = buffers.values;
        seconds = buffers.seconds;
        int taken = 0;
        for (int i = 0; i < length; i++) {
            double low = lows[i];
            if (highs[i] > low) {
                boolean falling = taken > 0 && values[taken - 1] > (low + highs[i]) / 2;
                seconds[taken] = i;
                values[taken++] = falling ? highs[i] : low;
                seconds[taken] = i;
                values[taken++] = falling ? low : highs[i];
            } else if (!Double.isNaN(low)) {
                seconds[taken] = i;
                values[taken++] = low;
            }
        }
        count = taken;
        usualMoves = SignalMath.blank(count / BLOCK + 1);
    }

    /** A move that fails this begins and ends no run of them. */
    static boolean mayBeLeap(SignalRule rule, double from, double to) {
        return Math.abs(to - from) > JUMP_SHARE * (rule.jump() + rule.jumpShare() * Math.abs(to));
    }

    /** The seconds that hold one, given each second's least and greatest sample. */
    static BitSet in(double[] lows, double[] highs, int length, SignalRule rule, int period) {
        double last = Double.NaN;
        for (int i = 0; i < length; i++) {
            double floor = JUMP_SHARE * (rule.jump() + rule.jumpShare() * Math.abs(lows[i]));
            if (highs[i] - last > floor || last - lows[i] > floor || highs[i] - lows[i] > floor) {
                return new FillValues(rule, period, lows, highs, length).find();
            }
            last = Double.isNaN(lows[i]) ? last : lows[i];
        }
        return new BitSet();
    }

    private double step() {
        step = Double.isNaN(step) ? smallestMove() : step;
        return step;
    }

    private double smallestMove() {
        double smallest = Double.POSITIVE_INFINITY;
        for (int i = 1; i < count; i++) {
            double move = Math.abs(move(i));
            // Between the two, in one test that seldom passes. The processor could predict neither of two tests.
            if ((move - SAME) * (smallest - move) > 0) {
                smallest = move;
            }
        }
        return smallest;
    }

    private BitSet find() {
        List<Piece> pieces = cut();
        double[] nextMeasured = SignalMath.blank(pieces.size() + 1);
        for (int i = pieces.size() - 1; i >= 0; i--) {
            nextMeasured[i] = pieces.get(i).flat()
                    ? nextMeasured[i + 1]
                    : values[pieces.get(i).from()];
        }
        BitSet found = new BitSet();
        if (pieces.size() < 2 || Double.isNaN(nextMeasured[0])) {
            return found;
        }
        Map<Long, List<Piece>> byValue = new HashMap<>();
        double measured = Double.NaN;
        boolean afterMeasured = false;
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            double first = values[piece.from()];
            boolean resting = isAtRest(first) && (i == 0 || i == pieces.size() - 1);
            boolean fill = piece.flat() && !resting && !isNear(first, measured) && !isNear(first, nextMeasured[i]);
            if (fill) {
                byValue.computeIfAbsent(Math.round(rule.change(0, first) / (1000 * SAME)), unused -> new ArrayList<>())
                        .add(piece);
            } else {
                if (afterMeasured) {
                    findFreeze(piece.from(), found);
                }
                measured = resting ? measured : values[piece.to() - 1];
            }
            afterMeasured = !fill;
        }
        for (List<Piece> alike : byValue.values()) {
            if (alike.stream()
                            .mapToInt(piece -> seconds[piece.to() - 1] - seconds[piece.from()] + 1)
                            .sum()
                    >= FEWEST_SECONDS) {
                alike.forEach(piece -> found.set(seconds[piece.from()], seconds[piece.to() - 1] + 1));
            }
        }
        return found;
    }

    private List<Piece> cut() {
        List<Piece> pieces = new ArrayList<>();
        int from = 0;
        double share = JUMP_SHARE * rule.jumpShare();
        double least = allowance(0);
        for (int i = nextLargeMove(1, least, share); from < count; i = nextLargeMove(i + 1, least, share)) {
            if (i == count || isLeap(i)) {
                pieces.add(new Piece(from, i, flatEnd(from, 1) >= i - 1));
                from = i;
            }
        }
        return pieces;
    }

    /** Nearly every move is plainly too small for a leap. Gives the end where there is no other. */
    private int nextLargeMove(int from, double least, double share) {
        double[] samples = values;
        for (int i = from; i < count; i++) {
            if (Math.abs(samples[i] - samples[i - 1]) > least + share * Math.abs(samples[i])) {
                return i;
            }
        }
        return count;
    }

    /** A signal that stands still on one side of an impossible jump was frozen there. */
    private void findFreeze(int jump, BitSet found) {
        int gap = seconds[jump] - seconds[jump - 1];
        if (rule.jumpShare() > 0
                || gap > Spacings.longestBridge(period)
                || rule.allows(values[jump - 1], values[jump], Math.max(1, gap))) {
            return;
        }
        for (int direction : new int[] {-1, 1}) {
            int start = direction < 0 ? jump - 1 : jump;
            int end = flatEnd(start, direction);
            if (Math.abs(seconds[end] - seconds[start]) >= Math.max(SHORTEST_FREEZE_S, 2 * period)
                    && !isAtRest(values[start])) {
                found.set(seconds[Math.min(start, end)], seconds[Math.max(start, end)] + 1);
                // The jump has its explanation.
                return;
            }
        }
    }

    /** The furthest sample, going one way, up to which there are at most two values, and no leap. */
    private int flatEnd(int start, int direction) {
        double other = Double.NaN;
        int end = start;
        for (int i = start + direction; i >= 0 && i < count && isNear(values[i], values[start]); i += direction) {
            if (Math.abs(rule.change(values[start], values[i])) > SAME) {
                if (Math.abs(rule.change(other, values[i])) > SAME) {
                    break;
                }
                other = values[i];
            }
            end = i;
        }
        return end;
    }

    /** On the ground, air data and flows read zero until they come alive with a jump. */
    private boolean isAtRest(double value) {
        return value == 0 && rule.low() == 0 && rule.kind() == SignalRule.Kind.LIVELY;
    }

    private boolean isNear(double one, double other) {
        double change = Math.abs(rule.change(one, other));
        return change <= allowance(one) || change <= allowance(other) || change <= STEPS * step();
    }

    private double allowance(double value) {
        return JUMP_SHARE * (rule.jump() + rule.jumpShare() * Math.abs(value))
                + rule.jumpPerSecond() * (period - 1) / 2;
    }

    private boolean isLeap(int at) {
        return !isNear(values[at - 1], values[at])
                && !isOnRamp(at, -1)
                && !isOnRamp(at, 1)
                && Math.abs(move(at)) > USUAL_MOVES * usualMove(at / BLOCK);
    }

    /** Whether the next two moves on one side go the same way, and add up to a third of this one. */
    private boolean isOnRamp(int at, int direction) {
        double share = 0;
        for (int i = at + direction, moves = 0;
                i > 0 && i < count && moves < 2 && Math.abs(seconds[i] - seconds[at]) <= RAMP_S;
                i += direction) {
            if (Math.abs(move(i)) > SAME) {
                if (move(i) * move(at) < 0) {
                    break;
                }
                share += move(i) / move(at);
                moves++;
            }
        }
        return share > 1.0 / 3;
    }

    private double usualMove(int block) {
        if (Double.isNaN(usualMoves[block])) {
            int from = Math.max(1, Math.min(block * BLOCK, count - BLOCK));
            double[] moves = SignalMath.of(Math.min(BLOCK, count - from), i -> Math.abs(move(from + i)));
            Arrays.sort(moves);
            // Under the median, since a pattern may make every other move a leap.
            usualMoves[block] = 1.6 * moves[moves.length / 3];
        }
        return usualMoves[block];
    }

    private double move(int at) {
        return rule.change(values[at - 1], values[at]);
    }
}
