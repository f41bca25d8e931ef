package dev.dragwatch.recording;

import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.recording.file.RecordingFile;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.format.Source;
import dev.dragwatch.recording.format.csv.CsvSource;
import dev.dragwatch.recording.format.frames.FrameLayout;
import dev.dragwatch.recording.mapping.ChannelFinder;
import dev.dragwatch.recording.mapping.ChannelSelection;
import dev.dragwatch.recording.mapping.ChannelUse;
import dev.dragwatch.recording.mapping.Dimension;
import dev.dragwatch.recording.mapping.IdentityChannels;
import dev.dragwatch.recording.mapping.RecorderMaps;
import dev.dragwatch.recording.repair.FlightAssembly;
import dev.dragwatch.recording.repair.FlightSplitter;
import dev.dragwatch.recording.repair.FlightSplitter.Span;
import dev.dragwatch.recording.repair.Required;
import dev.dragwatch.recording.time.RecordedClock;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One file's way from bytes to flights. It keeps all that was learnt before something went wrong. */
final class Recording implements Formats.Hints {

    private final String entry;
    private final Charset legacyEncoding;
    private final RecorderLayouts layouts;
    private final RecorderMaps maps;
    private final Fleet fleet;
    private final Consumer<Reading> flights;
    private final CruiseReports reports;
    private final List<String> notes = new ArrayList<>();
    private final FlightStarts starts;
    private boolean identified;
    private boolean tailInChannel;
    private String layout = "";
    private String recorder = "";
    private @Nullable String tail;

    private Supplier<List<ChannelUse>> channels = List::of;

    Recording(
            String entry,
            NamePatterns.Identity named,
            Charset legacyEncoding,
            RecorderLayouts layouts,
            Fleet fleet,
            Consumer<Reading> flights,
            CruiseReports reports) {
        this.entry = entry;
        this.reports = reports;
        this.legacyEncoding = legacyEncoding;
        this.layouts = layouts;
        maps = layouts.maps();
        this.fleet = fleet;
        this.flights = flights;
        tail = named.tail();
        starts = new FlightStarts(named);
    }

    void inArchiveOf(@Nullable Instant named, boolean first) {
        starts.inArchiveOf(named, first);
    }

    void read(RecordingFile file) throws IOException, UnreadableException {
        Source source;
        try {
            source = Formats.open(file, this);
        } catch (UnreadableException e) {
            if (reports.readMessages(file, legacyEncoding)) {
                return;
            }
            throw e;
        }
        layout = source.layout();
        identify(source);
        Aircraft aircraft = aircraft();
        RecorderLayouts.Recognised recognised = layouts.of(
                source,
                recorder.isEmpty() && aircraft != null
                        ? Objects.requireNonNullElse(aircraft.recorder(), "")
                        : recorder);
        recorder = recognised.recorder();
        ChannelFinder finder = recognised.finder();
        boolean mapped = finder != null && finder.channelOf(Signal.PRESSURE_ALTITUDE) >= 0;
        if ((!mapped && source instanceof CsvSource && reports.readMessages(file, legacyEncoding))
                || (finder != null
                        && !finder.found().isEmpty()
                        && reports.readTable(source, recorder, maps.get(recorder), finder, tail))) {
            return;
        }
        if (finder == null || (finder.found().isEmpty() && !entry.isEmpty())) {
            channels = () -> ChannelSelection.unused(source.names(), Set.of());
            throw UnreadableException.notARecording(
                    (source.obstacle() + " No recorder map fits the file: there is no pressure altitude, airspeed,"
                                    + " temperature, weight or fuel flow under a known name. " + Messages.DRAFT_A_MAP)
                            .strip());
        }
        Optional<Source> window = Optional.of(source);
        while (window.isPresent()) {
            window = read(window.get(), finder, recognised.antiIce());
        }
    }

    /** Gives the next window, which begins with the flight that this one may have cut short. */
    private Optional<Source> read(Source source, ChannelFinder finder, List<String> antiIce)
            throws IOException, UnreadableException {
        ChannelSelection selection = new ChannelSelection(source, maps.get(recorder));
        channels = selection::uses;
        Signals signals = selection.read(finder, starts.start() == null || tailInChannel, new ArrayList<>(notes));
        MapDoubt.unmappedAntiIce(
                        antiIce.isEmpty()
                                ? antiIce
                                : selection
                                        .unusedNames()
                                        .filter(antiIce::contains)
                                        .distinct()
                                        .toList())
                .forEach(signals::note);
        if (!source.obstacle().isEmpty()
                && Arrays.stream(Required.values()).anyMatch(need -> !need.isMet(signals::isInFile, 1))) {
            signals.problems().add(source.obstacle());
        }
        List<Span> spans = FlightSplitter.split(signals, source.clock(), source.isDownload());
        Span last = spans.get(spans.size() - 1);
        boolean again = last.from() > 0;
        Optional<Source> next = source.windowFrom(again ? last.from() : Integer.MAX_VALUE);
        boolean idle = last.takeOff() == last.landing() && (next.isPresent() || starts.hasFlown());
        for (Span span : spans.subList(0, spans.size() - (idle || (again && next.isPresent()) ? 1 : 0))) {
            boolean whole = span.to() - span.from() == signals.seconds();
            hand(
                    source,
                    selection.identity(),
                    whole ? signals : signals.slice(span.from(), span.to()),
                    span,
                    source.isDownload() || spans.size() > 1);
        }
        return next;
    }

    private void hand(Source source, IdentityChannels identity, Signals signals, Span span, boolean download) {
        if (tailInChannel) {
            tail = identity.tail((span.takeOff() + span.landing()) / 2)
                    .map(Messages::line)
                    .orElse(null);
        }
        RecordedClock clock = source.clock();
        if (clock.elapsed(span.landing()) - clock.elapsed(span.takeOff()) != span.landing() - span.takeOff()) {
            signals.note("The clock jumps in flight. Nothing is interpolated across that.");
        }
        FlightAssembly assembly = FlightAssembly.of(signals, aircraft(), recorder, maps.get(recorder));
        List<String> all = new ArrayList<>(tailProblem());
        all.addAll(signals.problems());
        Optional<FlightStarts.Dated> dated = starts.next(source, identity, signals, span, download);
        if (dated.isEmpty()) {
            all.add(
                    "The flight's start is not known. Name the file like XA-001_20260131T0745, give it a start_time attribute, or a date as YYYY-MM-DD beside its time of day, or add its form to name-patterns in job.yaml.");
        }
        hand(
                dated.map(FlightStarts.Dated::start).orElse(null),
                dated.map(FlightStarts.Dated::airtime).orElse(null),
                signals.seconds() == 0 ? null : signals.flight(),
                assembly.massRecorded(),
                signals.notes(),
                all);
    }

    void reject(String reason) {
        // What could not be read may have named the tail.
        List<String> all = new ArrayList<>(tail == null ? List.of() : tailProblem());
        all.add(reason);
        hand(starts.start(), null, null, false, notes, all);
    }

    private void hand(
            @Nullable Instant begins,
            @Nullable Airtime airtime,
            @Nullable Flight flight,
            boolean massRecorded,
            List<String> remarks,
            List<String> faults) {
        flights.accept(new Reading(
                entry,
                layout,
                recorder,
                tail,
                aircraft(),
                begins,
                airtime,
                channels,
                flight,
                massRecorded,
                remarks.stream().map(Messages::line).toList(),
                faults.isEmpty() ? null : Messages.line(String.join(" ", faults).strip()),
                null));
    }

    /** What a file says of itself counts before its name. */
    private void identify(Source source) {
        String stated = source.tail();
        if (stated != null) {
            if (tail != null && !Fleet.key(tail).equals(Fleet.key(stated))) {
                notes.add("The file's name says " + tail + ", but its tail attribute says " + stated
                        + ", which is used.");
            }
            tail = Messages.line(stated);
        }
        starts.statedBy(source);
        identified = true;
        tailInChannel = tail == null;
    }

    private List<String> tailProblem() {
        if (!identified || aircraft() != null) {
            return List.of();
        }
        return List.of(
                tail == null
                        ? "The tail is not known. Name the file like XA-001_20260131T0745, put it in a folder named after a tail of fleet.csv, add its form to name-patterns in job.yaml, or name its registration column as 'tail' in the recorder map."
                        : "The tail '" + tail + "' is not in fleet.csv. Add it there." + fleet.suggestion(tail));
    }

    private @Nullable Aircraft aircraft() {
        return tail == null ? null : fleet.find(tail).orElse(null);
    }

    /** Words tell nothing of what they are, so the frame is the tail's own, or the only one of its rate. */
    @Override
    public FrameLayout frame(int wordsPerSecond, String packing) throws UnreadableException {
        Aircraft aircraft = aircraft();
        String own = aircraft == null ? null : aircraft.recorder();
        List<String> fitting = (own != null && maps.get(own).frame() != null ? Stream.of(own) : maps.names().stream())
                .filter(name -> Optional.ofNullable(maps.get(name).frame())
                        .filter(frame -> frame.wordsPerSecond() == wordsPerSecond)
                        .isPresent())
                .toList();
        layout = "ARINC 717";
        if (fitting.size() != 1) {
            throw new UnreadableException(
                    "This is raw ARINC 717 at " + wordsPerSecond + " words a second, " + packing + ", and "
                            + (fitting.isEmpty()
                                    ? "no recorder map for this tail has a frame of that rate. Describe the frame in a map, as 'Raw frames' in docs/recorders-and-types.md says."
                                    : "the maps " + String.join(", ", fitting)
                                            + " all have that rate. Name the tail's own as its recorder in fleet.csv."));
        }
        recorder = fitting.get(0);
        return Objects.requireNonNull(maps.get(recorder).frame());
    }

    @Override
    public Charset legacyEncoding() {
        return legacyEncoding;
    }

    @Override
    public boolean isName(String cell) {
        return maps.isName(cell);
    }

    @Override
    public boolean isUnit(String cell) {
        return Dimension.isUnit(cell);
    }

    @Override
    public @Nullable Instant start() {
        return starts.roughStart();
    }
}
