package dev.dragwatch.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Decodes text as editors and spreadsheets save it. */
public final class TextFiles {
    private static final int MAX_SETTINGS_BYTES = 32 << 20;
    private static final int PIECE_BYTES = 4 << 20;
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int MOST_PADDING = 16;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private TextFiles() {}

    /** The whole of a settings file, with the default code page. */
    public static String read(Path file) {
        return read(file, TextSettings.DEFAULTS);
    }

    /** The whole of a settings file. */
    public static String read(Path file, TextSettings settings) {
        try (Reader pieces = open(file, settings)) {
            if (Files.size(file) > MAX_SETTINGS_BYTES) {
                throw new ConfigurationException(
                        file + " is over 32 MB, too large for settings. Is it the right file?");
            }
            StringWriter text = new StringWriter();
            pieces.transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    public static PiecedText open(Path file, TextSettings settings) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new ConfigurationException(file + " is not a file. Put the settings file in its place.");
        }
        return new Decoded(file, codePage(settings.legacyEncoding()));
    }

    /** A file's text, without what editors and exports leave in it. */
    private static final class Decoded extends PiecedText {
        private final Path file;
        private final Charset legacy;
        private final InputStream stream;
        private @Nullable Charset wide;

        Decoded(Path file, Charset legacy) throws IOException {
            this.file = file;
            this.legacy = legacy;
            stream = new BufferedInputStream(Files.newInputStream(file));
        }

        @Override
        protected @Nullable String next() throws IOException {
            stream.mark(PIECE_BYTES + 1);
            byte[] bytes = stream.readNBytes(PIECE_BYTES);
            if (bytes.length == 0) {
                return null;
            }
            boolean last = bytes.length < PIECE_BYTES;
            Charset charset = wide == null ? detect(bytes, last, legacy) : wide;
            byte[] lineEnd = "\n".getBytes(charset);
            wide = lineEnd.length > 1 ? charset : null;
            if (!last) {
                stream.reset();
                bytes = stream.readNBytes(wholeLines(bytes, lineEnd));
            }
            String text = charset.equals(legacy) ? mixed(bytes, legacy) : new String(bytes, charset);
            if (text.startsWith("PK\3\4") || isBinary(text)) {
                throw new ConfigurationException(
                        file
                                + " is not a text file. Save a table as .xlsx under that extension or as 'CSV UTF-8', and other settings as plain text.");
            }
            // Joined files carry a mark at each joint, DOS tools end a file with Ctrl-Z, and fixed-width exports pad
            // with NUL. A code fence comes along when settings are copied from a manual.
            String plain = text.replaceAll("[\\uFEFF\\x1a\\x00]", "")
                    .replaceAll("(?m)^```\\w*$", "")
                    .replace('\u00a0', ' ');
            return Normalizer.normalize(plain, Normalizer.Form.NFC);
        }

        private static int wholeLines(byte[] bytes, byte[] lineEnd) {
            for (int end = bytes.length; end > 0; end -= lineEnd.length) {
                if (Arrays.equals(bytes, end - lineEnd.length, end, lineEnd, 0, lineEnd.length)) {
                    return end;
                }
            }
            return bytes.length;
        }

        @Override
        public void close() throws IOException {
            stream.close();
        }
    }

    /** Whether a text's start has more NULs than padding would explain. */
    public static boolean isBinary(String text) {
        return text.chars().limit(1024).filter(c -> c == 0).count() > MOST_PADDING;
    }

    /** A file that two editors have had is UTF-8 but for a few bytes, which are in the code page. */
    private static String mixed(byte[] bytes, Charset legacy) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        int strays = 0;
        while (decoder.decode(rest, text, true).isError()) {
            text.put(new String(new byte[] {rest.get()}, legacy).charAt(0));
            strays++;
        }
        long wellFormed = text.flip().chars().filter(c -> c > Byte.MAX_VALUE).count() - strays;
        return wellFormed >= strays && legacy.newEncoder().maxBytesPerChar() == 1
                ? text.toString()
                : new String(bytes, legacy);
    }

    /** A stream's characters, in the encoding that its first bytes show. */
    public static Reader reader(InputStream stream, Charset legacy) throws IOException {
        InputStream buffered = new BufferedInputStream(stream, SAMPLE_BYTES);
        buffered.mark(SAMPLE_BYTES);
        Charset charset = charset(buffered, legacy);
        buffered.reset();
        byte[] mark = String.valueOf(BYTE_ORDER_MARK).getBytes(charset);
        if (mark.length == 1 || !Arrays.equals(mark, buffered.readNBytes(mark.length))) {
            buffered.reset();
        }
        return new InputStreamReader(buffered, charset);
    }

    /** The encoding that a stream's first bytes show. */
    public static Charset charset(InputStream stream, Charset legacy) throws IOException {
        byte[] sample = stream.readNBytes(SAMPLE_BYTES);
        return detect(sample, sample.length < SAMPLE_BYTES, legacy);
    }

    /** The character set that a {@code legacy-encoding} setting names. */
    public static Charset codePage(String name) {
        try {
            Charset charset = Charset.forName(name.strip());
            Require.that(charset.canEncode(), name);
            return charset;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "legacy-encoding '" + name + "' is not known."
                            + Names.suggestion(name, Charset.availableCharsets().keySet()),
                    e);
        }
    }

    public static ConfigurationException unreadable(Path file, IOException cause) {
        return new ConfigurationException(
                file
                        + (cause instanceof NoSuchFileException
                                ? " does not exist. Create it; 'dragwatch init' writes a template."
                                : cause instanceof AccessDeniedException
                                        ? " cannot be read. Check its permissions."
                                        : " cannot be read: " + cause.getMessage()),
                cause);
    }

    private static Charset detect(byte[] bytes, boolean whole, Charset legacy) {
        // These files are mostly ASCII, so the places of the zero bytes show a wide encoding even without its mark.
        int[] zeros = new int[4];
        int groups = Math.min(bytes.length, 1024) / 4;
        for (int i = 0; i < 4 * groups; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        if (2 * zeros[2] > groups && 2 * zeros[3] > groups) {
            return Charset.forName("UTF-32LE");
        }
        if (2 * zeros[0] > groups && 2 * zeros[1] > groups) {
            return Charset.forName("UTF-32BE");
        }
        int first = bytes.length < 3 ? 0 : ByteBuffer.wrap(bytes).getChar();
        if (first == 0xFFFE || zeros[1] + zeros[3] > groups || (first == 0 && bytes.length == 2 && bytes[0] == -1)) {
            return StandardCharsets.UTF_16LE;
        }
        if (first == BYTE_ORDER_MARK || zeros[0] + zeros[2] > groups) {
            return StandardCharsets.UTF_16BE;
        }
        boolean utf8 = (first == 0xEFBB && bytes[2] == (byte) 0xBF)
                || !StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), whole)
                        .isError();
        return utf8 ? StandardCharsets.UTF_8 : legacy;
    }
}
