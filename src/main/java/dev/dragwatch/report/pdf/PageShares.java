package dev.dragwatch.report.pdf;

import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Listing;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/**
 * How many rows of each list go on a page. What is urgent comes first, in one line each if need be, and goes on to the next page only if even that is too much.
 *
 * @param shown the lists in the form that the page has
 * @param rows 0 for a list that has no room
 */
record PageShares(List<Listing> shown, int[] rows) {
    private static final int LEAST_SHOWN = 3;

    /** {@code height} is that of a section with some content. */
    static PageShares of(List<Listing> listings, double room, ToDoubleFunction<Block> height) {
        ToDoubleBiFunction<Listing, Integer> needed =
                (listing, rows) -> rows == 0 ? 0 : height.applyAsDouble(listing.first(rows));
        boolean fits = listings.stream()
                        .mapToDouble(listing -> needed.applyAsDouble(listing, listing.urgent()))
                        .sum()
                <= room;
        List<Listing> shown =
                fits ? listings : listings.stream().map(Listing::briefly).toList();
        int[] rows = shown.stream().mapToInt(Listing::urgent).toArray();
        double[] heights = shown.stream()
                .mapToDouble(listing -> needed.applyAsDouble(listing, listing.urgent()))
                .toArray();
        // Today's decisions take what they need, and the other lists share the rest.
        for (int routine : new int[] {0, 1, LEAST_SHOWN, Integer.MAX_VALUE}) {
            for (int i = 0; i < rows.length; i++) {
                Listing listing = shown.get(i);
                while (rows[i]
                        < Math.min(
                                listing.brief() == null ? routine : Integer.MAX_VALUE,
                                Math.max(1, listing.table().size()))) {
                    double taller = needed.applyAsDouble(listing, rows[i] + 1);
                    if (Arrays.stream(heights).sum() - heights[i] + taller > room) {
                        break;
                    }
                    heights[i] = taller;
                    rows[i]++;
                }
            }
        }
        return new PageShares(shown, rows);
    }
}
