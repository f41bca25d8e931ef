package dev.dragwatch.report.pdf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;

/**
 * A font subset, ready to go into any number of documents; PDFBox's own font class would cut and compress it again for
 * each. A character's code is its UTF-16 unit, so pages can be written before the subset is known.
 */
final class EmbeddedFont {
    private static final int SYMBOLIC = 4;

    private final String name;
    private final List<Glyph> glyphs;
    private final int programLength;
    private final Deflated program;
    private final Deflated codeToGlyph;
    private final Deflated codeToUnicode;

    /** A character, its index in the subset, and its advance. */
    record Glyph(char character, int index, int width) {}

    /** The glyphs are in the order of their characters. */
    EmbeddedFont(String baseName, byte[] program, List<Glyph> glyphs) {
        // The standard marks a subset by six capitals before its name.
        StringBuilder tag = new StringBuilder();
        for (int rest = Arrays.hashCode(program) >>> 1; tag.length() < 6; rest /= 26) {
            tag.append((char) ('A' + rest % 26));
        }
        name = tag + "+" + baseName;
        this.glyphs = glyphs;
        this.program = Deflated.of(program);
        programLength = program.length;
        ByteBuffer indices =
                ByteBuffer.allocate(2 * (glyphs.get(glyphs.size() - 1).character() + 1));
        glyphs.forEach(glyph -> indices.putShort(2 * glyph.character(), (short) glyph.index()));
        codeToGlyph = Deflated.of(indices.array());
        codeToUnicode = Deflated.of(identityMap(glyphs).getBytes(StandardCharsets.US_ASCII));
    }

    private static String identityMap(List<Glyph> glyphs) {
        StringBuilder map = new StringBuilder("""
                /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
                /CMapName /Adobe-Identity-UCS def /CMapType 2 def
                1 begincodespacerange <0000> <FFFF> endcodespacerange
                """);
        glyphs.stream()
                .map(glyph -> HexFormat.of().toHexDigits((byte) (glyph.character() >> 8)))
                .distinct()
                .forEach(high -> map.append("1 beginbfrange <hh00> <hhff> <hh00> endbfrange\n".replace("hh", high)));
        return map.append("endcmap CMapName currentdict /CMap defineresource pop end end\n")
                .toString();
    }

    COSDictionary addTo(COSDocument document) throws IOException {
        COSDictionary system = new COSDictionary();
        system.setString(COSName.REGISTRY, "Adobe");
        system.setString(COSName.ORDERING, "Identity");
        system.setInt(COSName.SUPPLEMENT, 0);
        COSArray widths = new COSArray();
        for (Glyph glyph : glyphs) {
            widths.add(COSInteger.get(glyph.character()));
            widths.add(COSInteger.get(glyph.character()));
            widths.add(COSInteger.get(glyph.width()));
        }
        COSDictionary outlines = font(COSName.CID_FONT_TYPE2);
        outlines.setItem(COSName.CIDSYSTEMINFO, system);
        outlines.setItem(COSName.FONT_DESC, descriptor(document));
        outlines.setItem(COSName.W, widths);
        outlines.setItem(COSName.CID_TO_GID_MAP, codeToGlyph.addTo(document));
        COSDictionary font = font(COSName.TYPE0);
        font.setItem(COSName.ENCODING, COSName.IDENTITY_H);
        font.setItem(COSName.DESCENDANT_FONTS, new COSArray(List.of(outlines)));
        font.setItem(COSName.TO_UNICODE, codeToUnicode.addTo(document));
        return font;
    }

    private COSDictionary font(COSName subtype) {
        COSDictionary font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, subtype);
        font.setName(COSName.BASE_FONT, name);
        return font;
    }

    /** The metrics are DejaVu's, rounded; readers use them only to size a selection. */
    private COSDictionary descriptor(COSDocument document) throws IOException {
        COSStream file = program.addTo(document);
        file.setInt(COSName.LENGTH1, programLength);
        COSDictionary descriptor = new COSDictionary();
        descriptor.setItem(COSName.TYPE, COSName.FONT_DESC);
        descriptor.setName(COSName.FONT_NAME, name);
        descriptor.setInt(COSName.FLAGS, SYMBOLIC);
        descriptor.setItem(COSName.FONT_BBOX, COSArray.ofCOSIntegers(List.of(-960, -460, 1780, 1230)));
        descriptor.setInt(COSName.ITALIC_ANGLE, 0);
        descriptor.setInt(COSName.ASCENT, 760);
        descriptor.setInt(COSName.DESCENT, -240);
        descriptor.setInt(COSName.CAP_HEIGHT, 730);
        descriptor.setInt(COSName.STEM_V, 80);
        descriptor.setItem(COSName.FONT_FILE2, file);
        return descriptor;
    }
}
