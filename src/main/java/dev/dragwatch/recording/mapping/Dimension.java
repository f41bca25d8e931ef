package dev.dragwatch.recording.mapping;

import dev.dragwatch.aero.Units;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** A kind of measurement, and the units that recorders give it in. */
public enum Dimension {
    LENGTH,
    SPEED,
    MACH,
    TEMPERATURE,
    MASS,
    FLOW,
    ACCELERATION,
    ANGLE,
    ANGULAR_RATE,
    FAN_SPEED,
    RATIO,
    /** On or off by a threshold on the recorded number, whatever its unit. */
    SWITCH;

    /** SI is the recorded number times {@code factor}, plus {@code zero}. */
    public record Unit(String name, double factor, double zero) {}

    private static final Map<Dimension, Map<String, Unit>> UNITS = new EnumMap<>(Dimension.class);

    static {
        LENGTH.define(Units.FOOT, 0, "ft feet foot");
        LENGTH.define(1, 0, "m meter meters metre metres");
        SPEED.define(Units.KNOT, 0, "kt kts kn knot knots kias ktas kcas");
        SPEED.define(1, 0, "m/s mps ms-1");
        SPEED.define(1000 / Units.HOUR, 0, "km/h kmh kph kmph");
        SPEED.define(Units.FOOT, 0, "ft/s fps");
        SPEED.define(5280 * Units.FOOT / Units.HOUR, 0, "mph");
        MACH.define(1, 0, "mach m ma machnumber ratio");
        TEMPERATURE.define(1, Units.ZERO_CELSIUS, "degC c celsius degcelsius centigrade");
        TEMPERATURE.define(1, 0, "K degk kelvin");
        TEMPERATURE.define(5.0 / 9, Units.ZERO_CELSIUS - 32 * 5.0 / 9, "degF f fahrenheit degfahrenheit");
        MASS.define(1, 0, "kg kgs kilogram kilograms");
        MASS.define(Units.POUND, 0, "lb lbs lbm pound pounds");
        MASS.define(1000, 0, "t tonne tonnes");
        MASS.define(1000 * Units.POUND, 0, "klb klbs");
        FLOW.define(1 / Units.HOUR, 0, "kg/h kgs/h kgh kgph kph kgh-1 kilograms/h kghr");
        FLOW.define(Units.POUND / Units.HOUR, 0, "lb/h lbs/h lbsh lbhr lbshr lbm/h pph lbh lbph pounds/h pound/h");
        FLOW.define(1, 0, "kg/s kgs/s kgs-1");
        FLOW.define(Units.POUND, 0, "lb/s lbs/s lbm/s pps");
        FLOW.define(1.0 / 60, 0, "kg/min");
        FLOW.define(Units.POUND / 60, 0, "lb/min lbs/min");
        FLOW.define(1000 / Units.HOUR, 0, "t/h");
        ACCELERATION.define(Units.G, 0, "g gs g's");
        ACCELERATION.define(1, 0, "m/s2 m/s/s ms-2");
        ACCELERATION.define(Units.FOOT, 0, "ft/s2 ft/s/s");
        ANGLE.define(Units.DEGREE, 0, "deg degnorth degn degtrue");
        ANGLE.define(1, 0, "rad radian radians");
        ANGULAR_RATE.define(Units.DEGREE, 0, "deg/s dps degsec");
        ANGULAR_RATE.define(1, 0, "rad/s");
        FAN_SPEED.define(0.01, 0, "% %rpm %n1 percent pct");
        FAN_SPEED.define(1, 0, "fraction");
        RATIO.define(1, 0, "ratio epr");
    }

    private static final Pattern IGNORED = Pattern.compile("[\\s\\p{Z}_.^*()\\[\\]]");
    /** In a unit, any other sign beyond ASCII is a degree sign, in whichever code page. */
    private static final Pattern DEGREES = Pattern.compile("[^\\p{ASCII}]+|degrees?|degs");

    private static final Pattern PER_HOUR = Pattern.compile("(/|per)(hr|hour|h)$");
    private static final Pattern PER_SECOND = Pattern.compile("(/|per)(second|sec|s)(?=2?$)");
    private static final int LONGEST_LABEL = 40;
    private static final int MOST_REMEMBERED = 2000;
    /** Every file repeats the same few labels. */
    private static final Map<String, String> PLAIN = new ConcurrentHashMap<>();

    private static final Set<String> BLANKS =
            Set.of("", "-", "--", "1", "none", "n/a", "na", "nd", "unitless", "dimensionless");

    /** Whether a label says that there is no unit, or says nothing. */
    static boolean isBlank(String label) {
        return BLANKS.contains(plain(label));
    }

    public static boolean isUnit(String label) {
        String plain = plain(label);
        return UNITS.values().stream().anyMatch(units -> units.containsKey(plain));
    }

    public Optional<Unit> unit(String label) {
        return Optional.ofNullable(units().get(plain(label)));
    }

    List<String> unitNames() {
        return units().values().stream().map(Unit::name).distinct().toList();
    }

    /** The unit of a quantity that is always given the same way. */
    Optional<Unit> impliedUnit() {
        return this == MACH || this == RATIO || this == SWITCH ? Optional.of(new Unit("", 1, 0)) : Optional.empty();
    }

    private Map<String, Unit> units() {
        return UNITS.getOrDefault(this, Map.of());
    }

    private void define(double factor, double zero, String spellings) {
        List<String> names = List.of(spellings.split(" "));
        Unit unit = new Unit(names.get(0), factor, zero);
        names.forEach(name -> UNITS.computeIfAbsent(this, quantity -> new LinkedHashMap<>())
                .put(name.toLowerCase(Locale.ROOT), unit));
    }

    private static String plain(String label) {
        String known = PLAIN.get(label);
        if (known != null) {
            return known;
        }
        String plain = label.length() > LONGEST_LABEL ? label : simplified(label);
        if (PLAIN.size() < MOST_REMEMBERED && label.length() <= LONGEST_LABEL) {
            PLAIN.put(label, plain);
        }
        return plain;
    }

    private static String simplified(String label) {
        String text = IGNORED.matcher(label.toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replace('²', '2')
                .replace("·", "")
                .replace("⁻", "-")
                .replace('¹', '1')
                .replace("℃", "c");
        text = DEGREES.matcher(text).replaceAll("deg");
        return PER_SECOND.matcher(PER_HOUR.matcher(text).replaceFirst("/h")).replaceFirst("/s");
    }
}
