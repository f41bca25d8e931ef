package dev.dragwatch.input.table;

import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.CsvLayout;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.TextSettings;
import dev.dragwatch.input.table.TableColumn.Trait;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which of a file's columns stand for each of a table's. The order of the columns never decides. */
final class TableHeader {

    /** A cell in a row of units. */
    static final Pattern UNITS = Pattern.compile(
            "(" + String.join("|", ColumnHeading.QUALIFIER, ColumnHeading.UNIT, ColumnHeading.FORMAT) + "){1,5}");

    /** Facts of the record, or of the aircraft as it was built, which no column here could be. */
    private static final Pattern BOOKKEEPING = Pattern.compile(
            ".*(creat|updat|modifi|enter|logged|export|print|deliver|built|manufact|msn|max|mtow|mlw|mzfw|oew|empty).*");

    private final InputTable.Kind kind;
    private final CsvLayout layout;
    private final List<String> cells;

    /** For each column that the file has, its headings, the best first. */
    private final Map<String, List<ColumnHeading>> read = new HashMap<>();

    /** The places of the headings that are not read. */
    private final SortedSet<Integer> unread = new TreeSet<>();

    private final Set<Integer> ignored = new HashSet<>();

    /** {@code error} puts the header's place before a problem. */
    TableHeader(
            InputTable.Kind kind,
            TextSettings settings,
            CsvLayout layout,
            List<String> cells,
            Function<String, ConfigurationException> error) {
        this.kind = kind;
        this.layout = layout;
        this.cells = cells;
        Map<String, String> mapped = kind.mapped(settings);
        Map<String, List<ColumnHeading>> named = new HashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            String key = Names.key(cells.get(i));
            String name = mapped.getOrDefault(key, key);
            int index = i;
            TableColumn column = kind.column(name).orElse(null);
            if (column == null) {
                unread.add(i);
                if (mapped.containsKey(key)) {
                    ignored.add(i);
                }
                continue;
            }
            List<ColumnHeading> own = named.computeIfAbsent(column.name(), unused -> new ArrayList<>());
            if (own.stream().anyMatch(other -> Names.key(other.text()).equals(key))) {
                throw error.apply("the column '" + cells.get(i) + "' is there twice. Keep one.");
            }
            ColumnHeading heading = column.match(i, cells.get(i), below(i))
                    .orElseGet(() -> ColumnHeading.of(
                            index,
                            cells.get(index),
                            ColumnHeading.Stage.UNSTATED,
                            0,
                            knownWords(cells.get(index)) + below(index)));
            own.add(new ColumnHeading(
                    i,
                    heading.text(),
                    heading.zone(),
                    mapped.containsKey(key) || !column.is(Trait.NEXT_BEST)
                            ? ColumnHeading.Stage.UNSTATED
                            : heading.stage(),
                    mapped.containsKey(key) ? ColumnHeading.MAPPED : ColumnHeading.OWN_NAME,
                    heading.unit()));
        }
        kind.columns().forEach(column -> choose(column, named.getOrDefault(column.name(), List.of())));
    }

    /** The best first. Empty where the file lacks the column. */
    List<ColumnHeading> of(String column) {
        return read.getOrDefault(column, List.of());
    }

    /** In the order of their headings' names. */
    IntStream unread() {
        return unread.stream().sorted(Comparator.comparing(cells::get)).mapToInt(Integer::intValue);
    }

    /** Whether a cell such as "#1" is a value of the first column, and no comment. */
    boolean mayBeginWithANumber() {
        return unread.contains(0)
                || kind.columns().stream()
                        .filter(column -> column.is(Trait.NUMBERED) || column.is(Trait.FREE_TEXT))
                        .flatMap(column -> of(column.name()).stream())
                        .anyMatch(heading -> heading.index() == 0);
    }

    /** Refuses a header that lacks a needed column, or has a slip for one. */
    void check(Function<String, ConfigurationException> error, Consumer<ConfigurationException> skipped) {
        for (TableColumn column : kind.columns().stream()
                .filter(each -> of(each.name()).isEmpty() && !each.is(Trait.EXTRA))
                .toList()) {
            for (String name : leftOut()
                    .map(cells::get)
                    .filter(each -> Names.isSlipFor(each, column.name()))
                    .toList()) {
                ConfigurationException slip = error.apply(
                        "unknown column '" + name + "'. The nearest valid name is '" + column.name() + "'.");
                if (!column.is(Trait.LATER)) {
                    throw slip;
                }
                skipped.accept(slip);
            }
            if (column.is(Trait.REQUIRED)) {
                throw error.apply(missing(column.name()));
            }
        }
    }

    String missing(String column) {
        List<String> others = leftOut().map(i -> "'" + cells.get(i) + "'").toList();
        return "the column '" + column + "' is missing. "
                + (others.isEmpty()
                        ? ""
                        : "If it is " + (others.size() > 1 ? "one of " : "") + Names.few(others)
                                + ", rename that, or map it under text.headings." + kind.name() + " in job.yaml. ")
                + "The header should be: " + kind.header();
    }

    TableListener.Columns describe(Path file) {
        List<String> others = unread.stream()
                .map(cells::get)
                .filter(name -> !name.isEmpty())
                .map(name -> "'" + name + "'")
                .toList();
        String summary = kind.columns().stream()
                .filter(column -> !of(column.name()).isEmpty())
                .map(column -> of(column.name()).size() == 1
                                && of(column.name()).get(0).text().equals(column.name())
                        ? column.name()
                        : of(column.name()).stream()
                                .map(heading -> "'" + heading.text() + "'")
                                .collect(Collectors.joining(" or else ", "", " as " + column.name())))
                .collect(Collectors.joining(", ", file + ": ", "."));
        List<String> warnings = new ArrayList<>();
        for (TableColumn column : kind.columns()) {
            TableColumn.Sign sign = column.sign();
            if (sign != null && of(column.name()).isEmpty()) {
                leftOut()
                        .filter(i ->
                                !BOOKKEEPING.matcher(Names.key(cells.get(i))).matches()
                                        && !sample(i).isEmpty()
                                        && fits(sign.cell(), i))
                        .forEach(i -> warnings.add(file + ": the column '" + cells.get(i) + "' has " + sign.words()
                                + ", and is not read. The table has no '" + column.name() + "'. Under text.headings."
                                + kind.name() + " in job.yaml, map it to " + column.name() + " or to "
                                + TextSettings.IGNORE + "."));
            }
        }
        return new TableListener.Columns(
                summary + (others.isEmpty() ? "" : " Not read: " + Names.few(others, 40) + "."), warnings);
    }

    private Stream<Integer> leftOut() {
        return unread.stream().filter(i -> !ignored.contains(i) && !cells.get(i).isEmpty());
    }

    /** A heading that loses here is left for the later columns. */
    private void choose(TableColumn column, List<ColumnHeading> named) {
        List<ColumnHeading> others = leftOut()
                .flatMap(i -> column.match(i, cells.get(i), below(i)).stream())
                .filter(heading -> fits(column.content(), heading.index())
                        && (column.is(Trait.NEXT_BEST)
                                || (heading.stage() == ColumnHeading.Stage.PLANNED) == column.is(Trait.PLANNED)))
                .toList();
        // "Departure" may be the airport.
        List<ColumnHeading> ranked = Stream.concat(
                        named.stream()
                                .filter(heading -> others.isEmpty()
                                        || !heading.isOwnName()
                                        || fits(column.content(), heading.index())),
                        others.stream())
                .sorted(ColumnHeading.RANK.thenComparing(ColumnHeading::text))
                .toList();
        List<ColumnHeading> chosen = ranked.stream()
                .filter(heading ->
                        column.is(Trait.NEXT_BEST) || ColumnHeading.RANK.compare(heading, ranked.get(0)) == 0)
                .toList();
        named.forEach(heading -> unread.add(heading.index()));
        chosen.forEach(heading -> unread.remove(heading.index()));
        read.put(column.name(), chosen);
    }

    /** A third will do, since a column may serve other rows in other ways. */
    private boolean fits(Predicate<String> content, int index) {
        List<String> sample = sample(index);
        return 3 * sample.stream().filter(content).count() >= sample.size();
    }

    private List<String> sample(int index) {
        return layout.column(index).stream()
                .skip(below(index).isEmpty() ? 0 : 1)
                .map(InputTable::clean)
                .filter(cell -> !InputTable.isNone(cell) && !cell.equals(cells.get(index)))
                .toList();
    }

    /** The key of a heading's cell in a row of units, or blank. */
    private String below(int index) {
        List<String> first = layout.body().isEmpty() ? List.of() : layout.body().get(0);
        return index < first.size() && first.stream().allMatch(TableHeader::isUnitOrBlank)
                ? Names.key(first.get(index))
                : "";
    }

    static boolean isUnitOrBlank(String cell) {
        String key = Names.key(cell);
        return key.isEmpty() || (key.length() < 30 && UNITS.matcher(key).matches());
    }

    /** The units and the zone in a heading that only job.yaml knows. */
    private static String knownWords(String heading) {
        return Stream.of(heading.split("[^\\p{L}\\d]+"))
                .skip(1)
                .filter(TableHeader::isUnitOrBlank)
                .map(Names::key)
                .collect(Collectors.joining());
    }
}
