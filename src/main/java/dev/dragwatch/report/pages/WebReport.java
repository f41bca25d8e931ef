package dev.dragwatch.report.pages;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.history.audit.ChartedHistory;
import dev.dragwatch.report.Agenda;
import dev.dragwatch.report.DataQuality;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.PageLink;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.fleet.EngineSection;
import dev.dragwatch.report.fleet.FleetReport;
import dev.dragwatch.report.fleet.FrontPage;
import dev.dragwatch.report.fleet.UpkeepSection;
import dev.dragwatch.report.fleet.WorkSection;
import dev.dragwatch.report.tables.EngineRow;
import dev.dragwatch.report.tables.FitRow;
import dev.dragwatch.report.tables.UpkeepRow;
import dev.dragwatch.report.text.Numbers;
import dev.dragwatch.report.trial.TrialReport;
import dev.dragwatch.report.web.Site;
import dev.dragwatch.report.web.WebFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The web report's pages. */
public final class WebReport {
    private final Night night;
    private final DataQuality quality;
    private final ChartedHistory history;
    private final List<Recommendation> findings;
    private final List<EngineRow> engines;
    private final List<UpkeepRow> upkeep;

    /** {@code published} are all the recommendations that there have been. */
    public WebReport(Night night, DataQuality quality, ChartedHistory history, List<Recommendation> published) {
        this.night = night;
        this.quality = quality;
        this.history = history;
        findings = List.copyOf(Stream.concat(published.stream(), night.recommendations().stream())
                .collect(
                        Collectors.toMap(Recommendation::id, finding -> finding, (older, newer) -> newer, TreeMap::new))
                .values());
        engines = EngineRow.of(night.verdicts());
        upkeep = UpkeepRow.of(night);
    }

    /** Replaces the one in a home's folder of reports. */
    public void write(Path reports) throws IOException {
        List<Site.Topic> topics = List.of(
                topic("Today", "Fleet performance today", this::today),
                topic("Fleet", "The fleet", document -> FleetPage.addTo(document, night)),
                topic("Engines", "Engines", this::engines),
                topic("Upkeep", "Upkeep", this::upkeep),
                topic("Year", "The fleet's year", document -> new YearPage(night, findings).addTo(document)),
                topic("Data", "The data and the model", document -> ModelPage.addTo(document, night, quality)));
        Map<PageLink, Supplier<Document>> subjects = new LinkedHashMap<>();
        Map<String, List<Recommendation>> byTail = findings.stream()
                .collect(Collectors.groupingBy(finding ->
                        night.fleet().find(finding.tail()).map(Aircraft::tail).orElse(finding.tail())));
        night.tails()
                .forEach(tail -> subjects.put(
                        PageLink.tail(tail.tail()),
                        () -> new TailPage(night, tail, history, byTail.getOrDefault(tail.tail(), List.of()))
                                .document(engines, upkeep)));
        List<MaintenanceEvent> events = night.eventsSoFar().stream()
                .filter(event -> event.kind().isOnEngines())
                .toList();
        engines.forEach(row -> subjects.put(
                PageLink.engine(row.engine().serial()),
                () -> new EnginePage(night, row, events, history).document(engines, upkeep)));
        night.trials().forEach(trial -> subjects.put(PageLink.trial(trial.name()), () -> TrialReport.of(night, trial)));
        WebFolder.write(new Site(night.date(), topics, subjects), reports);
    }

    private Site.Topic topic(String name, String title, Consumer<Document> content) {
        Document document = new Document(
                title,
                Phrases.subtitle(
                        night.simulated(),
                        night.date() + "  ·  "
                                + Numbers.count(night.fleet().aircraft().size(), "tail")),
                Phrases.ADVISORY);
        content.accept(document);
        return new Site.Topic(name, document);
    }

    private void today(Document document) {
        Agenda agenda = Agenda.of(night.date(), night.tails());
        new FrontPage(night, agenda, quality).addTo(document);
        if (!night.verdicts().isEmpty()) {
            document.heading("Can the model be trusted?")
                    .add(Block.stack(
                            2,
                            night.verdicts().stream()
                                    .map(type -> Text.body(FitRow.summary(type)))
                                    .toList()));
            FleetReport.trends(document, night, agenda);
            document.heading("Every tail")
                    .grid(
                            8,
                            night.tails().stream()
                                    .map(tail -> Phrases.tail(tail.tail()))
                                    .toList());
        }
    }

    private void engines(Document document) {
        EngineSection.addTo(document, engines, row -> true);
        if (engines.isEmpty()) {
            document.add(
                    Text.body(
                            "No engine has a serial. List them in jobs-config/engines.csv, to follow each from wing to wing. Until then, a tail's page has its engines by position."));
        }
    }

    private void upkeep(Document document) {
        UpkeepSection.addTo(document, upkeep, upkeep.size());
        WorkSection.addTo(document, night.work());
        WorkSection.addTrials(document, night.trials());
        if (upkeep.isEmpty()) {
            document.add(Text.body(FleetPage.NO_AIRCRAFT));
        }
    }
}
