package dev.dragwatch.recording.suggest;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.FlightLevels;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.mapping.Dimension;
import dev.dragwatch.recording.mapping.SignalRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each signal the best-named channel whose numbers bear the name out, in the unit in which they do. */
final class Guesser {
    /** Each is checked against those before it. */
    private static final List<Signal> FIRST = List.of(
            Signal.MACH,
            Signal.PRESSURE_ALTITUDE,
            Signal.TOTAL_TEMPERATURE,
            Signal.STATIC_TEMPERATURE,
            Signal.TRUE_AIRSPEED,
            Signal.CALIBRATED_AIRSPEED,
            Signal.GROSS_MASS,
            Signal.FUEL_FLOW_1,
            Signal.FUEL_FLOW_2,
            Signal.FUEL_FLOW_3,
            Signal.FUEL_FLOW_4,
            Signal.FUEL_FLOW_TOTAL,
            Signal.FUEL_QUANTITY);

    /** The units that are tried for a channel without a label, the usual one first. */
    private static final Map<Dimension, List<String>> UNITS = Map.of(
            Dimension.LENGTH,
            List.of("ft", "m"),
            Dimension.SPEED,
            List.of("kt", "m/s", "km/h"),
            Dimension.CLIMB_RATE,
            List.of("ft/min"),
            Dimension.TEMPERATURE,
            List.of("degC", "K", "degF"),
            Dimension.MASS,
            List.of("kg", "lb", "t", "klb"),
            Dimension.FLOW,
            List.of("kg/h", "lb/h", "kg/s", "lb/s", "t/h", "usgal/h"),
            Dimension.ACCELERATION,
            List.of("g", "m/s2"),
            Dimension.ANGLE,
            List.of("deg"),
            Dimension.ANGULAR_RATE,
            List.of("deg/s"),
            Dimension.PERCENTAGE,
            List.of("%", "fraction"));

    /** In tolerances: how much better an unusual unit must fit. */
    private static final double UNUSUAL_UNIT = 0.3;

    /** Of jet fuel, in kilograms a litre. */
    private static final double USUAL_DENSITY = 0.8;

    private final List<NamedChannel> candidates;
    private final Physics physics;
    private final NameMatcher.Wing wing;
    private final Set<NamedChannel> taken = new HashSet<>();
    private final Map<Signal, Guess> guesses = new EnumMap<>(Signal.class);

    /** That of the speeds so far. Nothing else tells the wind's. */
    private Dimension.@Nullable Unit speedUnit;

    /** Some channels read in one unit. */
    private record Attempt(
            List<NamedChannel> channels, Dimension.Unit unit, boolean labelled, Physics.Check check, double rank) {
        double at(int second) {
            return channels.stream().mapToDouble(channel -> channel.at(second)).sum()
                            * unit.factor()
                            * (unit.byVolume() ? USUAL_DENSITY : 1)
                    + unit.zero();
        }
    }

    private Guesser(
            List<NamedChannel> candidates, @Nullable AircraftType type, NameMatcher.Wing wing, boolean reports) {
        this.wing = wing;
        this.candidates = candidates;
        physics = new Physics(
                candidates.stream().mapToInt(NamedChannel::seconds).max().orElse(0), type, reports);
    }

    /** Where engines are named by their place on the wing, the loss of weight says how many of them burn fuel. Failing that, the type does, or else the names. With {@code reports}, each second is a report. */
    static Map<Signal, Guess> guess(List<NamedChannel> candidates, @Nullable AircraftType type, boolean reports) {
        Guesser twin = guess(candidates, type, NameMatcher.Wing.ONE_ENGINE, reports);
        if (candidates.stream()
                .noneMatch(each -> each.words.words.contains("outboard")
                        && NameMatcher.misfit(Signal.FUEL_FLOW_1, each.words) != NameMatcher.NO_FIT)) {
            return twin.guesses;
        }
        Guesser quad = guess(candidates, type, NameMatcher.Wing.TWO_ENGINES, reports);
        double better = twin.physics.burnMisfit() - quad.physics.burnMisfit();
        boolean four = !Double.isNaN(better)
                ? better > 0
                : type != null ? type.engines() == 4 : quad.taken.size() > twin.taken.size();
        return (four ? quad : twin).guesses;
    }

    private static Guesser guess(
            List<NamedChannel> candidates, @Nullable AircraftType type, NameMatcher.Wing wing, boolean reports) {
        Guesser guesser = new Guesser(candidates, type, wing, reports);
        guesser.named(Signal.PRESSURE_ALTITUDE).stream()
                .filter(each -> each.seconds() > 0)
                .findFirst()
                .ifPresent(altitude -> guesser.physics.lookAloft(altitude::at));
        Stream.concat(FIRST.stream(), Stream.of(Signal.values()))
                .distinct()
                .filter(signal -> reports || !Signal.REPORTED.contains(signal))
                .forEach(guesser::guess);
        return guesser;
    }

    private void guess(Signal signal) {
        if (Signal.SWITCHES.contains(signal)) {
            SwitchGuesser.guess(signal, named(signal), physics).ifPresent(guess -> guesses.put(signal, guess));
            return;
        }
        List<List<NamedChannel>> ways =
                new ArrayList<>(named(signal).stream().map(List::of).toList());
        List<NamedChannel> tanks = candidates.stream()
                .filter(each -> signal == Signal.FUEL_QUANTITY && NameMatcher.isTank(each.words) && each.seconds() > 0)
                .toList();
        if (tanks.size() > 1) {
            // One tank alone may well fall by the fuel burnt, for as long as it feeds the engines.
            ways.removeIf(tanks::containsAll);
            ways.add(tanks);
        }
        if (signal == Signal.PRESSURE_ALTITUDE) {
            ways.sort(Comparator.comparingInt(this::altitudeDoubts));
        }
        for (List<NamedChannel> way : ways) {
            Attempt attempt = best(signal, way);
            String doubt = attempt == null
                    ? "its values are not possible in " + (way.get(0).label.isEmpty() ? "any usual unit" : "its unit")
                    : doubt(signal, attempt);
            Guess guess = new Guess(
                    signal,
                    way,
                    way.size() > 1,
                    attempt == null ? "" : keys(attempt),
                    !doubt.isEmpty(),
                    attempt == null || !doubt.isEmpty() ? "Doubtful: " + doubt + "." : remark(signal, attempt));
            if (attempt != null && doubt.isEmpty()) {
                guesses.put(signal, guess);

                physics.accept(signal, attempt::at);
                taken.addAll(way);
                speedUnit = SignalRule.of(signal).quantity() == Dimension.SPEED ? attempt.unit() : speedUnit;
                return;
            }
            guesses.putIfAbsent(signal, guess);
        }
    }

    /** The pressure altitude sits on a flight level in cruise. Another may by chance, so names count next. */
    private int altitudeDoubts(List<NamedChannel> way) {
        Attempt attempt = best(Signal.PRESSURE_ALTITUDE, way);
        return attempt == null
                ? Integer.MAX_VALUE
                : (isOnALevel(attempt) ? 0 : 4)
                        + (way.get(0).words.corrected ? 2 : 0)
                        + (physics.cruisesAt(attempt::at, FlightLevels::isInFeet) ? 0 : 1);
    }

    private boolean isOnALevel(Attempt altitude) {
        return physics.cruisesAt(altitude::at, FlightLevels::isAny);
    }

    private List<NamedChannel> named(Signal signal) {
        return candidates.stream()
                .filter(each ->
                        !taken.contains(each) && NameMatcher.misfit(signal, each.words, wing) != NameMatcher.NO_FIT)
                .sorted(Comparator.comparingInt(each -> NameMatcher.misfit(signal, each.words, wing)))
                .toList();
    }

    /** A label that is a unit of the right kind is believed, and one of another kind rules the channel out. */
    private @Nullable Attempt best(Signal signal, List<NamedChannel> channels) {
        Dimension quantity = SignalRule.of(signal).quantity();
        List<Dimension.Unit> labelled = channels.stream()
                .flatMap(each -> quantity.unit(each.label).stream())
                .distinct()
                .toList();
        String label = channels.get(0).label;
        if (labelled.isEmpty()
                && Dimension.isUnit(label)
                && !quantity.lacksScale(label)
                && UNITS.containsKey(quantity)) {
            return null;
        }
        List<Dimension.Unit> units = labelled.size() == 1
                ? labelled
                : UNITS.containsKey(quantity)
                        ? UNITS.get(quantity).stream()
                                .flatMap(name -> quantity.unit(name).stream())
                                .toList()
                        : quantity.impliedUnit().stream().toList();
        Attempt best = null;
        for (Dimension.Unit unit : units) {
            Attempt plain = new Attempt(channels, unit, labelled.size() == 1, Physics.Check.NONE, 0);
            if ((!unit.byVolume() || signal != Signal.GROSS_MASS) && physics.isPossible(signal, plain::at)) {
                Physics.Check check =
                        signal == Signal.PRESSURE_ALTITUDE ? altitude(plain) : physics.check(signal, plain::at);
                boolean usual = unit.equals(quantity == Dimension.SPEED && speedUnit != null ? speedUnit : units.get(0))
                        || quantity == Dimension.MASS
                        || quantity == Dimension.FLOW;
                double rank = (Double.isNaN(check.misfit()) ? 0 : check.misfit()) + (usual ? 0 : UNUSUAL_UNIT);
                best = best == null || rank < best.rank()
                        ? new Attempt(channels, unit, plain.labelled(), check, rank)
                        : best;
            }
        }
        return best;
    }

    /** Against whichever temperature suits it best, since none has been chosen yet. */
    private Physics.Check altitude(Attempt altitude) {
        physics.accept(Signal.PRESSURE_ALTITUDE, altitude::at);
        Physics.Check best = Stream.of(Signal.TOTAL_TEMPERATURE, Signal.STATIC_TEMPERATURE)
                .flatMap(signal -> named(signal).stream().map(each -> best(signal, List.of(each))))
                .filter(Objects::nonNull)
                .min(Comparator.comparingDouble(Attempt::rank))
                .map(Attempt::check)
                .orElse(Physics.Check.NONE);
        physics.accept(Signal.PRESSURE_ALTITUDE, second -> Double.NaN);
        return best;
    }

    private String doubt(Signal signal, Attempt attempt) {
        Dimension quantity = SignalRule.of(signal).quantity();
        if (attempt.check().misfit() > 1) {
            return "it disagrees with " + attempt.check().against();
        }
        if (signal == Signal.PRESSURE_ALTITUDE && attempt.channels().get(0).words.corrected && !isOnALevel(attempt)) {
            return "it is off every flight level in cruise, and named as a GPS or corrected altitude is";
        }
        if (attempt.check().misfit() <= 1) {
            return "";
        }
        if (!attempt.labelled() && (quantity == Dimension.MASS || quantity == Dimension.FLOW)) {
            return "nothing tells kilograms from pounds without the type, and a weight or first flow that fits it";
        }
        // One prefix or suffix that every name shares says nothing against any of them.
        int shared =
                candidates.stream().mapToInt(each -> each.words.unknown).min().orElse(0);
        return attempt.channels().get(0).words.unknown > shared
                ? "its name has a word that is not known, and nothing checks it"
                : "";
    }

    private static String keys(Attempt attempt) {
        Dimension.Unit unit = attempt.unit();
        boolean overrides =
                attempt.channels().stream().anyMatch(each -> !each.label.isEmpty() && !Dimension.isUnit(each.label));
        return unit.name().isEmpty()
                ? ""
                : ", unit: " + Guess.quoted(unit.name()) + (overrides ? ", override-unit: true" : "")
                        + (unit.byVolume() ? ", density-kg-l: " + USUAL_DENSITY : "");
    }

    private String remark(Signal signal, Attempt attempt) {
        boolean stated = attempt.labelled() || attempt.unit().name().isEmpty();
        if (attempt.unit().byVolume()) {
            return "Likely: it is by volume, and the density is only the usual one. Give your fuel's.";
        }
        if (signal == Signal.PRESSURE_ALTITUDE) {
            return isOnALevel(attempt)
                    ? "Sure: it sits on a flight level in cruise."
                    : "Likely: by its name, for it is off every flight level in this cruise. Make sure that it is no GPS or corrected altitude.";
        }
        if (Double.isNaN(attempt.check().misfit())) {
            return "Likely: its name and its range fit" + (stated ? "." : ", and the unit is the usual one.");
        }
        return attempt.check().close()
                ? "Sure: it agrees with " + attempt.check().against() + (stated ? "." : ", in this unit.")
                : "Likely: it agrees only roughly with " + attempt.check().against()
                        + ". Check that no tank or engine is missing.";
    }
}
