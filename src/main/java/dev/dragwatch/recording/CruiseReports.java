package dev.dragwatch.recording;

import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.recording.acms.MessageReader;
import dev.dragwatch.recording.acms.RawReport;
import dev.dragwatch.recording.acms.ReportContext;
import dev.dragwatch.recording.acms.ReportTable;
import dev.dragwatch.recording.acms.ReportYear;
import dev.dragwatch.recording.file.RecordingFile;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.format.Source;
import dev.dragwatch.recording.format.csv.CsvSource;
import dev.dragwatch.recording.mapping.ChannelFinder;
import dev.dragwatch.recording.mapping.ChannelSelection;
import dev.dragwatch.recording.mapping.RecorderMap;
import dev.dragwatch.recording.repair.ReportAssembly;
import dev.dragwatch.recording.repair.Required;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One file's way from bytes to cruise reports. Each is a reading of its own, so that a wrong one costs no other. */
final class CruiseReports {
    private static final String FIX_LAYOUT = "Check the message, and its layout in jobs-config/messages/.";

    private static final int MOST_SUGGESTIONS = 100;

    private final String entry;
    private final ReportContext context;
    private final Supplier<ReportYear> years;
    private final Fleet fleet;
    private final Consumer<Reading> readings;
    private final Map<String, String> suggestions = new HashMap<>();
    private boolean found;

    CruiseReports(
            String entry, ReportContext context, Supplier<ReportYear> years, Fleet fleet, Consumer<Reading> readings) {
        this.entry = entry;
        this.context = context;
        this.years = years;
        this.fleet = fleet;
        this.readings = readings;
    }

    /** False if the file has no such message. */
    boolean readMessages(RecordingFile file, Charset legacy) throws IOException, UnreadableException {
        if (Formats.mayBeText(file)) {
            MessageReader messages = new MessageReader(context.layouts(), years.get(), fleet);
            CsvSource.text(
                    file,
                    legacy,
                    text -> messages.read(
                            text,
                            (name, report) -> hand(
                                    "Cruise report as a message",
                                    name,
                                    report,
                                    problem -> problem.replace(Messages.FIX_UNIT, FIX_LAYOUT))));
        }
        return found;
    }

    /** False if the source is no table of reports. {@code named} is the tail in its file's name. */
    boolean readTable(Source source, String recorder, RecorderMap map, ChannelFinder finder, @Nullable String named)
            throws IOException, UnreadableException {
        ReportTable table = ReportTable.of(source, map.timing(), map.tail(), finder.channelOf(Signal.PRESSURE_ALTITUDE))
                .orElse(null);
        if (table == null) {
            return false;
        }
        List<String> lacking = Stream.of(Required.values())
                .filter(need -> !need.isMet(finder.found()::contains, 1))
                .map(Required::words)
                .toList();
        if (!lacking.isEmpty()) {
            throw new UnreadableException("This table of cruise reports has no " + String.join(", and no ", lacking)
                    + ", under a name of the map '" + recorder + "'. " + Messages.DRAFT_A_MAP);
        }
        table.read(
                new ChannelSelection(source, map),
                finder,
                context.dateOrder(),
                named,
                report -> hand(
                        "Cruise reports in a table (" + source.layout() + ")",
                        recorder,
                        report,
                        UnaryOperator.identity()));
        return found;
    }

    private void hand(String layout, String recorder, RawReport raw, UnaryOperator<String> remedy) {
        found = true;
        String tail = raw.tail() == null ? null : Messages.line(raw.tail());
        Aircraft aircraft = tail == null ? null : fleet.find(tail).orElse(null);
        Signals signals = raw.signals();
        ReportAssembly assembly = raw.leftOut().isEmpty() && signals.problems().isEmpty()
                ? ReportAssembly.of(signals, aircraft)
                : new ReportAssembly(true, raw.leftOut());
        List<String> problems = new ArrayList<>(signals.problems());
        if (aircraft == null) {
            problems.add(
                    0,
                    tail == null
                            ? "It names no tail. Give the table a column TAIL, or name its registration column as 'tail' in the recorder map."
                            : "The tail '" + tail + "' is not in fleet.csv. Add it there."
                                    + suggestions.computeIfAbsent(tail, this::suggestion));
        }
        Instant time = raw.time();
        readings.accept(new Reading(
                entry,
                layout,
                recorder,
                tail,
                aircraft,
                time,
                time == null ? null : new Airtime(time, time, false, false, null),
                raw::channels,
                signals.flight(),
                assembly.massRecorded(),
                signals.notes().stream().map(Messages::line).toList(),
                problems.isEmpty()
                        ? null
                        : Messages.line(
                                "The report on line " + raw.line() + ": " + remedy.apply(String.join(" ", problems))),
                new CruiseReport(signals.has(Signal.PATH_ACCELERATION), raw.leg(), raw.serials(), assembly.leftOut())));
    }

    /** The search is slow, and nobody is shown more than the first few. */
    private String suggestion(String tail) {
        return suggestions.size() < MOST_SUGGESTIONS ? fleet.suggestion(tail) : "";
    }
}
