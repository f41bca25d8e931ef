package dev.dragwatch.report.pdf;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something on a page, which takes the width it is given and is never split between pages. */
public interface Block {
    Block EMPTY = width -> new Box(0, (canvas, x, y) -> {});

    Box layout(double width);

    /** A block that knows its height. */
    record Box(double height, Painter painter) {}

    /** Draws a block with its top left corner at a place. */
    interface Painter {
        void paint(Canvas canvas, double x, double y);
    }

    static Block stack(double gap, Block... blocks) {
        return stack(gap, List.of(blocks));
    }

    /** One above another. */
    static Block stack(double gap, List<? extends Block> blocks) {
        return width -> {
            List<Box> boxes = blocks.stream()
                    .map(block -> block.layout(width))
                    .filter(box -> box.height() > 0)
                    .toList();
            double height =
                    boxes.stream().mapToDouble(box -> box.height() + gap).sum();
            return new Box(Math.max(0, height - gap), (canvas, x, y) -> {
                double top = y;
                for (Box box : boxes) {
                    box.painter().paint(canvas, x, top);
                    top += box.height() + gap;
                }
            });
        };
    }

    static Block stack(Block... blocks) {
        return stack(0, blocks);
    }

    static Block beside(double gap, Block... blocks) {
        return beside(gap, List.of(blocks));
    }

    static Block beside(double gap, double[] shares, Block... blocks) {
        return beside(gap, shares, List.of(blocks));
    }

    /** Side by side, in equal widths. */
    static Block beside(double gap, List<? extends Block> blocks) {
        double[] shares = new double[blocks.size()];
        Arrays.fill(shares, 1);
        return beside(gap, shares, blocks);
    }

    /** Side by side, sharing the width in these proportions. */
    static Block beside(double gap, double[] shares, List<? extends Block> blocks) {
        return width -> {
            double total = 0;
            for (double share : shares) {
                total += share;
            }
            double unit = (width - gap * (shares.length - 1)) / total;
            Box[] boxes = new Box[shares.length];
            double height = 0;
            for (int i = 0; i < boxes.length; i++) {
                boxes[i] = blocks.get(i).layout(unit * shares[i]);
                height = Math.max(height, boxes[i].height());
            }
            return new Box(height, (canvas, x, y) -> {
                double left = x;
                for (int i = 0; i < boxes.length; i++) {
                    boxes[i].painter().paint(canvas, left, y);
                    left += unit * shares[i] + gap;
                }
            });
        };
    }

    /** With a margin, on a tinted ground or none. */
    default Block padded(double across, double down, @Nullable Ink ground) {
        return width -> {
            Box inner = layout(width - 2 * across);
            double height = inner.height() + 2 * down;
            return new Box(height, (canvas, x, y) -> {
                if (ground != null) {
                    canvas.fill(ground, x, y, width, height);
                }
                inner.painter().paint(canvas, x + across, y + down);
            });
        };
    }

    /** Moved to the right, within the same width. */
    default Block indented(double by) {
        return width -> {
            Box inner = layout(width - by);
            return new Box(inner.height(), (canvas, x, y) -> inner.painter().paint(canvas, x + by, y));
        };
    }

    /** With a line beneath. */
    default Block underlined(Pen pen) {
        return width -> {
            Box inner = layout(width);
            return new Box(inner.height(), (canvas, x, y) -> {
                inner.painter().paint(canvas, x, y);
                canvas.line(pen, x, y + inner.height(), x + width, y + inner.height());
            });
        };
    }
}
