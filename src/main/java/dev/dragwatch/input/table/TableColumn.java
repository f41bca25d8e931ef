package dev.dragwatch.input.table;

import dev.dragwatch.input.Dates;
import dev.dragwatch.input.Names;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column that a table may have.
 *
 * @param synonyms its other headings, the best first
 * @param content what its cells look like. Another heading counts only where enough of its cells do
 * @param sign null unless its absence would change a result in silence
 */
public record TableColumn(
        String name,
        Set<Trait> traits,
        List<Synonym> synonyms,
        Predicate<String> content,
        @Nullable Sign sign) {

    /** What a column may be, besides its name. */
    public enum Trait {
        REQUIRED,
        DATE,
        NUMBER,
        /** Several such columns are joined, and a row may begin with one such as "#1 slat seal". */
        FREE_TEXT,
        /** A cell such as "#1" may begin a row. */
        NUMBERED,
        /** Where the best of several columns is blank, the next will do, even a planned one. */
        NEXT_BEST,
        /** Its heading must say that it is planned. */
        PLANNED,
        /** It came after its table was released, so a name like it may be the user's own, and is reported and not refused. */
        LATER,
        /** The table does well without it, so a name like it, such as "gate" for "date", is no slip. */
        EXTRA
    }

    /** What shows that a column which is not read could be this one. */
    record Sign(String words, Predicate<String> cell) {}

    /** Its two groups are what comes before and after the name, in a heading's {@link Names#key}. */
    record Synonym(Pattern pattern, ColumnHeading.Stage stage) {}

    /** Headings that say no more than that something ends, or begins. */
    public static final String END = "(valid|effective)?(to|until|till|through|thru|end|ends|ended|finish)";

    public static final String START = "(valid|effective)?(from|since|start|starts|started|begin|began)";

    public static final TableColumn TAIL = text("tail")
            .with(Trait.REQUIRED)
            .called("(aircraft|acft|ac|current)?(registration|regn?|rego|tail)(number|num|nbr|no|id|mark|sign)?")
            .called("(aircraft|acft|ac)(id|number|no)?");

    public static final TableColumn NOTE = text("note")
            .with(Trait.FREE_TEXT)
            .called("notes?|remarks?|comments?|(work|task|event)?(description|desc|details?|text)|reason");

    public static TableColumn text(String name) {
        return new TableColumn(name, Set.of(), List.of(), cell -> true, null);
    }

    public static TableColumn date(String name) {
        return new TableColumn(
                name, Set.of(Trait.DATE), List.of(), cell -> Dates.isDate(cell) || Dates.isOpenEnd(cell), null);
    }

    public static TableColumn number(String name) {
        return new TableColumn(
                name,
                Set.of(Trait.NUMBER),
                List.of(),
                Pattern.compile("(?i)(isa|fl?|m)?\\h*([-+(\\p{Pd}\u2212]?\\h*[.,]?\\d[\\d.,'\\h]*\\D{0,6})?")
                        .asMatchPredicate(),
                null);
    }

    public TableColumn with(Trait trait) {
        return new TableColumn(
                name,
                Stream.concat(traits.stream(), Stream.of(trait)).collect(Collectors.toSet()),
                synonyms,
                content,
                sign);
    }

    /** {@code keys} is a pattern for a {@link Names#key}. Units, and words such as "actual" and "UTC", may be added to it. So may "date", to a date's. */
    public TableColumn called(String keys) {
        return called(ColumnHeading.Stage.UNSTATED, keys);
    }

    public TableColumn called(ColumnHeading.Stage stage, String keys) {
        String extra = is(Trait.DATE) ? "|date|time|dt|day|of|on|at" : "";
        String after = ColumnHeading.QUALIFIER
                + extra
                + (is(Trait.DATE) ? "|" + ColumnHeading.FORMAT : is(Trait.NUMBER) ? "|" + ColumnHeading.UNIT : "");
        Pattern pattern = Pattern.compile(
                "(?<before>(?:" + ColumnHeading.QUALIFIER + extra + ")*)(?:" + keys + ")(?<after>(?:" + after + ")*)");
        return new TableColumn(
                name,
                traits,
                Stream.concat(synonyms.stream(), Stream.of(new Synonym(pattern, stage)))
                        .toList(),
                content,
                sign);
    }

    public TableColumn holding(Predicate<String> cells) {
        return new TableColumn(name, traits, synonyms, cells, sign);
    }

    /** Where the table lacks it, a column that is not read and has such content gets a warning. */
    public TableColumn missedAmong(String contentInWords) {
        return missedAmong(contentInWords, content);
    }

    public TableColumn missedAmong(String words, Predicate<String> cells) {
        return new TableColumn(name, traits, synonyms, content, new Sign(words, cells));
    }

    public boolean isCalled(String heading) {
        return Names.key(heading).equals(Names.key(name))
                || match(0, heading, "").isPresent();
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** As one of its synonyms. {@code below} is the key of the heading's cell in a row of units. */
    Optional<ColumnHeading> match(int index, String heading, String below) {
        String key = Names.key(heading);
        for (int i = 0; i < synonyms.size() && key.length() < 60; i++) {
            Matcher found = synonyms.get(i).pattern.matcher(key);
            if (found.matches()) {
                return Optional.of(ColumnHeading.of(
                        index,
                        heading,
                        synonyms.get(i).stage,
                        i,
                        found.group("before") + found.group("after") + below));
            }
        }
        return Optional.empty();
    }
}
