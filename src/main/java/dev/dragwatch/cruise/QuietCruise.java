package dev.dragwatch.cruise;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A flight's quiet segments.
 *
 * @param exclusions for each second, why it is in no segment, or null where it is in one
 */
public record QuietCruise(List<Segment> segments, @Nullable Exclusion[] exclusions) {
    /** The seconds lost to each limit that cost any. */
    public Map<Exclusion, Integer> lostSeconds() {
        Map<Exclusion, Integer> lost = new EnumMap<>(Exclusion.class);
        int from = 0;
        for (int i = 1; i <= exclusions.length; i++) {
            Exclusion run = exclusions[from];
            if (i == exclusions.length || exclusions[i] != run) {
                if (run != null) {
                    lost.merge(run, i - from, Integer::sum);
                }
                from = i;
            }
        }
        return lost;
    }
}
