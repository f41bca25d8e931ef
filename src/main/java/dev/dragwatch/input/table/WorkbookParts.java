package dev.dragwatch.input.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/** Checks an .xlsx file's parts, and opens it in a form that the library reads rightly. */
final class WorkbookParts {
    private static final int MOST_ENTRIES = 10_000;
    /** The library keeps a workbook's texts in memory. */
    private static final long MOST_TEXT_BYTES = 64 << 20;

    private static final int BLOCK_BYTES = 1 << 20;

    /** The library refuses a date that is stored as ISO text, and reads it well as a formula's text. */
    private static final Pattern ISO_DATE = Pattern.compile("(?<=\\st=[\"'])d(?=[\"'][^<>]{0,200}>)");
    /** It takes a formula whose result is blank for one that was never worked out, and a space for a space. */
    private static final Pattern BLANK_RESULT = Pattern.compile(
            "(\\st=[\"']str[\"'][^<>]*>\\s*<((?:\\w+:)?)f\\b[^<>]*>(?:[^<]*</\\2f>)?\\s*)<\\2v\\s*(?:/>|></\\2v>)");

    private WorkbookParts() {}

    static ReadableWorkbook open(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            boolean faulty = check(file, zip);
            ReadingOptions options = new ReadingOptions(hasStyles(zip), true);
            if (!faulty) {
                return new ReadableWorkbook(file.toFile(), options);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream copy = new ZipOutputStream(bytes)) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    copy.putNextEntry(new ZipEntry(entry.getName()));
                    try (InputStream content = zip.getInputStream(entry)) {
                        mend(content, copy);
                    }
                }
            }
            return new ReadableWorkbook(new ByteArrayInputStream(bytes.toByteArray()), options);
        }
    }

    private static boolean hasStyles(ZipFile zip) throws IOException {
        ZipEntry types = zip.getEntry("[Content_Types].xml");
        if (types == null) {
            throw new ZipException("It has no list of its parts");
        }
        try (InputStream content = zip.getInputStream(types)) {
            return new String(content.readNBytes(BLOCK_BYTES), StandardCharsets.ISO_8859_1).contains("styles+xml");
        }
    }

    /** By unpacking it, since the sizes that a zip states may be false, and the library tests no checksum. True if it needs mending. */
    private static boolean check(Path file, ZipFile zip) throws IOException {
        InputTable.requireSmall(file, zip.size() <= MOST_ENTRIES);
        long room = InputTable.MOST_BYTES;
        boolean mended = false;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (CheckedInputStream content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                long most = entry.getName().endsWith("sharedStrings.xml") ? Math.min(room, MOST_TEXT_BYTES) : room;
                long bytes = content.skip(most + 1);
                InputTable.requireSmall(file, bytes <= most);
                room -= bytes;
                if (content.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("A checksum is wrong");
                }
            }
            if (!mended && entry.getName().contains("worksheets/")) {
                try (InputStream content = zip.getInputStream(entry)) {
                    mended = mend(content, OutputStream.nullOutputStream());
                }
            }
        }
        return mended;
    }

    /** Copies a part, some whole rows at a time, and says whether it changed a cell. */
    private static boolean mend(InputStream in, OutputStream out) throws IOException {
        boolean changed = false;
        String rest = "";
        for (byte[] block = in.readNBytes(BLOCK_BYTES);
                block.length > 0 || !rest.isEmpty();
                block = in.readNBytes(BLOCK_BYTES)) {
            String text = rest + new String(block, StandardCharsets.ISO_8859_1);
            int end = block.length == 0 || text.lastIndexOf("row>") <= 0 ? text.length() : text.lastIndexOf("row>");
            String rows = text.substring(0, end);
            String mended = rows.contains("d\"") || rows.contains("d'")
                    ? ISO_DATE.matcher(rows).replaceAll("str")
                    : rows;
            mended = rows.contains("str\"") || rows.contains("str'")
                    ? BLANK_RESULT.matcher(mended).replaceAll("$1<$2v> </$2v>")
                    : mended;
            changed |= mended.length() != rows.length();
            out.write(mended.getBytes(StandardCharsets.ISO_8859_1));
            rest = text.substring(end);
        }
        return changed;
    }
}
