package dev.dragwatch.report.web;

import dev.dragwatch.input.Names;
import dev.dragwatch.report.ReportFiles;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.PageLink;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/**
 * All the pages of a date.
 *
 * @param topics those in the menu; the first is the index
 * @param subjects those that links lead to. Each is made when it is written, so that few are in memory at once
 */
public record Site(LocalDate date, List<Topic> topics, Map<PageLink, Supplier<Document>> subjects) {
    /** {@code name} is one word. */
    public record Topic(String name, Document document) {
        String file() {
            return name.toLowerCase(Locale.ROOT) + ".html";
        }
    }

    static String fileOf(PageLink link) {
        return Names.label(link.subject()) + "s/" + ReportFiles.safe(link.name()) + ".html";
    }
}
