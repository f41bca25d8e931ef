package dev.dragwatch.recording.mapping;

import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.Names;
import dev.dragwatch.recording.Messages;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.Signals;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.format.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one of a map's names, or a sum of words, gives a signal: from the file's channels to values at 1 Hz. */
final class Feed {
    private static final String ADD_UNIT = "Set its 'unit', with 'override-unit: true', in the recorder map";

    private final Signal signal;
    private final RecorderMap.Mapping mapping;
    private final String name;
    private final List<Integer> channels = new ArrayList<>();
    /** For each word of a sum, or the one channel: its column, and its unit over the first's. */
    private final Map<Integer, Double> words = new LinkedHashMap<>();

    private final List<Source.Tap> taps = new ArrayList<>();
    private final List<RepeatedColumns> repeated = new ArrayList<>();
    private final @Nullable WordSum sum;
    private @Nullable Reducer reducer;
    private String unit = "";
    private double factor;
    private double zero;
    private double rateHz = Double.NaN;
    private String problem = "";
    private double[] values = SignalMath.blank(0);

    private Feed(Signal signal, RecorderMap.Mapping mapping, String name, boolean summed) {
        this.signal = signal;
        this.mapping = mapping;
        this.name = name;
        sum = summed ? new WordSum() : null;
    }

    /** The channel of one name, or the sum of several. */
    static Feed of(Signal signal, List<String> names, Source source, RecorderMap map, ChannelFinder finder)
            throws UnreadableException {
        List<List<ChannelIndex.Match>> found =
                names.stream().map(each -> finder.find(each, signal)).toList();
        String name = IntStream.range(0, names.size())
                .mapToObj(i -> found.get(i).isEmpty()
                        ? names.get(i)
                        : found.get(i).get(0).name())
                .collect(Collectors.joining(" + "));
        Feed feed = new Feed(signal, Objects.requireNonNull(map.channels().get(signal)), name, names.size() > 1);
        for (int i = 0; i < names.size() && feed.problem.isEmpty(); i++) {
            String problem =
                    found.get(i).isEmpty() ? "is not in the file" : feed.tap(found.get(i), source, map, finder);
            feed.problem =
                    problem.isEmpty() || names.size() == 1 ? problem : "needs " + names.get(i) + ", which " + problem;
        }
        if (!feed.problem.isEmpty()) {
            feed.reducer = null;
            feed.taps.clear();
        }
        return feed;
    }

    /** Gives the problem, or blank. */
    private String tap(List<ChannelIndex.Match> matches, Source source, RecorderMap map, ChannelFinder finder)
            throws UnreadableException {
        matches.forEach(match -> channels.add(match.channel()));
        Source.Description description = source.describe(matches.get(0).channel(), finder.timing());
        String label = label(matches.get(0), description, map);
        Dimension quantity = SignalRule.of(signal).quantity();
        Dimension.Unit known = (quantity == Dimension.SWITCH || Dimension.isBlank(label)
                        ? quantity.impliedUnit()
                        : quantity.unit(label))
                .orElse(null);
        unit = known == null ? label : known.name();
        rateHz = matches.size() > 1 ? Double.NaN : description.rateHz();
        for (ChannelIndex.Match other : matches.subList(1, matches.size())) {
            Source.Description its = source.describe(other.channel(), finder.timing());
            boolean labelled = !Dimension.isBlank(its.unit() + other.unit());
            if (!source.repeatsChannels()
                    || (labelled && !label(other, its, map).equals(label))) {
                return twice(other.name());
            }
        }
        Double density = mapping.densityKgL();
        if (!description.problem().isEmpty()) {
            return description.problem();
        } else if (known == null) {
            return label.isEmpty()
                    ? "has no unit. Set its 'unit' in the recorder map"
                    : "has the unit '" + label + "', which is none of " + String.join(", ", quantity.unitNames()) + ". "
                            + ADD_UNIT;
        } else if (known.byVolume() && density == null) {
            return "is by volume, in " + unit + ". Give the fuel's 'density-kg-l' on its line of the recorder map";
        }
        double its = known.factor() * (known.byVolume() && density != null ? density : 1);
        if (reducer == null) {
            factor = its;
            zero = known.zero();
            reducer = quantity == Dimension.SWITCH
                    ? new SwitchReducer(signal, mapping, description.states())
                    : new ChannelReducer(signal, mapping, new Dimension.Unit(unit, factor, zero, false));
        }
        words.put(matches.get(0).channel(), its / factor);
        Source.Sink sink = sum == null ? reducer : sum.word(its / factor);
        if (matches.size() == 1) {
            taps.add(new Source.Tap(matches.get(0).channel(), sink));
        } else {
            RepeatedColumns columns = new RepeatedColumns(sink, matches.size());
            repeated.add(columns);
            IntStream.range(0, matches.size())
                    .forEach(i -> taps.add(new Source.Tap(matches.get(i).channel(), columns.column(i))));
        }
        return "";
    }

    private String label(ChannelIndex.Match match, Source.Description description, RecorderMap map) {
        String label = Dimension.isBlank(description.unit()) ? match.unit() : description.unit();
        return mapping.overridesUnit()
                        || Dimension.isBlank(label)
                        || SignalRule.of(signal).quantity().lacksScale(label)
                        || map.vagueUnits().stream().anyMatch(label::equalsIgnoreCase)
                ? Objects.requireNonNullElse(mapping.unit(), "")
                : label;
    }

    private static String twice(String other) {
        return "is in the file more than once (also as " + other
                + "). Keep one, or give its full name in the recorder map";
    }

    String name() {
        return name;
    }

    List<Source.Tap> taps() {
        return taps;
    }

    List<Integer> channels() {
        return channels;
    }

    /** Call it when the file has been read. Null where nothing was. */
    @Nullable
    Reducer finish() {
        if (sum != null && reducer != null) {
            sum.sendTo(reducer);
        }
        return reducer;
    }

    /** Makes the values, and finds what is wrong with them. */
    void reduce(int seconds, int usualSeconds) {
        if (reducer == null) {
            return;
        }
        values = reducer.values(seconds);
        if (hasWrongRate(reducer, usualSeconds)) {
            problem = "lasts " + reducer.seconds() + " s where the other channels last " + usualSeconds
                    + " s, so its stated rate is wrong";
        } else if (reducer instanceof ChannelReducer && !repeated.stream().allMatch(RepeatedColumns::agree)) {
            problem = twice("a column with other values");
        } else if (looksMislabelled()) {
            problem = unit.isEmpty()
                    ? "has impossible values. Set its 'scale' in the recorder map"
                    : "has impossible values when read in '" + unit + "', so that is not its unit. " + ADD_UNIT;
        } else if (SignalMath.nearest(values, 0, 1) < 0 && notUnderstood().isEmpty()) {
            problem =
                    "has no valid sample: all are masked, blank or outside the possible range. Check the sensor and the unit";
        }
    }

    /** Rates are powers of two, so a wrong one makes a channel a whole multiple as long as the rest. */
    static boolean hasWrongRate(Reducer reducer, int usualSeconds) {
        double ratio = (double) reducer.seconds() / usualSeconds;
        return ratio > 1.9
                && reducer.end() > 1.5 * usualSeconds
                && (ratio > 8 || Math.abs(ratio / Math.rint(ratio) - 1) < 0.02);
    }

    boolean looksMislabelled() {
        return reducer instanceof ChannelReducer numbers && numbers.looksMislabelled();
    }

    /** Why it cannot be used, to follow its name in a sentence; or blank. */
    String problem() {
        return problem;
    }

    double[] values() {
        return values;
    }

    /** In one row of a table, or NaN. A switch that is not understood is not taken for off. */
    double value(List<String> cells, DecimalMark mark) {
        double recorded = reducer == null ? Double.NaN : 0;
        for (Map.Entry<Integer, Double> word : words.entrySet()) {
            String cell = word.getKey() < cells.size() ? cells.get(word.getKey()) : "";
            double number = mark.parse(cell);
            if (reducer instanceof SwitchReducer states) {
                return states.isOff(cell, number) ? 0 : 1;
            }
            recorded += word.getValue() * number;
        }
        return mapping.scaled(recorded) * factor + zero;
    }

    /** Tells the flight what else there is to know of a feed that is used. A surface learns from it where it rests. */
    void report(Signals signals, int usualSeconds) {
        if (reducer instanceof SwitchReducer surface && signals.has(Signal.PRESSURE_ALTITUDE)) {
            double limit = surface.rest(signals.get(Signal.PRESSURE_ALTITUDE));
            if (!Double.isNaN(limit)) {
                values = surface.values(signals.seconds());
                signals.note(Messages.format(
                        "%s rests off zero at height, so readings up to %.1f are taken for in.", name, limit));
            }
        }
        if (reducer != null && reducer.seconds() > 0 && reducer.seconds() < 0.9 * usualSeconds) {
            signals.note(name + " ends after " + reducer.seconds() + " of " + usualSeconds + " s.");
        }
        double[] variances = reducer instanceof ChannelReducer numbers ? numbers.variances(signals.seconds()) : null;
        if (variances != null) {
            signals.put(Signal.NORMAL_ACCELERATION_VARIANCE, variances);
        }
        if (!notUnderstood().isEmpty()) {
            String sentence = "The " + Names.label(signal) + " switch " + name + " reads " + notUnderstood()
                    + ", which is not understood and is not taken for off. List its words under 'on-words' and 'off-words' in the recorder map.";
            if (2 * SignalMath.count(values) < signals.seconds()) {
                signals.problems().add(sentence);
            } else {
                signals.note(sentence);
            }
        }
    }

    private String notUnderstood() {
        return reducer instanceof SwitchReducer states ? states.notUnderstood() : "";
    }

    /** @param fault the signal's own, which is blank while it is in use; null until the file has been read */
    ChannelUse use(@Nullable String fault) {
        Reducer read = fault == null ? null : reducer;
        return new ChannelUse(
                name,
                signal,
                unit,
                Double.isNaN(rateHz) && read != null ? read.rateHz() : rateHz,
                read == null ? Double.NaN : read.validFraction(),
                problem.isEmpty() && fault != null ? fault : problem);
    }
}
