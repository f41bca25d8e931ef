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
import java.util.stream.Stream;

/** A kind of measurement, and the units that recorders give it in. */
public enum Dimension {
    LENGTH,
    SPEED,
    CLIMB_RATE,
    MACH,
    TEMPERATURE,
    MASS,
    FLOW,
    ACCELERATION,
    ANGLE,
    ANGULAR_RATE,
    PERCENTAGE,
    RATIO,
    /** On or off by a threshold on the recorded number, whatever its unit. */
    SWITCH;

    /** SI is the recorded number times {@code factor}, plus {@code zero}. By volume, that gives litres in place of kilograms. */
    public record Unit(String name, double factor, double zero, boolean byVolume) {}

    private static final double US_GALLON_L = 3.785411784;
    private static final double IMPERIAL_GALLON_L = 4.54609;

    private static final Map<Dimension, Map<String, Unit>> UNITS = new EnumMap<>(Dimension.class);

    static {
        LENGTH.define(Units.FOOT, 0, "ft feet foot");
        LENGTH.define(1, 0, "m meter meters metre metres");
        SPEED.define(Units.KNOT, 0, "kt kts kn knot knots kias ktas kcas");
        SPEED.define(1, 0, "m/s mps");
        SPEED.define(1000 / Units.HOUR, 0, "km/h kmh kph kmph");
        SPEED.define(Units.FOOT, 0, "ft/s fps");
        SPEED.define(5280 * Units.FOOT / Units.HOUR, 0, "mph");
        CLIMB_RATE.define(Units.FOOT / 60, 0, "ft/min fpm");
        CLIMB_RATE.define(Units.FOOT, 0, "ft/s fps");
        CLIMB_RATE.define(1, 0, "m/s mps");
        MACH.define(1, 0, "mach m ma machnumber ratio");
        TEMPERATURE.define(1, Units.ZERO_CELSIUS, "degC c celsius degcelsius centigrade oc");
        TEMPERATURE.define(1, 0, "K degk kelvin kelvins degkelvin");
        TEMPERATURE.define(5.0 / 9, Units.ZERO_CELSIUS - 32 * 5.0 / 9, "degF f fahrenheit degfahrenheit");
        MASS.define(1, 0, "kg kgs kilogram kilograms");
        MASS.define(Units.POUND, 0, "lb lbs lbm pound pounds");
        MASS.define(1000, 0, "t tonne tonnes");
        MASS.define(1000 * Units.POUND, 0, "klb klbs");
        FLOW.define(1 / Units.HOUR, 0, "kg/h kgh kgph kph kghr");
        FLOW.define(Units.POUND / Units.HOUR, 0, "lb/h lbsh lbhr lbshr pph lbh lbph");
        FLOW.define(1, 0, "kg/s");
        FLOW.define(Units.POUND, 0, "lb/s pps");
        FLOW.define(1.0 / 60, 0, "kg/min");
        FLOW.define(Units.POUND / 60, 0, "lb/min");
        FLOW.define(1000 / Units.HOUR, 0, "t/h");
        MASS.defineByVolume(1, "l litre litres liter liters ltr");
        MASS.defineByVolume(US_GALLON_L, "usgal gal gallons usg");
        MASS.defineByVolume(IMPERIAL_GALLON_L, "impgal");
        FLOW.defineByVolume(1 / Units.HOUR, "l/h lph");
        FLOW.defineByVolume(1.0 / 60, "l/min");
        FLOW.defineByVolume(US_GALLON_L / Units.HOUR, "usgal/h gal/h gph usg/h");
        FLOW.defineByVolume(IMPERIAL_GALLON_L / Units.HOUR, "impgal/h");
        ACCELERATION.define(Units.G, 0, "g gs g's");
        ACCELERATION.define(1, 0, "m/s2 m/s/s");
        ACCELERATION.define(Units.FOOT, 0, "ft/s2 ft/s/s");
        ANGLE.define(Units.DEGREE, 0, "deg degnorth degn degeast dege degtrue degt degmag arcdeg");
        ANGLE.define(1, 0, "rad radian radians");
        ANGULAR_RATE.define(Units.DEGREE, 0, "deg/s dps degsec");
        ANGULAR_RATE.define(1, 0, "rad/s");
        PERCENTAGE.define(0.01, 0, "% %rpm %n1 %tq %np percent pct");
        PERCENTAGE.define(1, 0, "fraction");
        RATIO.define(1, 0, "ratio epr");
    }

    private static final Pattern IGNORED = Pattern.compile("[\\s\\p{Z}_.^*()\\[\\]]");
    /** In a unit, any other sign beyond ASCII is a degree sign, in whichever code page. */
    private static final Pattern DEGREES = Pattern.compile("[^\\p{ASCII}]+|\\?+|degrees?|degs(?!-1|ec)");

    /** The ways to write a rate, the CF conventions' among them, each with its plain form. In order. */
    private static final List<Map.Entry<Pattern, String>> RATES = Stream.of(
                    Map.entry("(/|per)(hr|hour|h)$|(hr|hour|h)-1$", "/h"),
                    Map.entry("(/|per)(minute|min)$|(minute|min)-1$", "/min"),
                    Map.entry("(/|per)(second|sec|s)(2|squared|deg2?)$|(second|sec|s)-2$", "/s2"),
                    Map.entry("(/|per)(second|sec|s)$|(second|sec|s)-1$", "/s"),
                    Map.entry("^(meters?|metres?)/", "m/"),
                    Map.entry("^(kilometers?|kilometres?)/", "km/"),
                    Map.entry("^(feet|foot)/", "ft/"),
                    Map.entry("^(kilograms?|kgs)/", "kg/"),
                    Map.entry("^(pounds?|lbs|lbm)/", "lb/"),
                    Map.entry("^(liters?|litres?|ltr)/", "l/"),
                    Map.entry("^radians?/", "rad/"))
            .map(rate -> Map.entry(Pattern.compile(rate.getKey()), rate.getValue()))
            .toList();

    private static final int LONGEST_LABEL = 40;
    private static final int MOST_REMEMBERED = 2000;
    /** Every file repeats the same few labels. */
    private static final Map<String, String> PLAIN = new ConcurrentHashMap<>();

    private static final Set<String> BLANKS =
            Set.of("", "-", "--", "1", "none", "n/a", "na", "nd", "unitless", "dimensionless");

    /** Whether a label says that there is no unit, or says nothing. */
    public static boolean isBlank(String label) {
        return BLANKS.contains(plain(label));
    }

    public static boolean isUnit(String label) {
        String plain = plain(label);
        // An L after a name is a side far more often than it is litres.
        return !plain.equals("l") && UNITS.values().stream().anyMatch(units -> units.containsKey(plain));
    }

    public Optional<Unit> unit(String label) {
        return Optional.ofNullable(units().get(plain(label)));
    }

    public List<String> unitNames() {
        return units().values().stream().map(Unit::name).distinct().toList();
    }

    /** The unit of a quantity that is always given the same way. */
    public Optional<Unit> impliedUnit() {
        return this == MACH || this == RATIO || this == SWITCH
                ? Optional.of(new Unit("", 1, 0, false))
                : Optional.empty();
    }

    private Map<String, Unit> units() {
        return UNITS.getOrDefault(this, Map.of());
    }

    /** Whether a temperature's label is a degree sign alone, as when another code page's sign has swallowed its scale. */
    public boolean lacksScale(String label) {
        return this == TEMPERATURE && plain(label).equals("deg");
    }

    private void define(double factor, double zero, String spellings) {
        define(factor, zero, false, spellings);
    }

    private void defineByVolume(double factor, String spellings) {
        define(factor, 0, true, spellings);
    }

    private void define(double factor, double zero, boolean byVolume, String spellings) {
        List<String> names = List.of(spellings.split(" "));
        Unit unit = new Unit(names.get(0), factor, zero, byVolume);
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
                .replace("℃", "c")
                .replace("℉", "f");
        text = DEGREES.matcher(text).replaceAll("deg");
        for (Map.Entry<Pattern, String> rate : RATES) {
            text = rate.getKey().matcher(text).replaceFirst(rate.getValue());
        }
        return text;
    }
}
