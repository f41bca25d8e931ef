package dev.dragwatch.report.web;

import dev.dragwatch.input.Names;
import dev.dragwatch.report.ReportFiles;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Listing;
import dev.dragwatch.report.content.Marks;
import dev.dragwatch.report.content.PageLink;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One document in its place among the pages, as the templates see it. */
public final class WebPage {
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);

    /** Of a list on the first page, before the rest is folded away. */
    private static final int FIRST_ROWS = 10;

    private final Site site;
    private final Map<PageLink, String> addresses;
    private final Document document;
    private final String toPages;
    private final String toReports;

    public record MenuEntry(String name, String address, boolean current) {}

    /** {@code addresses} count from the pages' folder. The last two lead from this page to that folder, and to the home's folder of reports. */
    WebPage(Site site, Map<PageLink, String> addresses, Document document, String toPages, String toReports) {
        this.site = site;
        this.addresses = addresses;
        this.document = document;
        this.toPages = toPages;
        this.toReports = toReports;
    }

    byte[] bytes() {
        StringOutput out = new StringOutput(1 << 16);
        TEMPLATES.render("page.jte", this, out);
        return out.toString().getBytes(StandardCharsets.UTF_8);
    }

    public Document document() {
        return document;
    }

    public String asset(String name) {
        return toPages + name;
    }

    public List<MenuEntry> menu() {
        return Stream.concat(
                        site.topics().stream()
                                .map(topic -> new MenuEntry(
                                        topic.name(),
                                        topic.equals(site.topics().get(0))
                                                ? toReports + ReportFiles.INDEX
                                                : toPages + topic.file(),
                                        topic.document().equals(document))),
                        Stream.of(new MenuEntry("PDF", toReports + site.date() + "/" + ReportFiles.FLEET, false)))
                .toList();
    }

    /** Null for a text that leads nowhere, or to this page. */
    public @Nullable String address(Text text) {
        PageLink link = text.link();
        String address = link == null || link.name().equals(document.title()) ? null : addresses.get(link.at(null));
        return link == null || address == null
                ? null
                : toPages + address + (link.month() == null ? "" : "#" + link.month());
    }

    public static int firstRows(Listing listing) {
        return listing.brief() != null ? listing.table().size() : FIRST_ROWS;
    }

    /** A text's classes in the style sheet, or null for a plain cell's. */
    public static @Nullable String classes(Text text) {
        Style style = text.style();
        String size = style.size() > Style.BODY.size()
                ? "lead "
                : style.size() > Style.CELL.size() ? "body " : style.size() < Style.CELL.size() ? "note " : "";
        String classes = size
                + (style.bold() ? "b " : "")
                + (text.right() ? "r " : "")
                + (style.ink() == Ink.TEXT ? "" : Names.label(style.ink()));
        return classes.isEmpty() ? null : classes.strip();
    }

    /** Of a heat map's cell, in five steps either way. */
    public static String classes(Marks.Shade shade) {
        return "r shade" + Math.round(5 * Math.max(-1, Math.min(1, shade.level())));
    }

    public static String title(Table.Heading heading) {
        return heading.block() instanceof Text text ? text.text() : "";
    }

    public static String width(Table table, Table.Heading heading) {
        return Svg.percent(heading.share()
                / table.headings().stream().mapToDouble(Table.Heading::share).sum());
    }
}
