package dev.dragwatch.recording.file;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Names the formats that are not read, so that none is refused for a false cause. */
public final class ForeignFormats {
    /** Enough of a file's start to tell. */
    static final int BYTES = 128;

    private static final String EXPORT = "Export it as CSV, HDF5 or Parquet.";
    private static final String UNPACK = "Unpack it, or pack it as a zip.";

    private static final List<Format> FORMATS = List.of(
            new Format("\\xD0\\xCF\\x11\\xE0", "an Excel 97 workbook", "Save the sheet as CSV."),
            new Format("BZh[1-9]1AY", "packed with bzip2", UNPACK),
            new Format("\\xFD7zXZ", "packed with xz", UNPACK),
            new Format("\\x28\\xB5\\x2F\\xFD", "packed with zstd", UNPACK),
            new Format("7z\\xBC\\xAF|Rar!", "a 7z or RAR archive", UNPACK),
            new Format("CDF[\\x01\\x02\\x05]", "classic netCDF", "Convert it to netCDF-4 with: nccopy -k nc4 IN OUT"),
            new Format("\\x0E\\x03\\x13\\x01", "HDF4", "Convert it with h4toh5."),
            new Format("ARROW1", "an Arrow or Feather file", EXPORT),
            new Format("SQLite format", "an SQLite database", EXPORT),
            new Format("\\x80[\\x02-\\x05][\\x95c}]", "a Python pickle", EXPORT),
            new Format("%PDF", "a PDF document", "Take it out of the inbox."),
            new Format("(\\xEF\\xBB\\xBF)?\\s*<\\?xml", "XML", EXPORT),
            new Format("(\\xEF\\xBB\\xBF)?\\s*(\\[\\s*\\[|\\[?\\s*\\{\\s*\")", "JSON", EXPORT));

    private record Format(Pattern start, String name, String remedy) {
        Format(String start, String name, String remedy) {
            this(Pattern.compile(start), name, remedy);
        }
    }

    private ForeignFormats() {}

    /** Refuses a file that begins as one of them does. */
    public static void check(byte[] start) throws UnreadableException {
        String text = new String(start, StandardCharsets.ISO_8859_1);
        for (Format format : FORMATS) {
            if (format.start().matcher(text).lookingAt()) {
                throw UnreadableException.notARecording(
                        "This is " + format.name() + ", which is not read. " + format.remedy());
            }
        }
    }
}
