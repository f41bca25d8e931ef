package dev.dragwatch.fleet;

import dev.dragwatch.aero.Units;
import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.Names;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A unit of mass, as tables write it. */
enum MassUnit {
    KILOGRAMS(1, "kgs?|kilo(gram)?s?|k"),
    TONNES(1000, "t|tonnes?|tons?|x?1000kgs?|kgs?x?1000"),
    POUNDS(Units.POUND, "lbs?|pounds?|l"),
    THOUSANDS_OF_POUNDS(1000 * Units.POUND, "klbs?|x?1000lbs?|lbs?x?1000");

    final double kilograms;
    final Pattern keys;

    @SuppressWarnings("ImmutableEnumChecker")
    MassUnit(double kilograms, String keys) {
        this.kilograms = kilograms;
        this.keys = Pattern.compile(keys);
    }

    static Optional<MassUnit> of(String text) {
        return Stream.of(values())
                .filter(unit -> unit.keys.matcher(Names.key(text)).matches())
                .findFirst();
    }

    boolean isMetric() {
        return this == KILOGRAMS || this == TONNES;
    }

    String words() {
        return Names.label(this).replace('-', ' ');
    }

    /** In kilograms, or NaN if that is not possible. The two readings of 31,000 differ a thousandfold, so seldom are both. */
    double mass(String number, DoublePredicate possible) {
        for (DecimalMark mark : DecimalMark.values()) {
            double mass = kilograms * mark.parse(number);
            if (possible.test(mass)) {
                return mass;
            }
        }
        return Double.NaN;
    }
}
