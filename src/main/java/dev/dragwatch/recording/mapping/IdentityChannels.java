package dev.dragwatch.recording.mapping;

import dev.dragwatch.aero.Units;
import dev.dragwatch.input.Dates;
import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.TextSettings;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.format.Source;
import dev.dragwatch.recording.time.RecordedClock;
import dev.dragwatch.recording.time.TimeParser;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a flight's tail and start in its channels, where the file's name does not give them. */
public final class IdentityChannels {
    private static final int DAY_S = 86_400;
    /** A clock's parts carry at different moments, so it is read this often, and the middle reading counts. */
    private static final int READINGS = 25;

    private static final Pattern TAIL =
            Pattern.compile("(aircraft|acft|ac)?(registration|reg|tail|tailnumber|tailno|tailid)|(aircraft|acft|ac)id");
    /** Beside a time column that only counts seconds. */
    private static final Pattern STAMP = Pattern.compile(
            "(utc|gmt)(time|timestamp|datetime)?|(time|timestamp|datetime)(utc|gmt)|timestamp|datetime");

    private static final Pattern TIME_OF_DAY = Pattern.compile("(\\d\\d?):(\\d\\d):(\\d\\d)(\\.\\d+)?Z?");
    private static final Pattern DATE = Pattern.compile("(utc|gmt|flight|dep|departure)?date(utc|gmt)?");
    private static final Map<Signal, Pattern> PARTS = Map.of(
            Signal.UTC_YEAR,
            part("year|yr|yyyy|yy"),
            Signal.UTC_MONTH,
            part("month|mon|mth"),
            Signal.UTC_DAY,
            part("day|dd"),
            Signal.UTC_HOUR,
            part("hours?|hrs?|hh"),
            Signal.UTC_MINUTE,
            part("minutes?|mins?"),
            Signal.UTC_SECOND,
            part("seconds?|secs?|ss"));

    private final Changes tail = new Changes();
    private final Changes stamp = new Changes();
    private final Changes date = new Changes();
    private final Map<Signal, Changes> parts = new EnumMap<>(Signal.class);

    /** A channel's values, each from the second at which it began. */
    private static final class Changes implements Source.Sink {
        private final NavigableMap<Integer, String> values = new TreeMap<>();

        @Override
        public void accept(double seconds, double value) {
            if (Double.isFinite(value)) {
                acceptWord(seconds, String.valueOf((long) value));
            }
        }

        @Override
        public boolean acceptWord(double seconds, String word) {
            if (!Source.isNoValue(word)
                    && (values.isEmpty() || !values.lastEntry().getValue().equals(word))) {
                values.put((int) seconds, word);
            }
            return true;
        }

        String at(int second) {
            Map.Entry<Integer, String> latest = values.floorEntry(second);
            return latest != null
                    ? latest.getValue()
                    : values.isEmpty() ? "" : values.firstEntry().getValue();
        }
    }

    /** By the map's names, or else by the usual ones. */
    List<Source.Tap> taps(Source source, RecorderMap map, ChannelFinder finder) throws UnreadableException {
        Function<Pattern, Stream<Integer>> usual = pattern -> named(source.names(), pattern);
        List<Source.Tap> found = new ArrayList<>();
        tailColumn(source.names(), map.tail()).ifPresent(channel -> found.add(new Source.Tap(channel, tail)));
        dateColumn(source.names()).ifPresent(channel -> found.add(new Source.Tap(channel, date)));
        usual.apply(STAMP).findFirst().ifPresent(channel -> found.add(new Source.Tap(channel, stamp)));
        for (Signal signal : Signal.CLOCK) {
            Changes changes = new Changes();
            parts.put(signal, changes);
            Stream.concat(
                            Stream.ofNullable(map.channels().get(signal))
                                    .flatMap(mapping -> mapping.names().stream())
                                    .flatMap(name -> finder.find(name, signal).stream())
                                    .map(ChannelIndex.Match::channel),
                            usual.apply(Objects.requireNonNull(PARTS.get(signal))))
                    .findFirst()
                    .ifPresent(channel -> found.add(new Source.Tap(channel, changes)));
        }
        List<Source.Tap> usable = new ArrayList<>();
        for (Source.Tap tap : found) {
            if (source.describe(tap.channel(), map.timing()).problem().isEmpty()) {
                usable.add(tap);
            }
        }
        return usable;
    }

    /** By a map's {@code own} names for it, or else by the usual ones. */
    public static Optional<Integer> tailColumn(List<String> names, List<String> own) {
        return Stream.concat(own.stream().map(name -> Pattern.compile(Pattern.quote(Names.key(name)))), Stream.of(TAIL))
                .flatMap(pattern -> named(names, pattern))
                .findFirst();
    }

    public static Optional<Integer> dateColumn(List<String> names) {
        return named(names, DATE).findFirst();
    }

    private static Stream<Integer> named(List<String> names, Pattern key) {
        return IntStream.range(0, names.size())
                .filter(i -> key.matcher(
                                Names.key(names.get(i).substring(names.get(i).lastIndexOf('/') + 1)))
                        .matches())
                .boxed();
    }

    /** What the registration channel reads at a second, if there is one. */
    public Optional<String> tail(int second) {
        return Optional.of(tail.at(second).strip()).filter(text -> !text.isEmpty());
    }

    /** The moment of the second {@code from}, by what the channels read between take-off and landing. {@code named} is a day in the file's name. */
    public Optional<Instant> start(int from, int takeOff, int landing, RecordedClock clock, @Nullable LocalDate named) {
        if (named != null && date.values.isEmpty()) {
            date.acceptWord(0, named.toString());
        }
        Dates dates = new Dates(TextSettings.DateOrder.AUTO, List.copyOf(date.values.values()));
        // A date that does not change is the day on which the recording began, even if the clock passes midnight.
        boolean fixed = day(from, dates) == day(landing, dates);
        double[] starts = IntStream.range(0, READINGS)
                .map(i -> takeOff + (landing - takeOff) * i / READINGS)
                .mapToDouble(second -> {
                    String text = stamp.at(second);
                    Instant stamped = Dates.instant(text).orElse(TimeParser.epoch(DecimalMark.POINT.parse(text)));
                    if (stamped != null) {
                        return (double) stamped.getEpochSecond() - (second - from);
                    }
                    double time = timeOfDay(second, clock) - (second - from);
                    return DAY_S * day(second, dates) + (fixed ? time - DAY_S * Math.floor(time / DAY_S) : time);
                })
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return starts.length == 0
                ? Optional.empty()
                : Optional.of(Instant.ofEpochSecond((long) starts[starts.length / 2]));
    }

    /** Since 1970, or NaN. */
    private double day(int second, Dates dates) {
        String year = text(Signal.UTC_YEAR, second);
        String text = date.values.isEmpty()
                ? (year.length() == 2 ? "20" : "") + year + "-" + text(Signal.UTC_MONTH, second) + "-"
                        + text(Signal.UTC_DAY, second)
                : date.at(second);
        try {
            return (double)
                    LocalDate.ofInstant(dates.endOf(text), ZoneOffset.UTC).toEpochDay();
        } catch (IllegalArgumentException noDate) {
            return Double.NaN;
        }
    }

    private double timeOfDay(int second, RecordedClock clock) {
        ToDoubleFunction<Signal> part = signal -> DecimalMark.POINT.parse(text(signal, second));
        Matcher written = TIME_OF_DAY.matcher(stamp.at(second));
        if (written.matches()) {
            return Units.HOUR * Integer.parseInt(written.group(1))
                    + 60 * Integer.parseInt(written.group(2))
                    + Integer.parseInt(written.group(3));
        }
        double seconds = part.applyAsDouble(Signal.UTC_SECOND);
        return clock.timeOfDay()
                ? (clock.first() + clock.elapsed(second)) % DAY_S
                : Units.HOUR * part.applyAsDouble(Signal.UTC_HOUR)
                        + 60 * part.applyAsDouble(Signal.UTC_MINUTE)
                        + (seconds < 60 ? seconds : 30);
    }

    private String text(Signal signal, int second) {
        Changes changes = parts.get(signal);
        return changes == null ? "" : changes.at(second);
    }

    private static Pattern part(String names) {
        return Pattern.compile("(gmt|utc|date|time|clock)?(" + names + ")(gmt|utc)?");
    }
}
