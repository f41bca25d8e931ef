package dev.dragwatch.report;

import dev.dragwatch.cruise.Exclusion;
import dev.dragwatch.estimation.FlightResult;
import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.estimation.SegmentResult;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.history.StoredFlight;
import dev.dragwatch.recording.DoubtfulStart;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Totals and a few examples of a date's files, in memory that does not grow with their number. */
public final class DataQuality {
    private static final int MOST_CAUSES = 200;
    private static final int MOST_FLAGGED = 8;
    private static final Pattern SENTENCE_END = Pattern.compile("[.:;] ");
    private static final Pattern PARTICULARS = Pattern.compile("'[^']*'|\"[^\"]*\"|\\([^)]*\\)|[-+]?\\d[\\d.,]*");

    private final Map<FlightStatus, Long> files = new EnumMap<>(FlightStatus.class);
    private final Map<Exclusion, Long> lostSeconds = new EnumMap<>(Exclusion.class);
    private final Map<String, Rejections> rejections = new LinkedHashMap<>();
    private final List<StoredFlight> flagged = new ArrayList<>();
    private final Set<String> tailsHeard = new HashSet<>();
    private final Set<String> spellings = new HashSet<>();
    private long quietSeconds;
    private final List<StoredFlight> misdated = new ArrayList<>();
    private long misdatedFiles;

    /** Files rejected for one kind of reason, and the first of them. */
    public record Rejections(long files, StoredFlight example) {}

    public void add(StoredFlight flight) {
        FlightResult result = flight.result();
        files.merge(result.status(), 1L, Long::sum);
        if (!flight.designator().isEmpty() && spellings.add(flight.tail())) {
            tailsHeard.add(Fleet.key(flight.tail()));
        }
        if (result.status() == FlightStatus.REJECTED) {
            String cause = cause(flight);
            if (rejections.size() < MOST_CAUSES || rejections.containsKey(cause)) {
                rejections.merge(
                        cause,
                        new Rejections(1, flight),
                        (first, next) -> new Rejections(first.files() + 1, first.example()));
            }
        } else if (result.status() != FlightStatus.DUPLICATE) {
            if (DoubtfulStart.among(result.notes()).isPresent() && ++misdatedFiles <= MOST_FLAGGED) {
                misdated.add(flight);
            }
            result.lostSeconds().forEach((limit, seconds) -> lostSeconds.merge(limit, (long) seconds, Long::sum));
            for (SegmentResult segment : result.segments()) {
                quietSeconds += segment.segment().seconds();
            }
            if (result.status() == FlightStatus.FLAGGED && flagged.size() < MOST_FLAGGED) {
                flagged.add(flight);
            }
        }
    }

    /** The reason's first clause without its names and numbers, so that like faults count together. */
    private static String cause(StoredFlight flight) {
        String general = PARTICULARS.matcher(flight.result().reason()).replaceAll("#");
        return SENTENCE_END.split(general, 2)[0];
    }

    public long files() {
        return files.values().stream().mapToLong(Long::longValue).sum();
    }

    public long files(FlightStatus status) {
        return files.getOrDefault(status, 0L);
    }

    /** The commonest first. */
    public List<Rejections> rejections() {
        return rejections.values().stream()
                .sorted(Comparator.comparingLong(Rejections::files).reversed())
                .toList();
    }

    /** The first few flagged flights. */
    public List<StoredFlight> flagged() {
        return flagged;
    }

    /** The first few flights whose date cannot be right. */
    public List<StoredFlight> misdated() {
        return misdated;
    }

    public long misdatedFiles() {
        return misdatedFiles;
    }

    public Map<Exclusion, Long> lostSeconds() {
        return lostSeconds;
    }

    public long quietSeconds() {
        return quietSeconds;
    }

    /** Whether this tail sent a file, of any status. */
    public boolean heardFrom(String tail) {
        return tailsHeard.contains(Fleet.key(tail));
    }
}
