package dev.dragwatch.report.pdf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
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
import org.jspecify.annotations.Nullable;

/** Blocks flowing down numbered pages. It holds no time or machine name, so the same content gives the same bytes. */
public final class Document {
    private static final double MARGIN = 40;
    private static final double GAP = 7;
    private static final double HEADING_SPACE = 9;
    private static final Style TITLE = new Style(true, 19, Ink.WHITE);
    private static final Style HEADING = new Style(true, 11.5, Ink.NAVY);

    private final PaperSize paper;
    private final String title;
    private final String subtitle;
    private final String footer;
    private final BitSet regular = new BitSet();
    private final BitSet bold = new BitSet();
    private final List<Canvas> pages = new ArrayList<>();
    private final List<Bookmark> bookmarks = new ArrayList<>();
    private final List<Block> introduction = new ArrayList<>();
    private @Nullable String pendingHeading;
    private double y;

    private record Bookmark(String title, int page) {}

    public Document(PaperSize paper, String title, String subtitle, String footer) {
        this.paper = paper;
        this.title = title;
        this.subtitle = subtitle;
        this.footer = footer;
        newPage();
    }

    /** A heading as a block, for a section that must be measured before it is added. */
    public static Block headingBlock(String text) {
        return Text.of(text, HEADING).lines(2);
    }

    /** Starts a section. The heading and its notes go on the page of whatever is added next. */
    public Document heading(String text, String... notes) {
        pendingHeading = text;
        introduction.add(headingBlock(text));
        Arrays.stream(notes).map(Text::note).forEach(introduction::add);
        return this;
    }

    public Document add(Block block) {
        Block.Box box = introduced(block).layout(width());
        if (box.height() > room()) {
            newPage();
        }
        if (pendingHeading != null) {
            bookmarks.add(new Bookmark(pendingHeading, pages.size() - 1));
            y += y > top() ? HEADING_SPACE : 0;
        }
        pendingHeading = null;
        introduction.clear();
        place(box);
        y += GAP;
        return this;
    }

    public Document add(Table table) {
        int kept = Math.min(2, table.size());
        add(table.first(kept));
        y -= GAP;
        for (Block row : table.rows().subList(kept, table.size())) {
            Block.Box box = row.layout(width());
            if (box.height() > room()) {
                newPage();
                place(table.header().layout(width()));
            }
            place(box);
        }
        y += GAP;
        return this;
    }

    /** Adds the blocks in rows of this many. */
    public Document grid(int across, List<? extends Block> blocks) {
        return grid(across, GAP, blocks);
    }

    /** As {@link #grid(int, List)}, with this gap between the rows. */
    public Document grid(int across, double gap, List<? extends Block> blocks) {
        for (int i = 0; i < blocks.size(); i += across) {
            List<Block> row = new ArrayList<>(blocks.subList(i, Math.min(blocks.size(), i + across)));
            row.addAll(Collections.nCopies(across - row.size(), Block.EMPTY));
            add(Block.beside(12, row));
            y += i + across < blocks.size() ? gap - GAP : 0;
        }
        return this;
    }

    /** The height left on this page, after the space that a waiting heading takes above it. */
    public double room() {
        return paper.height - MARGIN - 8 - y - (pendingHeading == null ? 0 : HEADING_SPACE);
    }

    /** The height that a section with this content takes, its heading and spacing included. */
    public double sectionHeight(Block content) {
        return HEADING_SPACE + HEADING.leading() + 4 + content.layout(width()).height() + GAP;
    }

    public void newPage() {
        Canvas page = new Canvas(paper.height, regular, bold);
        pages.add(page);
        if (pages.size() == 1) {
            page.fill(Ink.NAVY, 0, 0, paper.width, 72);
            page.text(TITLE, TITLE.fit(title, width() - 80), MARGIN, 42);
            Style light = Style.BODY.in(Ink.WHITE);
            page.text(light, light.fit(subtitle, width()), MARGIN, 58);
            page.textRight(new Style(true, 10, Ink.BAND), "DragWatch", paper.width - MARGIN, 42);
        } else {
            page.text(Style.CELL_STRONG.in(Ink.NAVY), Style.CELL_STRONG.fit(title, 0.4 * width()), MARGIN, 32);
            page.textRight(Style.NOTE, Style.NOTE.fit(subtitle, 0.58 * width()), paper.width - MARGIN, 32);
            page.line(Pen.RULE, MARGIN, 37, paper.width - MARGIN, 37);
        }
        y = top();
    }

    /** Writes the PDF, once. The stream is left open. */
    public void save(OutputStream out) throws IOException {
        for (int i = 0; i < pages.size(); i++) {
            double baseline = paper.height - 26;
            pages.get(i).line(Pen.RULE, MARGIN, baseline - 10, paper.width - MARGIN, baseline - 10);
            pages.get(i).text(Style.SMALL, Style.SMALL.fit(footer, width() - 60), MARGIN, baseline);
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
        pdf.getDocumentInformation().setTitle(Typeface.REGULAR.printable(title + ", " + subtitle));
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

    private Block introduced(Block block) {
        return introduction.isEmpty() ? block : Block.stack(4, Block.stack(1, List.copyOf(introduction)), block);
    }

    private void place(Block.Box box) {
        box.painter().paint(pages.get(pages.size() - 1), MARGIN, y);
        y += box.height();
    }

    private double top() {
        return pages.size() == 1 ? 86 : 50;
    }

    private double width() {
        return paper.width - 2 * MARGIN;
    }
}
