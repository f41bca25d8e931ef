package dev.dragwatch.recording.format.frames;

import dev.dragwatch.aero.Units;
import dev.dragwatch.input.Names;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.time.ClockParts;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says when each subframe was recorded. Sync gives a gap only modulo 4 s; the rest comes from the clock, or else the counter. */
final class FrameTimes {
    private static final double DAY = 86_400;

    /** A clock that is recorded in whole seconds wanders this far against the frames. */
    private static final double TOLERANCE_S = 2.5;

    /** Without its seconds, a clock is read when its minute changes, which is seen up to a superframe late. */
    private static final double COARSE_TOLERANCE_S = 70;

    /** A clock that goes back by less than this has not passed midnight. */
    private static final double LONGEST_BACK_S = 3600;

    /** A file may be named just before the midnight that its first flight follows, or just after. */
    private static final double NEAR_NAME_S = 7200;

    private final Subframes subframes;
    private final FrameLayout layout;
    private final double[] times;
    private boolean clocked;

    /** The clock's seconds of the day at a subframe, less the subframe's count. */
    private record Tick(int index, double offset) {}

    /** The subframes from {@code from} to just before {@code to}, over which the clock keeps pace with the frames. */
    private record Stretch(int from, int to, double offset) {}

    /** Seconds since 1970, if the frames have a clock and they or {@code named} give a date. */
    FrameTimes(Subframes subframes, FrameLayout layout, @Nullable Instant named) {
        this.subframes = subframes;
        this.layout = layout;
        times = new double[subframes.count()];
        int period = period(Signal.UTC_SECOND);
        boolean quick = period > 0 && period <= FrameField.SUBFRAMES;
        count(!quick);
        List<Stretch> stretches = stretches(period == 0 ? COARSE_TOLERANCE_S : TOLERANCE_S);
        if (!stretches.isEmpty()) {
            int oldest = oldest(stretches);
            follow(stretches, oldest);
            clocked = date(named, times[stretches.get(oldest).from()]);
        } else if (quick) {
            count(true);
        }
    }

    double[] times() {
        return times;
    }

    /** Whether the times count from 1970. */
    boolean isDated() {
        return clocked;
    }

    /** The counter may also jump with no gap. Where no clock says so, a gap is the safer reading. */
    private void count(boolean byCounter) {
        int known = -1;
        for (int i = 0; i < times.length; i++) {
            times[i] = i == 0
                    ? 0
                    : times[i - 1]
                            + Math.floorMod(subframes.number(i) - subframes.number(i - 1) - 1, FrameField.SUBFRAMES)
                            + 1;
            if (byCounter && subframes.frame(i) >= 0) {
                int superframe = FrameField.FRAMES * FrameField.SUBFRAMES;
                int missed = known < 0
                        ? 0
                        : Math.floorMod(slot(i) - slot(known) - (int) (times[i] - times[known]), superframe);
                times[i] += missed > 0 && isRepeat(i) ? missed - superframe : missed;
                known = i;
            }
        }
    }

    private int slot(int index) {
        return FrameField.SUBFRAMES * subframes.frame(index) + subframes.number(index);
    }

    private boolean isRepeat(int index) {
        return IntStream.range(Math.max(0, index - FrameField.FRAMES * FrameField.SUBFRAMES + 1), index)
                .anyMatch(earlier -> slot(earlier) == slot(index) && subframes.hash(earlier) == subframes.hash(index));
    }

    private List<Tick> ticks(double tolerance) {
        IntToDoubleFunction hour = values(Signal.UTC_HOUR);
        IntToDoubleFunction minute = values(Signal.UTC_MINUTE);
        IntToDoubleFunction second = values(Signal.UTC_SECOND);
        ClockParts parts = new ClockParts(Math.max(period(Signal.UTC_HOUR), period(Signal.UTC_MINUTE)));
        List<Tick> all = new ArrayList<>();
        double lastHour = Double.NaN;
        double lastMinute = Double.NaN;
        for (int i = 0; i < times.length; i++) {
            double hours = hour.applyAsDouble(i);
            double minutes = minute.applyAsDouble(i);
            lastHour = Double.isNaN(hours) ? lastHour : hours;
            double time = tolerance == TOLERANCE_S
                    ? parts.seconds(hours, minutes, second.applyAsDouble(i))
                    : minutes != lastMinute ? Units.HOUR * lastHour + 60 * minutes : Double.NaN;
            lastMinute = Double.isNaN(minutes) ? lastMinute : minutes;
            if (time < DAY) {
                all.add(new Tick(i, time - times[i]));
            }
        }
        return all;
    }

    /** One begins where three readings agree. Nothing tells when the subframes between two stretches were recorded. */
    private List<Stretch> stretches(double tolerance) {
        List<Tick> ticks = ticks(tolerance);
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 0; i < ticks.size(); i++) {
            Tick tick = ticks.get(i);
            Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
            if (last != null && apart(tick.offset(), last.offset()) <= tolerance) {
                stretches.set(
                        stretches.size() - 1, new Stretch(last.from(), frameEnd(tick.index(), 1) + 1, last.offset()));
            } else if (i + 2 < ticks.size()
                    && ticks.subList(i + 1, i + 3).stream()
                            .allMatch(next -> apart(tick.offset(), next.offset()) <= tolerance)) {
                stretches.add(new Stretch(
                        last == null ? 0 : Math.max(last.to(), frameEnd(tick.index(), -1)),
                        frameEnd(tick.index(), 1) + 1,
                        tick.offset()));
            }
        }
        return stretches;
    }

    /** The furthest subframe, one way, that is in one piece of frame with this one. */
    private int frameEnd(int index, int direction) {
        int end = index;
        for (int later = Math.max(end, end + direction);
                later > 0 && later < times.length && subframes.number(later) > 1 && !subframes.isAfterLoss(later);
                later += direction) {
            end += direction;
        }
        return end;
    }

    private static double apart(double one, double other) {
        return Math.abs(Math.IEEEremainder(one - other, DAY));
    }

    /** The first, unless the file's end runs on into its beginning: then the memory has wrapped round, at its longest pause. */
    private int oldest(List<Stretch> stretches) {
        double end = stretches.get(stretches.size() - 1).offset() + times[times.length - 1];
        if (apart(stretches.get(0).offset(), end) > COARSE_TOLERANCE_S) {
            return 0;
        }
        ToDoubleFunction<Integer> pause = at -> Math.floorMod(
                (long) (stretches.get(at).offset() - stretches.get(at - 1).offset() + COARSE_TOLERANCE_S), (long) DAY);
        return IntStream.range(1, stretches.size())
                .boxed()
                .max(Comparator.comparingDouble(pause))
                .orElse(0);
    }

    private void follow(List<Stretch> stretches, int oldest) {
        double offset = stretches.get(oldest).offset();
        double counted = times[times.length - 1];
        for (int turn = 0; turn < stretches.size(); turn++) {
            int at = (oldest + turn) % stretches.size();
            offset += at == 0 && turn > 0 ? counted : 0;
            Stretch stretch = stretches.get(at);
            double step = stretch.offset() - offset + LONGEST_BACK_S;
            offset += step - DAY * Math.floor(step / DAY) - LONGEST_BACK_S;
            int next = at + 1 < stretches.size() ? stretches.get(at + 1).from() : times.length;
            // A clock that has failed for longer leaves its subframes to follow on from those before.
            int doubtful = at + 1 < stretches.size()
                    ? Math.max(stretch.to(), next - 4 * FrameField.FRAMES * FrameField.SUBFRAMES)
                    : next;
            for (int i = stretch.from(); i < next; i++) {
                times[i] += i < doubtful ? offset : Double.NaN;
            }
        }
    }

    /** Moves the times by whole days: to the name's date, and then after each pause to the date in the frames. */
    private boolean date(@Nullable Instant named, double earliest) {
        double shift = 0;
        if (named != null) {
            double nearest = DAY * Math.rint(((double) named.getEpochSecond() - earliest) / DAY);
            shift = Math.abs(earliest + nearest - (double) named.getEpochSecond()) < NEAR_NAME_S
                    ? nearest
                    : DAY * (Math.floor((double) named.getEpochSecond() / DAY) - Math.floor(earliest / DAY));
        }
        boolean dated = named != null;
        for (int from = 0, to = 1; to <= times.length; to++) {
            if (to == times.length || !(Math.abs(times[to] - times[to - 1]) <= COARSE_TOLERANCE_S)) {
                OptionalDouble stated = statedShift(from, to, dated ? shift : Double.NaN);
                shift = stated.orElse(shift);
                dated |= stated.isPresent() && from == 0;
                for (int i = from; i < to; i++) {
                    times[i] += shift;
                }
                from = to;
            }
        }
        return dated;
    }

    /** By the date that most of these subframes give. A year or a month that they lack is the nearest to the guess. */
    private OptionalDouble statedShift(int from, int to, double guess) {
        List<IntToDoubleFunction> parts = Stream.of(Signal.UTC_YEAR, Signal.UTC_MONTH, Signal.UTC_DAY)
                .map(this::values)
                .toList();
        double[] date = SignalMath.blank(parts.size());
        Map<Double, Integer> votes = new TreeMap<>();
        for (int i = from; i < Math.min(to, from + 600); i++) {
            for (int part = 0; part < date.length; part++) {
                double value = parts.get(part).applyAsDouble(i);
                date[part] = Double.isNaN(value) ? date[part] : value;
            }
            double days = Math.floor(times[i] / DAY);
            if (i % FrameField.FRAMES == 0
                    && !Double.isNaN(date[2])
                    && !(Double.isNaN(guess) && Double.isNaN(date[0] + date[1]))) {
                long near = Double.isNaN(date[0])
                        ? (long) (days + guess / DAY)
                        : LocalDate.of(2000 + (int) Math.abs(date[0]) % 100, 7, 2)
                                .toEpochDay();
                IntStream.rangeClosed(0, 366)
                        .mapToObj(away -> LocalDate.ofEpochDay(near + (away % 2 == 0 ? -away / 2 : away / 2 + 1)))
                        .filter(day -> day.getDayOfMonth() == date[2]
                                && (Double.isNaN(date[1]) || day.getMonthValue() == date[1]))
                        .findFirst()
                        .ifPresent(day -> votes.merge(DAY * ((double) day.toEpochDay() - days), 1, Integer::sum));
            }
        }
        return votes.entrySet().stream().max(Map.Entry.comparingByValue()).stream()
                .mapToDouble(Map.Entry::getKey)
                .findFirst();
    }

    /** Zero for what the frames lack. */
    private int period(Signal signal) {
        FrameParameter parameter = layout.parameters().get(Names.label(signal));
        return parameter == null
                ? 0
                : parameter.parts().stream().mapToInt(FrameField::period).max().orElseThrow();
    }

    /** To be asked for each subframe in turn. */
    private IntToDoubleFunction values(Signal signal) {
        FrameParameter parameter = layout.parameters().get(Names.label(signal));
        if (parameter == null) {
            return index -> Double.NaN;
        }
        FrameDecoder decoder = new FrameDecoder(parameter, subframes, layout.wordsPerSecond());
        return index -> decoder.value(index, times[index]);
    }
}
