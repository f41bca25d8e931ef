package dev.dragwatch.factors.planning;

import dev.dragwatch.aero.Units;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a title or a heading says of a planning table. Each number is NaN where it says nothing. */
record Caption(String text) {

    private static final String MASS = "(?<![a-z])(k?lbs?|pounds?|kgs?|kilograms?|t|tonnes?|tons?)";
    private static final Pattern FLOW_UNIT = Pattern.compile("(1[, ]?000 ?)?" + MASS
            + " ?(?:/|per| ) ?(h|hrs?|hour|min|s)(?![a-z])|(?<![a-z])(pph|kph|kgh|lbh)(?![a-z])");
    private static final Pattern MASS_UNIT =
            Pattern.compile("(?<!/ ?)(?<![\\d/])(1[, ]?000 ?|'000 ?)?" + MASS + "(?![a-z])( ?[x/] ?1[, ]?000)?");
    private static final Pattern RANGE_UNIT = Pattern.compile("\\bn[a.]?m ?/ ?(1000)? ?" + MASS);
    private static final Pattern ONE_ENGINE =
            Pattern.compile("(/|\\b(per|each|one|single)\\b) ?eng|\\b(h|hr) eng(ine)?\\b");
    private static final Pattern MACH = Pattern.compile(
            "(?<![a-z])(?:m|mach)(?: (?:no|number))?[ =:]*(?:0?[.,](\\d{1,3})|([2-9]\\d)(?!\\d))|(?<![\\d])0?[.,](\\d{2,3}) ?m(?:ach)?(?![a-z])");
    private static final Pattern ISA = Pattern.compile(
            "(?<![a-z])(?:d?isa(?![a-z])(?: ?dev(?:iation)?)?[ =:]*(?:([-+]?) ?(\\d\\d?)(?![\\d.,]?\\d))?|standard day)");

    Caption {
        text = text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", " ")
                .replaceAll("[\\p{Pd}\u2212]", "-")
                .replaceAll("\\h+", " ")
                .toLowerCase(Locale.ROOT);
    }

    /** In kilograms. */
    double massUnit() {
        Matcher unit = MASS_UNIT.matcher(
                RANGE_UNIT.matcher(FLOW_UNIT.matcher(text).replaceAll("")).replaceAll(""));
        return unit.find()
                ? kilograms(unit.group(2)) * (unit.group(1) == null && unit.group(3) == null ? 1 : 1000)
                : Double.NaN;
    }

    /** In kilograms an hour. */
    double flowUnit() {
        Matcher unit = FLOW_UNIT.matcher(text);
        if (!unit.find()) {
            return Double.NaN;
        }
        return unit.group(4) != null
                ? (unit.group(4).startsWith("k") ? 1 : Units.POUND)
                : (unit.group(1) == null ? 1 : 1000)
                        * kilograms(unit.group(2))
                        * (unit.group(3).equals("s") ? 3600 : unit.group(3).equals("min") ? 60 : 1);
    }

    boolean isForOneEngine() {
        return ONE_ENGINE.matcher(text).find();
    }

    boolean isInMetres() {
        return text.matches(
                "(?s).*((alt\\w*|level|height|\\d|\\bin) ?\\(?m(?![\\w.]| ?0?[.,]\\d)|\\bmet(re|er)s\\b).*");
    }

    boolean isInFeet() {
        return text.matches("(?s).*(?<![a-z])(ft|feet)\\b.*");
    }

    /** Each that it names. */
    double[] machNumbers() {
        return lastLineWith(MACH)
                .mapToDouble(found -> Double.parseDouble("0."
                        + IntStream.rangeClosed(1, 3)
                                .mapToObj(found::group)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElseThrow()))
                .distinct()
                .toArray();
    }

    double[] isaDeviations() {
        return lastLineWith(ISA)
                .mapToDouble(
                        found -> found.group(2) == null ? 0 : Double.parseDouble(found.group(1) + found.group(2)) + 0.0)
                .distinct()
                .toArray();
    }

    /** The page before may have left a footnote above the title. */
    private Stream<MatchResult> lastLineWith(Pattern pattern) {
        return text.lines().filter(pattern.asPredicate()).reduce((earlier, later) -> later).stream()
                .flatMap(line -> pattern.matcher(line).results());
    }

    private static double kilograms(String unit) {
        return unit.startsWith("klb")
                ? 1000 * Units.POUND
                : unit.matches("lb.*|pound.*") ? Units.POUND : unit.startsWith("t") ? 1000 : 1;
    }
}
