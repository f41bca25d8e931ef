package dev.dragwatch.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.history.audit.ChartedHistory;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.report.content.Axis;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.PageLink;
import dev.dragwatch.report.content.Pen;
import dev.dragwatch.report.pages.WebReport;
import dev.dragwatch.report.web.Site;
import dev.dragwatch.report.web.WebFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebReportTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>\"'</svg></script>&amp;";

    @TempDir
    Path reports;

    private void write(Night night) throws IOException {
        DataQuality quality = new DataQuality();
        night.flights().forEach(quality::add);
        new WebReport(night, quality, new ChartedHistory(), List.of()).write(reports);
    }

    @Test
    void namesStayTextAndEveryLinkLeadsToAPage() throws IOException {
        List<String> names = Stream.concat(
                        Nights.AWKWARD.stream(), Stream.of(MARKUP, "javascript:alert(1)", "a#b?c%20d"))
                .toList();
        write(Nights.named(names));

        assertThat(Jsoup.parse(reports.resolve("index.html")).select(".grid a"))
                .map(Element::text)
                .containsExactlyInAnyOrderElementsOf(names);
        assertThat(Written.files(reports).keySet())
                .filteredOn(name -> name.endsWith(".html"))
                .hasSize(6 + names.size())
                .allSatisfy(name -> {
                    Element page = Jsoup.parse(reports.resolve(name));
                    assertThat(page.select("img, [onerror], script:not([src])")).isEmpty();
                    assertThat(page.select("main a"))
                            .map(link -> Path.of(reports.resolve(name)
                                    .toUri()
                                    .resolve(link.attr("href").replaceFirst("#.*", ""))))
                            .allMatch(Files::isRegularFile);
                });
    }

    @Test
    void markupInAChartStaysText() throws IOException {
        Document document = new Document(MARKUP, MARKUP, MARKUP)
                .add(new Chart(MARKUP, 50)
                        .remark(MARKUP)
                        .xLabel(MARKUP)
                        .across(Axis.categories(List.of(MARKUP)))
                        .flag(MARKUP, Pen.DASHED, 0, MARKUP));
        WebFolder.write(new Site(Nights.DATE, List.of(new Site.Topic("Today", document)), Map.of()), reports);

        Element page = Jsoup.parse(reports.resolve("index.html"));
        assertThat(page.select("img, [onerror]")).isEmpty();
        assertThat(page.select(".ticks text, .captions text, figcaption b"))
                .map(Element::text)
                .containsExactly(MARKUP, MARKUP, MARKUP);
        assertThat(page.selectFirst(".plot").attr("aria-label")).isEqualTo(MARKUP);
    }

    @Test
    void aNightThatBreaksOffLeavesTheOldPagesAndTheNextLeavesOnlyItsOwn() throws IOException {
        write(Nights.large(12, 3, 20));
        Files.writeString(reports.resolve("web/mine.txt"), "kept");
        Map<String, String> before = Written.files(reports);
        Site.Topic today = new Site.Topic("Today", new Document("New", "", ""));

        assertThatThrownBy(() -> WebFolder.write(
                        new Site(
                                Nights.DATE,
                                List.of(today),
                                Map.of(PageLink.tail("XA-1"), () -> today.document(), PageLink.tail("XA-2"), () -> {
                                    throw new IllegalStateException("killed");
                                })),
                        reports))
                .isInstanceOf(IllegalStateException.class);
        assertThat(Written.files(reports)).containsAllEntriesOf(before);

        write(Nights.small());
        Map<String, String> after = Written.files(reports);
        assertThat(after.keySet())
                .contains("web/mine.txt")
                .filteredOn(name -> name.contains("/tails/"))
                .hasSize(3);
        Files.delete(Written.page(reports, "fleet.html"));
        write(Nights.small());
        assertThat(Written.files(reports)).isEqualTo(after);
    }

    @Test
    void anEmptyHomeHasEveryPageAndSaysWhyItIsEmpty() throws IOException {
        write(Nights.of(List.of(), List.of()));

        assertThat(List.of("index.html", "fleet.html", "upkeep.html"))
                .allSatisfy(
                        name -> assertThat(Written.pageText(reports, name)).contains("fleet.csv lists no aircraft"));
        assertThat(Written.pageText(reports, "year.html")).contains("No flight has been accepted");
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 24})
    void pageOneHasEveryHighPriorityBeforeAnythingClosed(int findings) throws IOException {
        Night night = Nights.of(
                IntStream.range(0, findings + 3)
                        .mapToObj(i -> Nights.tail(
                                "XA-" + i,
                                TailVerdict.State.ALERT,
                                3,
                                List.of(Nights.finding(
                                        "XA-" + i,
                                        i < 3 ? Recommendation.Status.VERIFIED : Recommendation.Status.OPEN,
                                        Recommendation.Cause.AIRFRAME,
                                        2.5))))
                        .toList(),
                List.of());
        new NightReports(ReportSettings.DEFAULTS, false).write(night, reports);

        String first = Written.text(reports.resolve("fleet.pdf"), 1);
        assertThat(first.substring(0, first.indexOf("Repairs verified")))
                .contains(IntStream.range(3, findings + 3)
                        .mapToObj(i -> "XA-" + i + "-1 ")
                        .toList());
        assertThat(first).contains("Last night's data No files");
    }
}
