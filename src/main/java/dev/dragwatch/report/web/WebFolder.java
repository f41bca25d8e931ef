package dev.dragwatch.report.web;

import dev.dragwatch.input.Fingerprint;
import dev.dragwatch.input.Names;
import dev.dragwatch.report.AtomicFile;
import dev.dragwatch.report.ReportFiles;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.PageLink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.file.PathUtils;

/**
 * Replaces a home's web report all at once. The pages go in a new folder that is named after their content, and the index, which is replaced last, leads into it.
 */
public final class WebFolder {
    private static final String DRAFT = ".draft";
    private static final Pattern OURS = Pattern.compile("\\d{4}-\\d\\d-\\d\\d-[0-9a-f]{8}|" + Pattern.quote(DRAFT));

    private WebFolder() {}

    public static void write(Site site, Path reports) throws IOException {
        Path web = Files.createDirectories(reports.resolve(ReportFiles.WEB_FOLDER));
        Path draft = web.resolve(DRAFT);
        remove(draft);
        Map<PageLink, String> addresses = site.subjects().keySet().stream()
                .collect(Collectors.toMap(link -> link, link -> address(Site.fileOf(link))));
        SortedMap<String, Supplier<byte[]>> files = new TreeMap<>();
        files.put("report.js", () -> resource("report.js", ""));
        files.put(
                "report.css",
                () -> resource(
                        "report.css",
                        Stream.of(Ink.values())
                                .map(ink -> "--" + Names.label(ink) + ": " + ink.hex + ";")
                                .collect(Collectors.joining(" ", ":root { ", " }\n"))));
        site.topics().stream()
                .skip(1)
                .forEach(topic ->
                        files.put(topic.file(), new WebPage(site, addresses, topic.document(), "", "../../")::bytes));
        site.subjects()
                .forEach((link, document) -> files.put(
                        Site.fileOf(link),
                        () -> new WebPage(site, addresses, document.get(), "../", "../../../").bytes()));
        Path pages;
        try {
            pages = web.resolve(site.date() + "-"
                    + Fingerprint.of(files.entrySet().stream()
                                    .map(file -> file.getKey()
                                            + save(
                                                    draft.resolve(file.getKey()),
                                                    file.getValue().get()))
                                    .collect(Collectors.joining()))
                            .substring(0, 8));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        if (Files.exists(pages)) {
            // The same pages again. This mends any that was lost or changed.
            for (String name : files.keySet()) {
                AtomicFile.write(pages.resolve(name), Files.readAllBytes(draft.resolve(name)));
            }
        } else {
            Files.move(draft, pages, StandardCopyOption.ATOMIC_MOVE);
        }
        AtomicFile.removeLeftovers(reports);
        AtomicFile.write(
                reports.resolve(ReportFiles.INDEX),
                new WebPage(
                                site,
                                addresses,
                                site.topics().get(0).document(),
                                ReportFiles.WEB_FOLDER + "/" + pages.getFileName() + "/",
                                "")
                        .bytes());
        try (Stream<Path> folders = Files.list(web)) {
            for (Path former : folders.filter(each -> !each.equals(pages)
                            && OURS.matcher(each.getFileName().toString()).matches())
                    .toList()) {
                remove(former);
            }
        }
    }

    private static String address(String file) {
        return URLEncoder.encode(file, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
    }

    /** Gives its checksum. */
    private static long save(Path file, byte[] content) {
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.write(file, content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        CRC32 checksum = new CRC32();
        checksum.update(content);
        return checksum.getValue();
    }

    private static byte[] resource(String name, String ending) {
        try {
            return (IOUtils.resourceToString("/dragwatch/web/" + name, StandardCharsets.UTF_8) + ending)
                    .getBytes(StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void remove(Path folder) throws IOException {
        if (Files.exists(folder)) {
            PathUtils.deleteDirectory(folder);
        }
    }
}
