package dev.dragwatch.report.content;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something on a page, which takes the width that it is given. Gaps and margins are in points. */
public sealed interface Block
        permits Text,
                Chart,
                Table.Rows,
                Block.Stack,
                Block.Beside,
                Block.Padded,
                Block.Underlined,
                Marks.Badge,
                Marks.Tile,
                Marks.Checkbox,
                Marks.Bars,
                Marks.Interval,
                Marks.Extent,
                Marks.Scale,
                Marks.Shade {

    /** One above another. */
    record Stack(double gap, List<Block> blocks) implements Block {}

    /** Side by side, sharing the width in these proportions. */
    record Beside(double gap, double[] shares, List<Block> blocks) implements Block {}

    /** With a margin, on a tinted ground or none. */
    record Padded(
            Block block,
            double across,
            double down,
            @Nullable Ink ground) implements Block {}

    /** With a line beneath. */
    record Underlined(Block block, Pen pen) implements Block {}

    static Block stack(Block... blocks) {
        return stack(0, blocks);
    }

    static Block stack(double gap, Block... blocks) {
        return stack(gap, List.of(blocks));
    }

    static Block stack(double gap, List<? extends Block> blocks) {
        return new Stack(gap, List.copyOf(blocks));
    }

    static Block beside(double gap, Block... blocks) {
        return beside(gap, List.of(blocks));
    }

    static Block beside(double gap, double[] shares, Block... blocks) {
        return new Beside(gap, shares, List.of(blocks));
    }

    /** In equal widths. */
    static Block beside(double gap, List<? extends Block> blocks) {
        return new Beside(gap, blocks.stream().mapToDouble(block -> 1).toArray(), List.copyOf(blocks));
    }

    default Block padded(double across, double down, @Nullable Ink ground) {
        return new Padded(this, across, down, ground);
    }

    default Block underlined(Pen pen) {
        return new Underlined(this, pen);
    }
}
