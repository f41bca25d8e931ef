package dev.dragwatch.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A sheet's merged ranges. The library gives a range's value only in its first cell, and it holds for all of them. */
final class MergedCells {

    private static final Pattern RANGE =
            Pattern.compile("mergeCell\\s+ref=[\"']([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})[\"']");
    private static final int BLOCK_BYTES = 1 << 20;

    /** Rows count from 1, and columns from 0. */
    private record Range(int firstRow, int lastRow, int firstColumn, int lastColumn) {}

    private record Value(Range range, String text) {}

    /** Those that are still to come, in order. */
    private final Deque<Range> ahead;

    /** By their first columns. Ranges do not overlap. */
    private final TreeMap<Integer, Value> current = new TreeMap<>();

    private MergedCells(List<Range> ranges) {
        ahead = ranges.stream()
                .sorted(Comparator.comparingInt(Range::firstRow))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** Those that begin below a row. {@code sheetId} is that of the workbook's relationship. */
    static MergedCells of(Path file, String sheetId, int belowRow) throws IOException {
        List<Range> ranges = new ArrayList<>();
        try (ZipFile zip = new ZipFile(file.toFile());
                InputStream in = zip.getInputStream(part(zip, sheetId))) {
            String rest = "";
            for (byte[] block = in.readNBytes(BLOCK_BYTES); block.length > 0; block = in.readNBytes(BLOCK_BYTES)) {
                String text = rest + new String(block, StandardCharsets.ISO_8859_1);
                int end = text.lastIndexOf('>') + 1;
                RANGE.matcher(text)
                        .region(0, end)
                        .results()
                        .map(found -> new Range(
                                Integer.parseInt(found.group(2)),
                                Integer.parseInt(found.group(4)),
                                column(found.group(1)),
                                column(found.group(3))))
                        .filter(range -> range.firstRow > belowRow)
                        .forEach(ranges::add);
                rest = text.substring(end);
            }
        }
        return new MergedCells(ranges);
    }

    /** Call it for each row in turn. It gives the text in each column, from that of the cells that the row stores. */
    IntFunction<String> in(int row, IntFunction<String> stored) {
        while (!ahead.isEmpty() && ahead.getFirst().firstRow <= row) {
            Range range = ahead.removeFirst();
            current.subMap(range.firstColumn, Math.max(range.firstColumn, range.lastColumn + 1))
                    .clear();
            current.put(
                    range.firstColumn, new Value(range, range.firstRow == row ? stored.apply(range.firstColumn) : ""));
        }
        return column -> {
            Map.Entry<Integer, Value> left = current.floorEntry(column);
            return left != null && left.getValue().range.lastRow >= row && left.getValue().range.lastColumn >= column
                    ? left.getValue().text
                    : stored.apply(column);
        };
    }

    private static ZipEntry part(ZipFile zip, String sheetId) throws IOException {
        for (ZipEntry links : zip.stream()
                .filter(entry -> entry.getName().matches("(?i).*_rels/workbook[^/]*\\.rels"))
                .toList()) {
            try (InputStream in = zip.getInputStream(links)) {
                Matcher link = Pattern.compile("<(?=[^<>]*\\sId=[\"']" + Pattern.quote(sheetId)
                                + "[\"'])[^<>]*\\sTarget=[\"']/?([^\"']+)")
                        .matcher(new String(in.readNBytes(BLOCK_BYTES), StandardCharsets.UTF_8));
                String target = link.find() ? link.group(1) : null;
                Optional<? extends ZipEntry> part = zip.stream()
                        .filter(entry -> target != null && entry.getName().endsWith(target))
                        .findFirst();
                if (part.isPresent()) {
                    return part.get();
                }
            }
        }
        throw new ZipException("A sheet is missing");
    }

    private static int column(String letters) {
        return letters.chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
    }
}
