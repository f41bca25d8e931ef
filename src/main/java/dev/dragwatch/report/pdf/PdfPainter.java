package dev.dragwatch.report.pdf;

import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Listing;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Paints a document as a PDF. */
final class PdfPainter {
    private static final double HEADING_SPACE = 9;
    /** Kept for the line that names the lists which have no room. */
    private static final double POINTER_HEIGHT = 28;

    private final Pages pages;
    private final List<Block> introduction = new ArrayList<>();
    private final List<Document.Part> cut = new ArrayList<>();
    private @Nullable String pendingHeading;

    PdfPainter(PaperSize paper, Document document) {
        pages = new Pages(paper, document);
        document.parts().forEach(this::paint);
    }

    /** Writes the PDF, once. The stream is left open. */
    void save(OutputStream out) throws IOException {
        pages.save(out);
    }

    private void paint(Document.Part part) {
        if (part instanceof Document.Section section) {
            heading(section.title(), section.notes());
        } else if (part instanceof Document.Single single) {
            add(single.block());
        } else if (part instanceof Document.LongTable table) {
            add(table.table());
        } else if (part instanceof Document.Grid grid) {
            add(grid);
        } else if (part instanceof Document.Lists lists) {
            add(lists);
        } else if (part instanceof Document.Details details) {
            heading(details.title(), List.of());
            add(details.table());
        } else if (part == Document.Marker.NEW_PAGE) {
            pages.newPage();
        } else if (part == Document.Marker.FULL_LISTS) {
            cut.forEach(this::paint);
        }
    }

    private void heading(String title, List<String> notes) {
        pendingHeading = title;
        introduction.add(Text.of(title, Style.HEADING).lines(2));
        notes.stream().map(Text::note).forEach(introduction::add);
    }

    private void add(Block block) {
        Layout layout = Layout.of(
                introduction.isEmpty() ? block : Block.stack(4, Block.stack(1, introduction), block), pages.width());
        if (layout.height() > pages.room() - (pendingHeading == null ? 0 : HEADING_SPACE)) {
            pages.newPage();
        }
        if (pendingHeading != null) {
            pages.bookmark(pendingHeading, HEADING_SPACE);
        }
        pendingHeading = null;
        introduction.clear();
        pages.place(layout);
        pages.skip(Document.GAP);
    }

    private void add(Table table) {
        add(table.first(2));
        pages.skip(-Document.GAP);
        for (List<Block> cells : table.between(2, table.size()).cells()) {
            Layout row = Layout.row(table, cells, pages.width());
            if (row.height() > pages.room()) {
                pages.newPage();
                pages.place(Layout.header(table, pages.width()));
            }
            pages.place(row);
        }
        pages.skip(Document.GAP);
    }

    private void add(Document.Grid grid) {
        List<Block> blocks = grid.blocks();
        for (int i = 0; i < blocks.size(); i += grid.across()) {
            List<Block> row = new ArrayList<>(blocks.subList(i, Math.min(blocks.size(), i + grid.across())));
            row.addAll(Collections.nCopies(grid.across() - row.size(), Text.EMPTY));
            add(Block.beside(12, row));
            pages.skip(i + grid.across() < blocks.size() ? grid.gap() - Document.GAP : 0);
        }
    }

    private void add(Document.Lists lists) {
        PageShares shares = PageShares.of(
                lists.listings(), pages.room() - sectionHeight(lists.last()) - POINTER_HEIGHT, this::sectionHeight);
        List<String> leftOut = new ArrayList<>();
        for (int i = 0; i < shares.rows().length; i++) {
            Listing whole = lists.listings().get(i);
            Listing shown = shares.shown().get(i);
            int rows = shares.rows()[i];
            if (rows > 0) {
                heading(shown.title(), List.of());
                if (sectionHeight(shown.first(rows)) > pages.room()
                        && shown.table().size() > 0) {
                    add(shown.table());
                    add(shown.note());
                } else {
                    add(shown.first(rows));
                }
            } else if (whole.table().size() > 0) {
                leftOut.add(whole.title() + " (" + whole.table().size() + ")");
            }
            if (rows < whole.table().size() || !shown.equals(whole)) {
                cut.add(new Document.Section(whole.title() + (rows == 0 ? "" : ": the full list"), List.of()));
                cut.add(new Document.LongTable(whole.table()));
                cut.add(new Document.Single(rows == 0 ? whole.note() : Text.EMPTY));
            }
        }
        if (!leftOut.isEmpty()) {
            add(Text.of("Later in this report: " + String.join("; ", leftOut) + ".", Style.CELL_STRONG)
                    .lines(2));
        }
        heading(lists.lastTitle(), List.of());
        add(lists.last());
    }

    /** With its heading and its spacing. */
    private double sectionHeight(Block content) {
        return HEADING_SPACE
                + new Lettering(Style.HEADING).leading()
                + 4
                + Layout.of(content, pages.width()).height()
                + Document.GAP;
    }
}
