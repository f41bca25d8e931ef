package dev.dragwatch.job.setup;

import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.recording.NamePatterns;
import dev.dragwatch.recording.RecordingSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Name patterns for files that the default ones do not read.
 *
 * @param assumed what the names left open
 */
record NameDraft(List<String> patterns, List<String> assumed) {
    private static final int MOST_PATTERNS = 12;
    private static final String YEAR = "(?<year>20\\d\\d)";
    /** A day or a month may lack its zero where it stands apart from other digits and letters. */
    private static final String ZERO = "(?:0|(?<!\\p{Alnum})(?=\\d(?!\\p{Alnum})))";

    private static final String MONTH = "(?<month>" + ZERO + "[1-9]|1[0-2])";
    private static final String DAY = "(?<day>" + ZERO + "[1-9]|[12]\\d|3[01])";
    private static final String BETWEEN = "(?<between>[-._/ ]?)";
    private static final String LIKEWISE = "\\k<between>";
    private static final String TIME =
            "(?:[-._/ T]{0,3}(?<hour>[01]\\d|2[0-3])[-._:h ]?(?<minute>[0-5]\\d)(?:[-._:]?(?<second>[0-5]\\d))?)?";
    private static final Pattern YEAR_FIRST = date(YEAR + BETWEEN + MONTH + LIKEWISE + DAY);
    private static final Pattern DAY_FIRST = date(DAY + BETWEEN + MONTH + LIKEWISE + YEAR);
    private static final Pattern MONTH_FIRST = date(MONTH + BETWEEN + DAY + LIKEWISE + YEAR);
    private static final Pattern MONTH_NAMED = date(DAY + BETWEEN
            + "(?<month>(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec))" + LIKEWISE + "(?<year>20\\d\\d|\\d\\d)");

    /** The forms of registrations, the least like a flight number or a word first. */
    private static final List<TailForm> TAILS = TailForm.all(
            "[A-Z0-9]{1,2}-[A-Z]{3,4}",
            "N[1-9]\\d{0,4}[A-Z]{0,2}",
            "[A-Z]{1,2}-\\d[A-Z0-9]{3,4}",
            "JA\\d[A-Z0-9]{3}|HL\\d{4}");
    /** Nationality marks of two signs, for registrations that are written without their hyphen. */
    private static final String MARKS =
            "[4-9][A-Z]|A[4679]|E[CIST]|H[ABKPSZ]|L[NVXYZ]|O[EHKMOY]|P[HKPRST]|S[EPUX]|T[CF]|V[HT]|X[AB]|Y[LRU]|Z[KS]";

    /** These may as well be a word or a flight number, so they count only where the default patterns find no tail. */
    private static final List<TailForm> DOUBTFUL_TAILS =
            TailForm.all("[CDFGIM][A-Z]{4}", "(?:" + MARKS + ")[A-Z]{3}", "[A-Z]{1,2}-\\d{3}");

    /** A form of registration, and that form as a whole word. */
    private record TailForm(String form, Pattern word) {
        static List<TailForm> all(String... forms) {
            return Stream.of(forms)
                    .map(form -> new TailForm(form, Pattern.compile("(?<![A-Za-z0-9])(?:" + form + ")(?![A-Za-z0-9])")))
                    .toList();
        }
    }

    /** Some of a name, and the expression that stands for it. */
    private record Piece(int from, int to, String group, String form) {}

    static NameDraft of(List<String> names) {

        ToLongFunction<Pattern> fitting =
                order -> names.stream().filter(order.asPredicate()).count();
        long dayFirst = fitting.applyAsLong(DAY_FIRST);
        long monthFirst = fitting.applyAsLong(MONTH_FIRST);
        List<Pattern> dates = List.of(YEAR_FIRST, monthFirst > dayFirst ? MONTH_FIRST : DAY_FIRST, MONTH_NAMED);
        NamePatterns usual = new NamePatterns(RecordingSettings.DEFAULTS.namePatterns(), new Fleet(List.of()));
        Map<String, Long> words = names.stream()
                .flatMap(name -> tails(DOUBTFUL_TAILS, name).map(word -> name.substring(word.from, word.to)))
                .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
        Map<String, Long> drafts = names.stream()
                .flatMap(name -> draft(name, dates, usual.identify(name), words).stream())
                .collect(Collectors.groupingBy(pattern -> pattern, TreeMap::new, Collectors.counting()));
        // One that gives more goes first, since one that gives less would match its names too.
        List<String> patterns = drafts.keySet().stream()
                .sorted(Comparator.comparing(pattern -> -Objects.requireNonNull(drafts.get(pattern))))
                .limit(MOST_PATTERNS)
                .sorted(Comparator.comparingInt(pattern -> -pattern.split("\\(\\?<", -1).length))
                .toList();
        List<String> assumed = new ArrayList<>();
        if (dayFirst > 0 && dayFirst == monthFirst) {
            assumed.add(
                    "The names do not show whether the day or the month comes first. The day is taken to. If that is wrong, swap 'day' and 'month' under name-patterns in job.yaml.");
        }
        if (patterns.stream().anyMatch(pattern -> pattern.contains("<hour>"))) {
            assumed.add("The times in the names are taken for UTC.");
        }
        return new NameDraft(patterns, assumed);
    }

    private static Pattern date(String form) {
        return Pattern.compile("(?<!\\d)" + form + TIME + "(?!\\d)");
    }

    private static Stream<Piece> tails(List<TailForm> forms, CharSequence name) {
        return forms.stream()
                .flatMap(each -> each.word
                        .matcher(name)
                        .results()
                        .map(found -> new Piece(found.start(), found.end(), "tail", each.form)));
    }

    /**
     * Empty where the default patterns read the name as well, or nothing in it is understood.
     *
     * @param words in how many names each doubtful tail stands. A word such as FLEET is in more of them than a tail is
     */
    private static Optional<String> draft(
            String name, List<Pattern> dates, NamePatterns.Identity usual, Map<String, Long> words) {
        int leaf = name.lastIndexOf('/') + 1;
        List<Piece> pieces = new ArrayList<>();
        StringBuilder rest = new StringBuilder(name);
        // The longest reading counts, since the end of one date and its time may look like another date.
        IntStream.of(leaf, 0)
                .boxed()
                .flatMap(from -> dates.stream()
                        .map(date -> date.matcher(name))
                        .filter(date -> date.find(from))
                        .sorted(Comparator.comparingInt(date -> date.start() - date.end())))
                .findFirst()
                .ifPresent(date -> {
                    for (String group : List.of("year", "month", "day", "hour", "minute", "second")) {
                        String text = date.group(group);
                        if (text != null) {
                            pieces.add(new Piece(
                                    date.start(group),
                                    date.end(group),
                                    group,
                                    form(group, text, !date.group("between").isEmpty())));
                        }
                    }
                    rest.replace(date.start(), date.end(), " ".repeat(date.end() - date.start()));
                });
        Optional<Piece> tail = tails(TAILS, rest)
                .findFirst()
                .or(() -> tails(usual.tail() == null ? DOUBTFUL_TAILS : List.of(), rest)
                        .min(Comparator.comparingLong(
                                each -> words.getOrDefault(name.substring(each.from, each.to), 0L))));
        tail.ifPresent(pieces::add);
        boolean read = usual.start() != null
                && tail.map(own -> name.substring(own.from, own.to).equals(usual.tail()))
                        .orElse(true);
        if (read || pieces.isEmpty()) {
            return Optional.empty();
        }
        pieces.sort(Comparator.comparingInt(Piece::from));
        StringBuilder pattern = new StringBuilder();
        int at = pieces.get(0).from >= leaf ? leaf : 0;
        for (Piece piece : pieces) {
            pattern.append(between(name.substring(at, piece.from), !pattern.isEmpty()))
                    .append("(?<" + piece.group + ">" + piece.form + ")");
            at = piece.to;
        }
        // Only a pattern that gives the whole start may end freely. Any other would take names from those that give
        // more.
        boolean whole = pieces.stream().anyMatch(piece -> piece.group.equals("minute"));
        return Optional.of(pattern
                + (whole && !pieces.get(pieces.size() - 1).group.equals("tail")
                        ? "(\\D.*)?"
                        : at < name.length() ? literal(name.substring(at, at + 1)) + ".*" : ""));
    }

    /** Of a part of a date. A day or a month that has separators may lack its zero in a later name. */
    private static String form(String group, String text, boolean separated) {
        if (Character.isLetter(text.charAt(0))) {
            return "[A-Z]{3}";
        }
        return text.length() == 4
                ? "\\d{4}"
                : separated && (group.equals("day") || group.equals("month")) ? "\\d\\d?" : "\\d\\d";
    }

    /** Text that may differ from file to file keeps only the signs at its ends. */
    private static String between(String text, boolean afterAGroup) {
        return text.length() < 2 || text.matches("[^\\p{L}\\d]*")
                ? literal(text)
                : (afterAGroup ? literal(text.substring(0, 1)) : "") + ".*"
                        + literal(text.substring(text.length() - 1));
    }

    private static String literal(String text) {
        return text.replaceAll("[\\\\.\\[\\]{}()*+?^$|]", "\\\\$0").replaceAll("\\p{Cntrl}", ".");
    }
}
