package dev.dragwatch.report.pdf;

import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Pen;
import dev.dragwatch.report.content.Style;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/** Numbered pages, and how far down the last one is filled. They hold no time or machine name, so the same content gives the same bytes. */
final class Pages {
    private static final double MARGIN = 40;
    private static final Style TITLE = new Style(true, 19, Ink.WHITE);

    private final PaperSize paper;
    private final Document document;
    private final BitSet regular = new BitSet();
    private final BitSet bold = new BitSet();
    private final List<Canvas> pages = new ArrayList<>();
    private final List<Bookmark> bookmarks = new ArrayList<>();
    private double y;

    private record Bookmark(String title, int page) {}

    Pages(PaperSize paper, Document document) {
        this.paper = paper;
        this.document = document;
        newPage();
    }

    double width() {
        return paper.width - 2 * MARGIN;
    }

    /** The height left on this page. */
    double room() {
        return paper.height - MARGIN - 8 - y;
    }

    void place(Layout layout) {
        layout.paint(pages.get(pages.size() - 1), MARGIN, y);
        y += layout.height();
    }

    void skip(double height) {
        y += height;
    }

    /** A section begins here, with this space above it unless the page is empty. */
    void bookmark(String title, double space) {
        bookmarks.add(new Bookmark(title, pages.size() - 1));
        y += y > top() ? space : 0;
    }

    void newPage() {
        Canvas page = new Canvas(paper.height, regular, bold);
        pages.add(page);
        if (pages.size() == 1) {
            page.fill(Ink.NAVY, 0, 0, paper.width, 72);
            page.text(TITLE, new Lettering(TITLE).fit(document.title(), width() - 80), MARGIN, 42);
            Style light = Style.BODY.in(Ink.WHITE);
            page.text(light, new Lettering(light).fit(document.subtitle(), width()), MARGIN, 58);
            page.textRight(new Style(true, 10, Ink.BAND), "DragWatch", paper.width - MARGIN, 42);
        } else {
            page.text(
                    Style.CELL_STRONG.in(Ink.NAVY),
                    new Lettering(Style.CELL_STRONG).fit(document.title(), 0.4 * width()),
                    MARGIN,
                    32);
            page.textRight(
                    Style.NOTE,
                    new Lettering(Style.NOTE).fit(document.subtitle(), 0.58 * width()),
                    paper.width - MARGIN,
                    32);
            page.line(Pen.RULE, MARGIN, 37, paper.width - MARGIN, 37);
        }
        y = top();
    }

    /** Writes the PDF, once. The stream is left open. */
    void save(OutputStream out) throws IOException {
        for (int i = 0; i < pages.size(); i++) {
            double baseline = paper.height - 26;
            pages.get(i).line(Pen.RULE, MARGIN, baseline - 10, paper.width - MARGIN, baseline - 10);
            pages.get(i)
                    .text(
                            Style.SMALL,
                            new Lettering(Style.SMALL).fit(document.footer(), width() - 60),
                            MARGIN,
                            baseline);
            pages.get(i)
                    .textRight(Style.SMALL, "Page " + (i + 1) + " of " + pages.size(), paper.width - MARGIN, baseline);
        }
        try (PDDocument pdf = new PDDocument()) {
            PDResources resources = new PDResources();
            resources.put(COSName.getPDFName("R"), Typeface.REGULAR.embed(pdf, regular));
            resources.put(COSName.getPDFName("B"), Typeface.BOLD.embed(pdf, bold));
            ByteBuffer id = ByteBuffer.allocate(2 * Long.BYTES);
            for (Canvas canvas : pages) {
                byte[] content = canvas.bytes();
                id.putLong(0, 31 * id.getLong(0) + Arrays.hashCode(content));
                PDPage page = new PDPage(new PDRectangle((float) paper.width, (float) paper.height));
                page.setResources(resources);
                page.setContents(new PDStream(pdf, new ByteArrayInputStream(content), COSName.FLATE_DECODE));
                pdf.addPage(page);
            }
            describe(pdf);
            // Left to itself, PDFBox makes the id from the clock.
            pdf.getDocument()
                    .setDocumentID(new COSArray(List.of(new COSString(id.array()), new COSString(id.array()))));
            pdf.setDocumentId(0L);
            pdf.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    private void describe(PDDocument pdf) {
        pdf.getDocumentInformation()
                .setTitle(Typeface.REGULAR.printable(document.title() + ", " + document.subtitle()));
        pdf.getDocumentInformation().setCreator("DragWatch");
        PDDocumentOutline outline = new PDDocumentOutline();
        for (Bookmark bookmark : bookmarks) {
            PDOutlineItem item = new PDOutlineItem();
            item.setTitle(Typeface.REGULAR.printable(bookmark.title()));
            item.setDestination(pdf.getPage(bookmark.page()));
            outline.addLast(item);
        }
        pdf.getDocumentCatalog().setDocumentOutline(outline);
    }

    private double top() {
        return pages.size() == 1 ? 86 : 50;
    }
}
