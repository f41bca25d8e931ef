package dev.dragwatch.report.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** A bundled font, parsed once for all documents. */
final class Typeface {

    /** Every subset holds these, so that nearly all documents of a night share one. */
    private static final String SYMBOLS = "°±²·×–…α₀₂";

    private static final char MISSING = '\uFFFD';
    private static final int CACHED_SUBSETS = 8;
    private static final List<String> TABLES =
            List.of("head", "hhea", "loca", "maxp", "cvt ", "prep", "glyf", "hmtx", "fpgm");

    static final Typeface REGULAR = new Typeface("DejaVuSansCondensed");
    static final Typeface BOLD = new Typeface("DejaVuSansCondensed-Bold");

    private final String name;
    private final TrueTypeFont font;
    private final CmapLookup glyphs;
    private final int[] widths = new int[Character.MAX_VALUE + 1];
    private final Map<BitSet, EmbeddedFont> subsets = new HashMap<>();

    private Typeface(String name) {
        this.name = name;
        Arrays.fill(widths, -1);
        try (InputStream in = Objects.requireNonNull(
                Typeface.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf"), name)) {
            font = new TTFParser(true).parse(new RandomAccessReadBuffer(withoutUnusedTables(in.readAllBytes())));
            glyphs = font.getUnicodeCmapLookup();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** FontBox parses each table that it knows by name, and most of that time goes on ligatures and glyph names. */
    private static byte[] withoutUnusedTables(byte[] file) {
        int tables = ByteBuffer.wrap(file).getShort(4);
        for (int i = 0; i < tables; i++) {
            int entry = 12 + 16 * i;
            String tag = new String(file, entry, 4, StandardCharsets.US_ASCII);
            if (!TABLES.contains(tag) && !tag.equals("cmap") && !tag.equals("OS/2")) {
                file[entry] = '_';
            }
        }
        return file;
    }

    /** The text on one line, with a mark for each character that the font lacks. */
    String printable(String text) {
        int plain = 0;
        while (plain < text.length() && text.charAt(plain) >= ' ' && text.charAt(plain) <= '~') {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        for (int c :
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
            if (Character.isISOControl(c) || Character.isWhitespace(c)) {
                out.append(' ');
            } else if (Character.getType(c) != Character.FORMAT) {
                out.append(Character.isBmpCodePoint(c) && glyphs.getGlyphId(c) != 0 ? (char) c : MISSING);
            }
        }
        return out.toString();
    }

    /** A printable character's advance, in thousandths of the font's size. */
    int width(char c) {
        if (widths[c] < 0) {
            widths[c] = measure(c);
        }
        return widths[c];
    }

    private synchronized int measure(char c) {
        try {
            return Math.round(1000f * font.getAdvanceWidth(glyphs.getGlyphId(c)) / font.getUnitsPerEm());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The part of the font that these characters need. */
    synchronized EmbeddedFont subset(BitSet used) throws IOException {
        BitSet characters = (BitSet) used.clone();
        characters.set(' ', '~' + 1);
        SYMBOLS.chars().forEach(characters::set);
        EmbeddedFont subset = subsets.get(characters);
        if (subset == null) {
            TTFSubsetter subsetter = new TTFSubsetter(font, TABLES);
            characters.stream().forEach(subsetter::add);
            Map<Integer, Integer> renumbered = new HashMap<>();
            subsetter.getGIDMap().forEach((now, before) -> renumbered.put(before, now));
            ByteArrayOutputStream program = new ByteArrayOutputStream();
            subsetter.writeToStream(program);
            subset = new EmbeddedFont(
                    name,
                    program.toByteArray(),
                    characters.stream()
                            .mapToObj(c -> new EmbeddedFont.Glyph(
                                    (char) c, renumbered.getOrDefault(glyphs.getGlyphId(c), 0), width((char) c)))
                            .toList());
            if (subsets.size() == CACHED_SUBSETS) {
                subsets.clear();
            }
            subsets.put(characters, subset);
        }
        return subset;
    }
}
