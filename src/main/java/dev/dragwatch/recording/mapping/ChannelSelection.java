package dev.dragwatch.recording.mapping;

import dev.dragwatch.recording.Messages;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.Signals;
import dev.dragwatch.recording.format.Source;
import dev.dragwatch.recording.format.UnreadableException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The channels of one file that a map asks for, from their names to their values. */
public final class ChannelSelection {
    private static final String ADD_UNIT = "Set its 'unit', with 'override-unit: true', in the recorder map";

    /** @param reducer null where there is a {@code problem} */
    private record Part(
            int channel,
            String name,
            String unit,
            double rateHz,
            @Nullable ChannelReducer reducer,
            String problem) {}

    private final Source source;
    private final RecorderMap map;
    private final List<String> names;
    private final Map<Signal, List<Part>> parts = new EnumMap<>(Signal.class);
    private @Nullable Signals signals;

    public ChannelSelection(Source source, RecorderMap map) {
        this.source = source;
        this.map = map;
        names = source.names();
    }

    /** The signals that a map finds by name alone. */
    public static Set<Signal> found(RecorderMap map, ChannelIndex index) {
        Set<Signal> found = EnumSet.noneOf(Signal.class);
        map.channels().forEach((signal, channel) -> {
            Predicate<String> present =
                    name -> !index.find(name, SignalRule.of(signal).quantity()).isEmpty();
            if (channel.names().stream().anyMatch(present)
                    || channel.sum().stream().anyMatch(present)) {
                found.add(signal);
            }
        });
        return found;
    }

    public Signals read(ChannelIndex index, List<String> notes) throws IOException, UnreadableException {
        List<Source.Tap> taps = new ArrayList<>();
        for (Map.Entry<Signal, RecorderMap.Mapping> entry : map.channels().entrySet()) {
            List<Part> chosen = choose(entry.getKey(), entry.getValue(), index);
            if (!chosen.isEmpty()) {
                parts.put(entry.getKey(), chosen);
            }
            for (Part part : chosen) {
                if (part.reducer() != null) {
                    taps.add(new Source.Tap(part.channel(), part.reducer()));
                }
            }
        }
        if (!taps.isEmpty()) {
            source.read(taps, map.timing(), notes);
        }
        List<ChannelReducer> reducers = parts.values().stream()
                .flatMap(List::stream)
                .map(Part::reducer)
                .filter(Objects::nonNull)
                .toList();
        int[] lengths = reducers.stream()
                .mapToInt(ChannelReducer::seconds)
                .filter(length -> length > 0)
                .sorted()
                .toArray();
        int usual = lengths.length == 0 ? 0 : lengths[lengths.length / 2];
        int seconds = reducers.stream()
                .filter(reducer -> !hasWrongRate(reducer, usual))
                .mapToInt(ChannelReducer::end)
                .max()
                .orElse(0);
        Signals result = new Signals(seconds, notes);
        parts.forEach((signal, chosen) -> reduce(signal, chosen, usual, result));
        signals = result;
        return result;
    }

    /** The used channels first, then the others in the file's order. */
    public List<ChannelUse> uses() {
        List<ChannelUse> uses = new ArrayList<>();
        Set<Integer> used = new HashSet<>();
        parts.forEach((signal, chosen) -> {
            String fault = signals == null ? "" : signals.fault(signal).orElse("");
            for (Part part : chosen) {
                ChannelReducer reducer = signals == null ? null : part.reducer();
                double rate = Double.isNaN(part.rateHz()) && reducer != null ? reducer.rateHz() : part.rateHz();
                double valid = reducer == null ? Double.NaN : reducer.validFraction();
                uses.add(new ChannelUse(
                        part.name(),
                        signal,
                        part.unit(),
                        rate,
                        valid,
                        part.problem().isEmpty() ? fault : part.problem()));
                used.add(part.channel());
            }
        });
        uses.addAll(unused(names, used));
        return List.copyOf(uses);
    }

    public static List<ChannelUse> unused(List<String> names, Set<Integer> used) {
        return IntStream.range(0, names.size())
                .filter(i -> !used.contains(i) && !names.get(i).isEmpty())
                .mapToObj(i -> new ChannelUse(Messages.line(names.get(i)), null, "", Double.NaN, Double.NaN, ""))
                .toList();
    }

    private List<Part> choose(Signal signal, RecorderMap.Mapping channel, ChannelIndex index)
            throws UnreadableException {
        Dimension quantity = SignalRule.of(signal).quantity();
        List<Part> named = new ArrayList<>();
        for (String name : channel.names()) {
            List<ChannelIndex.Match> matches = index.find(name, quantity);
            if (!matches.isEmpty()) {
                Part part = part(signal, channel, matches);
                if (part.reducer() != null && quantity != Dimension.SWITCH) {
                    return List.of(part);
                }
                named.add(part);
            }
        }
        if (channel.sum().stream().allMatch(name -> index.find(name, quantity).isEmpty())) {
            return named;
        }
        List<Part> summed = new ArrayList<>();
        for (String name : channel.sum()) {
            List<ChannelIndex.Match> matches = index.find(name, quantity);
            summed.add(
                    matches.isEmpty()
                            ? new Part(-1, name, "", Double.NaN, null, "is not in the file")
                            : part(signal, channel, matches));
        }
        return summed;
    }

    private Part part(Signal signal, RecorderMap.Mapping channel, List<ChannelIndex.Match> matches)
            throws UnreadableException {
        ChannelIndex.Match match = matches.get(0);
        Source.Description description = source.describe(match.channel());
        Dimension quantity = SignalRule.of(signal).quantity();
        String label = Dimension.isBlank(description.unit()) ? match.unit() : description.unit();
        if (channel.overridesUnit()
                || Dimension.isBlank(label)
                || map.vagueUnits().stream().anyMatch(label::equalsIgnoreCase)) {
            label = Objects.requireNonNullElse(channel.unit(), "");
        }
        Optional<Dimension.Unit> unit = quantity == Dimension.SWITCH || Dimension.isBlank(label)
                ? quantity.impliedUnit()
                : quantity.unit(label);
        String problem = description.problem();
        if (matches.size() > 1) {
            problem = "is in the file more than once (also as " + matches.get(1).name()
                    + "). Keep one, or give its full name in the recorder map";
        } else if (problem.isEmpty() && unit.isEmpty()) {
            problem = label.isEmpty()
                    ? "has no unit. Set its 'unit' in the recorder map"
                    : "has the unit '" + label + "', which is none of " + String.join(", ", quantity.unitNames()) + ". "
                            + ADD_UNIT;
        }
        return problem.isEmpty()
                ? new Part(
                        match.channel(),
                        match.name(),
                        unit.orElseThrow().name(),
                        description.rateHz(),
                        new ChannelReducer(signal, channel, unit.orElseThrow()),
                        "")
                : new Part(match.channel(), match.name(), label, description.rateHz(), null, problem);
    }

    private static void reduce(Signal signal, List<Part> chosen, int usualSeconds, Signals signals) {
        boolean isSwitch = SignalRule.of(signal).quantity() == Dimension.SWITCH;
        signals.source(signal, chosen.stream().map(Part::name).collect(Collectors.joining(isSwitch ? ", " : " + ")));
        double[] total = null;
        String fault = "";
        for (Part part : chosen) {
            ChannelReducer reducer = part.reducer();
            double[] values = reducer == null ? SignalMath.blank(0) : reducer.values(signals.seconds());
            String problem = reducer == null ? part.problem() : problem(part, reducer, values, usualSeconds);
            if (reducer != null && reducer.looksMislabelled()) {
                signals.mislabelled().add(signal);
            }
            if (reducer == null || !problem.isEmpty()) {
                fault = chosen.size() == 1 ? problem : "needs " + part.name() + ", which " + problem;
                continue;
            }
            if (reducer.seconds() < 0.9 * usualSeconds) {
                signals.note(part.name() + " ends after " + reducer.seconds() + " of " + usualSeconds + " s.");
            }
            double[] variances = reducer.variances(signals.seconds());
            if (variances != null) {
                signals.put(Signal.NORMAL_ACCELERATION_VARIANCE, variances);
            }
            total = total == null ? values : isSwitch ? either(total, values) : sum(total, values);
        }
        if (total == null || (!fault.isEmpty() && !isSwitch)) {
            signals.drop(signal, fault);
        } else {
            signals.put(signal, total);
        }
    }

    private static String problem(Part part, ChannelReducer reducer, double[] values, int usualSeconds) {
        if (hasWrongRate(reducer, usualSeconds)) {
            return "lasts " + reducer.seconds() + " s where the other channels last " + usualSeconds
                    + " s, so its stated rate is wrong";
        }
        if (reducer.looksMislabelled()) {
            return part.unit().isEmpty()
                    ? "has impossible values. Set its 'scale' in the recorder map"
                    : "has impossible values when read in '" + part.unit() + "', so that is not its unit. " + ADD_UNIT;
        }
        return SignalMath.nearest(values, 0, 1) < 0
                ? "has no valid sample: all are masked, blank or outside the possible range. Check the sensor and the unit"
                : "";
    }

    /** Rates are powers of two, so a wrong one makes a channel a whole multiple as long as the rest. */
    private static boolean hasWrongRate(ChannelReducer reducer, int usualSeconds) {
        double ratio = (double) reducer.seconds() / usualSeconds;
        return ratio > 1.9
                && reducer.end() > 1.5 * usualSeconds
                && (ratio > 8 || Math.abs(ratio / Math.rint(ratio) - 1) < 0.02);
    }

    private static double[] sum(double[] total, double[] part) {
        SignalMath.add(total, part);
        return total;
    }

    private static double[] either(double[] one, double[] other) {
        return SignalMath.of(one.length, i -> Double.isNaN(one[i]) || other[i] == 1 ? other[i] : one[i]);
    }
}
