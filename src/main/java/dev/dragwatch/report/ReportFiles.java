package dev.dragwatch.report;

import dev.dragwatch.input.Fingerprint;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The names of the report files, which are valid on every system. */
public final class ReportFiles {
    public static final String FLIGHTS = "flights.csv";
    static final String SEGMENTS = "segments.csv";
    static final String TAILS = "tails.csv";
    public static final String RECOMMENDATIONS = "recommendations.csv";
    public static final String NOTICES = "notices.csv";
    public static final String FACTORS = "drag-factors.csv";
    public static final String FACTOR_CHANGES = "factor-changes.csv";
    public static final String WORK_EFFECTS = "work-effects.csv";
    static final String ANCHORS = "anchors.csv";
    public static final String UNMATCHED = "unmatched-load-sheets.csv";
    static final String STATISTICS = "fleet-statistics.csv";
    public static final String ENGINES = "engines.csv";
    public static final String KNOWN_ITEMS = "known-items.csv";
    public static final String TRIALS = "trials.csv";
    public static final String SAVINGS = "savings.csv";
    public static final String MONTHLY = "monthly.csv";
    public static final String MODEL_FIT = "model-fit.csv";
    public static final String PHASE_FACTORS = "phase-factors.csv";
    public static final String PLAN_CHECK = "plan-check.csv";
    public static final String UPKEEP = "upkeep.csv";
    public static final String FLEET = "fleet.pdf";
    public static final String INDEX = "index.html";
    public static final String WEB_FOLDER = "web";
    public static final String TAIL_FOLDER = "tails";
    public static final String TRIAL_FOLDER = "trials";

    private static final Set<String> TAKEN = Set.of(
            FLIGHTS,
            SEGMENTS,
            TAILS,
            RECOMMENDATIONS,
            NOTICES,
            FACTORS,
            FACTOR_CHANGES,
            WORK_EFFECTS,
            ANCHORS,
            UNMATCHED,
            STATISTICS,
            ENGINES,
            KNOWN_ITEMS,
            TRIALS,
            SAVINGS,
            MONTHLY,
            MODEL_FIT,
            PHASE_FACTORS,
            PLAN_CHECK,
            UPKEEP,
            INDEX,
            WEB_FOLDER,
            FLEET,
            TAIL_FOLDER,
            TRIAL_FOLDER,
            "run.json");
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{Nd}][\\p{L}\\p{Nd} ._+'–-]{0,59}(?<![ .])");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?");
    private static final int LONGEST_STEM = 40;

    private ReportFiles() {}

    static boolean isPlain(String name) {
        return PLAIN.matcher(name).matches() && !WINDOWS_DEVICE.matcher(name).matches() && canBeNamed(name);
    }

    /** Under an ASCII locale, Java cannot name a file with any other letter. */
    private static boolean canBeNamed(String name) {
        try {
            return Path.of(name).toString().equals(name);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** Whether a run writes a file or folder of this name itself. */
    static boolean isTaken(String name) {
        return TAKEN.contains(name.toLowerCase(Locale.ROOT)) || name.matches("(?i).*\\.prom|\\d{4}-\\d\\d-\\d\\d");
    }

    static String tailPdf(String tail) {
        return safe(tail) + ".pdf";
    }

    /** The name itself where that is safe. Otherwise its plain letters and a digest, after a tilde that no plain name has. */
    public static String safe(String name) {
        if (isPlain(name)) {
            return name;
        }
        String stem = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9-]+", "_")
                .replaceFirst("^[_-]+", "");
        return (stem.isEmpty() ? "tail" : stem.substring(0, Math.min(stem.length(), LONGEST_STEM))) + "~"
                + Fingerprint.of(name).substring(0, 12);
    }

    /** A tail's report, from the date's folder. */
    public static String tailPath(String tail) {
        return TAIL_FOLDER + "/" + tailPdf(tail);
    }

    /** A trial's report, from the date's folder. */
    public static String trialPath(String trial) {
        return TRIAL_FOLDER + "/" + safe(trial) + ".pdf";
    }
}
