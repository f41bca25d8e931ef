package dev.dragwatch.report.content;

import java.util.ArrayList;
import java.util.List;

/** A report's parts, in reading order. */
public final class Document {
    /** Between two parts, in points. */
    public static final double GAP = 7;

    private final String title;
    private final String subtitle;
    private final String footer;
    private final List<Part> parts = new ArrayList<>();

    public sealed interface Part {}

    /** Starts a section. It goes on the page of whatever comes next. */
    public record Section(String title, List<String> notes) implements Part {}

    /** It is never split between pages. */
    public record Single(Block block) implements Part {}

    /** Its header is repeated on each page. */
    public record LongTable(Table table) implements Part {}

    /** Blocks in rows of {@code across}, with a gap between the rows. */
    public record Grid(int across, double gap, List<Block> blocks) implements Part {}

    /** Lists that share what is left of the page, and a last section that always fits under them. */
    public record Lists(List<Listing> listings, String lastTitle, Block last) implements Part {}

    /** The rows behind the charts' {@link Layer.Targets}, each beginning with its date. A screen folds them away. */
    public record Details(String title, Table table) implements Part {}

    /** Places that only one painter needs. */
    public enum Marker implements Part {
        NEW_PAGE,
        /** Where the {@link Lists} that had to be cut are given in full. */
        FULL_LISTS,
        /** Where the reader chooses the dates of the charts. */
        DATE_RANGE
    }

    public Document(String title, String subtitle, String footer) {
        this.title = title;
        this.subtitle = subtitle;
        this.footer = footer;
    }

    public String title() {
        return title;
    }

    public String subtitle() {
        return subtitle;
    }

    public String footer() {
        return footer;
    }

    public List<Part> parts() {
        return List.copyOf(parts);
    }

    public Document add(Part part) {
        parts.add(part);
        return this;
    }

    public Document add(Block block) {
        return add(new Single(block));
    }

    public Document add(Table table) {
        return add(new LongTable(table));
    }

    public Document heading(String text, String... notes) {
        return add(new Section(text, List.of(notes)));
    }

    public Document grid(int across, List<? extends Block> blocks) {
        return grid(across, GAP, blocks);
    }

    public Document grid(int across, double gap, List<? extends Block> blocks) {
        return add(new Grid(across, gap, List.copyOf(blocks)));
    }

    public void newPage() {
        add(Marker.NEW_PAGE);
    }
}
