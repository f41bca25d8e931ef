package dev.dragwatch.input.table;

import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One column of a file, as its heading and any row of units describe it.
 *
 * @param preference the place of its name among those that its column may have, the best first
 * @param unit in lower case and without spaces or signs, such as {@code kgh}; blank where none is stated
 */
public record ColumnHeading(int index, String text, Zone zone, Stage stage, int preference, String unit) {

    /** The clock that its times are by, the best first. */
    public enum Zone {
        UTC,
        UNSTATED,
        LOCAL
    }

    /** Whether it is what happened, the best first. */
    public enum Stage {
        ACTUAL,
        UNSTATED,
        PLANNED
    }

    /** The preferences of a heading that job.yaml names, and of the column's own name. */
    static final int MAPPED = -2;

    static final int OWN_NAME = -1;

    /** The best first. The same mass in two units is no contradiction, so kilograms come first. */
    public static final Comparator<ColumnHeading> RANK = Comparator.<ColumnHeading, Boolean>comparing(
                    heading -> heading.preference != MAPPED)
            .thenComparing(ColumnHeading::zone)
            .thenComparing(ColumnHeading::stage)
            .thenComparingInt(ColumnHeading::preference)
            .thenComparing(heading -> !heading.unit.contains("kg"));

    private static final String ACTUAL = "actual|act|final";
    private static final String PLANNED =
            "planned|plan|scheduled|sched|estimated|expected|preliminary|prelim|target|forecast";
    private static final String UTC = "utc|gmt|zulu";
    private static final String LOCAL = "local|loc|lt";

    /** The words that may stand before or after any name. */
    static final String QUALIFIER = String.join("|", ACTUAL, PLANNED, UTC, LOCAL);

    /** Those that may follow the name of a number, and of a date or a time. */
    static final String UNIT =
            "in|kgs?|kilograms?|k?lbs?|pounds?|tonnes?|tons?|t|x?1000|h|hr|hour|min|s|pph|per|engines?|eng|all|total|ft|feet|m|metres?|meters?|fl|deg|[ck]|pct|percent";

    static final String FORMAT = "in|yyyymmdd|ddmmm?yy(?:yy)?|mmddyy(?:yy)?|hhmm(?:ss)?|[zl]$";

    private static final Pattern WORD = Pattern.compile("(?<actual>" + ACTUAL + ")|(?<planned>" + PLANNED + ")|(?<utc>"
            + UTC + "|z$)|(?<local>" + LOCAL + "|(?<![alf])l$)");

    /** {@code extras} is what its {@link Names#key} has besides its name. */
    static ColumnHeading of(int index, String text, Stage ofName, int preference, String extras) {
        Zone zone = Zone.UNSTATED;
        Stage stage = ofName;
        Matcher word = WORD.matcher(extras);
        while (word.find()) {
            zone = word.group("utc") != null ? Zone.UTC : word.group("local") != null ? Zone.LOCAL : zone;
            stage = word.group("actual") != null ? Stage.ACTUAL : word.group("planned") != null ? Stage.PLANNED : stage;
        }
        return new ColumnHeading(
                index,
                text,
                zone,
                stage,
                preference,
                word.replaceAll("").replaceFirst("^in", "").replaceFirst("^(.+)\\1$", "$1"));
    }

    /** The same, after all others of its zone and stage. */
    public ColumnHeading last() {
        return new ColumnHeading(index, text, zone, stage, Integer.MAX_VALUE, unit);
    }

    /** Whether job.yaml says which column it is. */
    public boolean isMapped() {
        return preference == MAPPED;
    }

    /** Whether the file calls it by its column's own name. */
    public boolean isOwnName() {
        return preference == OWN_NAME;
    }
}
