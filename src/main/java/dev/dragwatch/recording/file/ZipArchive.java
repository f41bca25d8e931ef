package dev.dragwatch.recording.file;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Goes through a zip archive's entries, and those of the archives within it. A name inside is only ever a label. */
public final class ZipArchive {
    private static final int LONGEST_NAME = 500;

    /** Takes each entry that is no archive itself. */
    public interface Visitor {
        void entry(String name, RecordingFile content) throws IOException;

        void unreadable(String name, UnreadableException why);
    }

    private final Limits limits;
    private final long packed;
    private final Visitor visitor;
    private long unpacked;
    private int entries;

    private ZipArchive(Limits limits, long packed, Visitor visitor) {
        this.limits = limits;
        this.packed = packed;
        this.visitor = visitor;
    }

    /** A limit that is passed ends the whole archive. */
    public static void visit(RecordingFile archive, Limits limits, Visitor visitor)
            throws IOException, UnreadableException {
        new ZipArchive(limits, archive.size(), visitor).visit(archive, "", 1);
    }

    private void visit(RecordingFile archive, String prefix, int depth) throws IOException, UnreadableException {
        if (depth > limits.maxNesting()) {
            throw UnreadableException.overLimit(
                    "The file's archives are nested " + depth + " deep or more", "max-nesting", limits.maxNesting());
        }
        ZipFile opened;
        try {
            opened = open(archive);
        } catch (UnreadableException e) {
            if (depth == 1) {
                throw e;
            }
            visitor.unreadable(prefix.substring(0, prefix.length() - 1), e);
            return;
        }
        try (ZipFile zip = opened) {
            entries += zip.size();
            if (entries > limits.maxEntries()) {
                throw UnreadableException.overLimit(
                        "The archive has " + entries + " entries or more", "max-entries", limits.maxEntries());
            }
            // Taken as they are listed, since two entries of one name can be told apart in no other way.
            for (Enumeration<? extends ZipEntry> all = zip.entries(); all.hasMoreElements(); ) {
                ZipEntry entry = all.nextElement();
                if (!entry.isDirectory()) {
                    visit(zip, entry, prefix + label(entry), depth);
                }
            }
        }
    }

    private void visit(ZipFile zip, ZipEntry entry, String name, int depth) throws IOException, UnreadableException {
        try (CheckedInputStream bytes = new CheckedInputStream(counted(zip.getInputStream(entry)), new CRC32());
                RecordingFile content = Unpacker.entry(bytes, limits)) {
            if (bytes.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("wrong checksum");
            } else if (Unpacker.isArchive(content) && !Unpacker.isWorkbook(content)) {
                visit(content, name + "/", depth + 1);
            } else {
                visitor.entry(name, content);
            }
        } catch (ZipException | EOFException e) {
            visitor.unreadable(
                    name,
                    UnreadableException.damaged("its entry in the archive fails its checksum or does not unpack"));
        } catch (IOException e) {
            if (e.getCause() instanceof UnreadableException limit) {
                throw limit;
            }
            throw e;
        }
    }

    private static ZipFile open(RecordingFile archive) throws IOException, UnreadableException {
        String fault = "";
        // Names and comments without the flag for UTF-8 are in that all the same, or in the code page of DOS.
        for (Charset names : List.of(StandardCharsets.UTF_8, Charset.forName("IBM437"))) {
            try {
                ZipFile zip = new ZipFile(archive.path().toFile(), names);
                if (!isDecoded(zip)) {
                    zip.close();
                    continue;
                }
                if (zip.getEntry("[Content_Types].xml") == null && zip.getEntry("META-INF/manifest.xml") == null) {
                    return zip;
                }
                zip.close();
                throw UnreadableException.notARecording(
                        "This is an office document, and no .xlsx workbook. Save its sheet as .xlsx or as CSV.");
            } catch (ZipException | EOFException | IllegalArgumentException e) {
                fault = String.valueOf(e.getMessage());
            }
        }
        throw fault.contains("encrypted") || fault.contains("compression method")
                ? new UnreadableException(
                        "The zip archive is encrypted, or packed by a method other than deflate. Pack it again as a plain zip.")
                : UnreadableException.truncated("its zip directory is missing or damaged");
    }

    /** The JDK decodes an entry's comment only when the entry is listed. */
    private static boolean isDecoded(ZipFile zip) {
        try {
            return Collections.list(zip.entries()).size() == zip.size();
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }

    private static String label(ZipEntry entry) {
        String name = entry.getName().replace('\\', '/').replaceAll("\\p{Cc}", " ");
        return name.length() > LONGEST_NAME ? name.substring(name.length() - LONGEST_NAME) : name;
    }

    private InputStream counted(InputStream bytes) {
        return new FilterInputStream(bytes) {
            @Override
            public int read(byte[] into, int offset, int wanted) throws IOException {
                int count = in.read(into, offset, wanted);
                unpacked += Math.max(0, count);
                try {
                    limits.checkUnpacked(unpacked, packed);
                } catch (UnreadableException e) {
                    throw new IOException(e);
                }
                return count;
            }
        };
    }
}
