package dev.dragwatch.report.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** A bundled font, parsed once for all documents. */
final class Typeface {

    private static final char MISSING = '\uFFFD';

    static final Typeface REGULAR = new Typeface("DejaVuSansCondensed");
    static final Typeface BOLD = new Typeface("DejaVuSansCondensed-Bold");

    private final TrueTypeFont font;
    private final CmapLookup glyphs;
    private final int[] widths = new int[Character.MAX_VALUE + 1];

    private Typeface(String name) {

        Arrays.fill(widths, -1);
        try (InputStream in = Objects.requireNonNull(
                Typeface.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf"), name)) {
            font = new TTFParser(true).parse(new RandomAccessReadBuffer(in));
            font.setEnableGsub(false);
            glyphs = font.getUnicodeCmapLookup();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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

    /** A printable character's code in a page. */
    int code(char c) {
        return glyphs.getGlyphId(c);
    }

    /** Embeds the part of the font that these characters need. One at a time, since all read the same file. */
    synchronized PDFont embed(PDDocument pdf, BitSet used) throws IOException {
        PDType0Font embedded = PDType0Font.load(pdf, font, true);
        used.stream().forEach(embedded::addToSubset);
        embedded.subset();
        return embedded;
    }
}
