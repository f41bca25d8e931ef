package dev.dragwatch.recording.acms;

import dev.dragwatch.aero.Units;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.input.Names;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.Signals;
import dev.dragwatch.recording.mapping.ChannelUse;
import dev.dragwatch.recording.mapping.Dimension;
import dev.dragwatch.recording.mapping.SignalRule;
import java.io.IOException;
import java.io.Reader;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the messages in a text into reports, by their layouts. */
public record MessageReader(Map<String, MessageLayout> layouts, ReportYear years, Fleet fleet) {
    /** A negative begins with N or a dash. In a position, a letter gives the hemisphere. */
    private static final Pattern NUMBER = Pattern.compile("[-N]?\\d{1,9}");

    private static final Pattern POSITION = Pattern.compile("[-NSEW]?\\d{1,9}");
    private static final DateTimeFormatter DATE = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("MMMdd")
            .toFormatter(Locale.ENGLISH);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HHmmss", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);
    /** Of an airliner whose type is not known yet. */
    private static final double USUAL_MASS = 60_000;

    /** Gives each report with its layout's name. */
    public void read(Reader text, BiConsumer<String, RawReport> each) throws IOException {
        new MessageSplitter(layouts, message -> each.accept(message.layout(), report(message))).split(text);
    }

    private RawReport report(Message message) {
        MessageLayout layout = Objects.requireNonNull(layouts.get(message.layout()));
        String tail = message.field(layout.tail()).replaceFirst("^\\.+", "");
        Map<Signal, MessageLayout.Fields> places = new EnumMap<>(Signal.class);
        places.putAll(layout.signals());
        layout.variants().values().stream()
                .filter(variant -> message.field(variant.field()).matches(variant.matches()))
                .forEach(variant -> places.putAll(variant.signals()));
        Signals signals = new Signals(1, new ArrayList<>());
        MessageLayout.Scale scale = scale(message, layout, places.get(Signal.GROSS_MASS), tail);
        List<ChannelUse> channels = new ArrayList<>();
        places.forEach((signal, given) -> {
            String name = String.join(", ", given.fields());
            Dimension.Unit unit = given.unitOf(signal)
                    .orElseGet(() -> SignalRule.of(signal).quantity() == Dimension.MASS
                            ? new Dimension.Unit("kg", scale.massKg(), 0, false)
                            : new Dimension.Unit("kg/h", scale.fuelFlowKgH() / Units.HOUR, 0, false));
            DoubleSummaryStatistics numbers = numbers(message, signal, given);
            if (given.within() != null && numbers.getMax() - numbers.getMin() > given.within()) {
                signals.problems()
                        .add("The fields " + name + " disagree on the "
                                + Names.label(signal).replace('-', ' ')
                                + ", so the message is garbled or a sensor has failed.");
            }
            signals.report(signal, name, mean(numbers, given) * unit.factor() + unit.zero());
            channels.add(new ChannelUse(name, signal, unit.name(), Double.NaN, signals.has(signal) ? 1 : 0, ""));
        });
        String leg = layout.leg().stream()
                .map(message::field)
                .collect(Collectors.joining(" "))
                .strip();
        return new RawReport(
                message.line(),
                tail.isEmpty() ? null : tail,
                time(message, layout, signals),
                signals,
                channels,
                leg,
                layout.serials().stream().map(message::field).toList(),
                leftOut(message, layout, places));
    }

    private static String leftOut(Message message, MessageLayout layout, Map<Signal, MessageLayout.Fields> places) {
        boolean cut = places.entrySet().stream()
                .anyMatch(
                        each -> (each.getKey() == Signal.PRESSURE_ALTITUDE || Signal.FUEL_FLOWS.contains(each.getKey()))
                                && each.getValue().fields().stream().noneMatch(message::hasLineOf));
        return cut
                ? "The message is cut short."
                : layout.steady().entrySet().stream()
                        .filter(rule -> !message.field(rule.getKey()).isEmpty()
                                && !message.field(rule.getKey()).matches(rule.getValue()))
                        .map(rule -> "The aircraft did not send it as a steady frame in cruise: " + rule.getKey()
                                + " reads " + message.field(rule.getKey()) + ".")
                        .findFirst()
                        .orElse("");
    }

    /** The one that puts the mass nearest to the middle of the type's. */
    private MessageLayout.Scale scale(
            Message message, MessageLayout layout, MessageLayout.@Nullable Fields mass, String tail) {
        double counts = mass == null ? Double.NaN : mean(numbers(message, Signal.GROSS_MASS, mass), mass);
        double middle = fleet.find(tail)
                .map(Aircraft::type)
                .map(type -> Math.sqrt(type.emptyMassKg() * type.maxTakeoffMassKg()))
                .orElse(USUAL_MASS);
        return Collections.min(
                layout.units(),
                Comparator.comparingDouble(scale -> Math.abs(Math.log(counts * scale.massKg() / middle))));
    }

    private static double mean(DoubleSummaryStatistics numbers, MessageLayout.Fields given) {
        return numbers.getCount() == 0
                ? Double.NaN
                : numbers.getAverage() * Objects.requireNonNullElse(given.scale(), 1.0);
    }

    /** A field that is garbled counts as missing. */
    private static DoubleSummaryStatistics numbers(Message message, Signal signal, MessageLayout.Fields given) {
        boolean position = signal == Signal.LATITUDE || signal == Signal.LONGITUDE;
        String negatives = position ? "-SW" : "-N";
        DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
        for (String place : given.fields()) {
            String text = message.field(place);
            if ((position ? POSITION : NUMBER).matcher(text).matches()) {
                int size = Integer.parseInt(Character.isDigit(text.charAt(0)) ? text : text.substring(1));
                numbers.accept(negatives.indexOf(text.charAt(0)) < 0 ? size : -size);
            }
        }
        return numbers;
    }

    private @Nullable Instant time(Message message, MessageLayout layout, Signals signals) {
        String date = message.field(layout.date());
        String time = message.field(layout.time());
        try {
            LocalDate day = years.of(MonthDay.parse(date, DATE)).orElseThrow(() -> new DateTimeException(date));
            years.doubt(day).ifPresent(signals::note);
            return day.atTime(LocalTime.parse(time, TIME)).toInstant(ZoneOffset.UTC);
        } catch (DateTimeException e) {
            signals.problems()
                    .add("'" + date + " " + time + "' is no possible date and time, so the message is garbled.");
            return null;
        }
    }
}
