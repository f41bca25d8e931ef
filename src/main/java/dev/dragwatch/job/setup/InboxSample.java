package dev.dragwatch.job.setup;

import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.history.InboxFile;
import dev.dragwatch.job.inbox.InboxScan;
import dev.dragwatch.recording.NamePatterns;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The names in an inbox, and a few files that stand for all of them. */
record InboxSample(List<InboxFile> files) {
    /** More would tell nothing new of the names, and fill the heap. */
    private static final int MOST_LISTED = 300_000;

    private static final int FOR_EACH_KIND = 3;
    /** Where names do not tell the tails apart, this many are read to find them. */
    private static final int FOR_UNNAMED_TAILS = 200;

    static InboxSample of(Path inbox, List<String> ignore, List<Path> own) throws IOException {
        InboxScan scan = new InboxScan(inbox, ignore, own);
        List<InboxFile> files = new ArrayList<>();
        for (InboxFile file = scan.next(); file != null && files.size() < MOST_LISTED; file = scan.next()) {
            files.add(file);
        }
        return new InboxSample(files);
    }

    List<String> names() {
        return files.stream().map(InboxFile::name).toList();
    }

    /** Of each tail and each extension, spread evenly from the first name to the last. */
    List<InboxFile> few(NamePatterns patterns) {
        Map<String, List<InboxFile>> kinds = files.stream()
                .collect(Collectors.groupingBy(
                        file -> Fleet.key(Objects.requireNonNullElse(
                                        patterns.identify(file.name()).tail(), "")) + "/"
                                + file.name().replaceFirst("(?s).*?(\\.\\p{L}\\w*)?$", "$1"),
                        TreeMap::new,
                        Collectors.toList()));
        return kinds.entrySet().stream()
                .flatMap(kind -> {
                    List<InboxFile> all = kind.getValue();
                    int count = Math.min(all.size(), kind.getKey().startsWith("/") ? FOR_UNNAMED_TAILS : FOR_EACH_KIND);
                    return IntStream.range(0, count)
                            .mapToObj(i -> all.get((int) ((long) i * (all.size() - 1) / Math.max(1, count - 1))));
                })
                .toList();
    }
}
