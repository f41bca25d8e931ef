package dev.dragwatch.recording;

import dev.dragwatch.recording.format.Source;
import dev.dragwatch.recording.mapping.ChannelFinder;
import dev.dragwatch.recording.mapping.ChannelIndex;
import dev.dragwatch.recording.mapping.RecorderMaps;
import dev.dragwatch.recording.repair.Required;
import dev.dragwatch.recording.suggest.NameMatcher;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Works out which map fits a header, and where its channels are, once for all the files that have that header. It serves any number of threads. */
final class RecorderLayouts {
    /** A fleet has a few. More are files that differ in their titles, and remembering those gains nothing. */
    private static final int MOST_KEPT = 32;

    private record Key(List<List<String>> header, String chosen) {}

    /**
     * @param recorder blank, with no {@code finder}, where no map fits
     * @param antiIce the channels whose names are those of anti-ice
     */
    record Recognised(String recorder, @Nullable ChannelFinder finder, List<String> antiIce) {}

    private final RecorderMaps maps;
    private final Map<Key, Recognised> known = new ConcurrentHashMap<>();

    RecorderLayouts(RecorderMaps maps) {
        this.maps = maps;
    }

    RecorderMaps maps() {
        return maps;
    }

    /** {@code chosen} is the map that must be used, or blank. */
    Recognised of(Source source, String chosen) {
        if (known.size() > MOST_KEPT) {
            known.clear();
        }
        return known.computeIfAbsent(new Key(source.headers(), chosen), key -> {
            List<ChannelIndex> header = ChannelFinder.header(source);
            String recorder = chosen.isEmpty() ? best(header) : chosen;
            return new Recognised(
                    recorder,
                    recorder.isEmpty() ? null : new ChannelFinder(maps.get(recorder), header),
                    NameMatcher.antiIce(source.names().stream()));
        });
    }

    /** The map that finds the most required signals, then the most in all; an airline's own wins a tie. */
    private String best(List<ChannelIndex> header) {
        String best = "";
        long bestScore = 1;
        for (String name : maps.names()) {
            Set<Signal> found = new ChannelFinder(maps.get(name), header).found();
            long required = Arrays.stream(Required.values())
                    .filter(need -> need.isMet(found::contains, 1))
                    .count();
            long score = 1000 * required + 2L * found.size() + (maps.isBuiltIn(name) ? 0 : 1);
            if (score > bestScore && maps.get(name).frame() == null) {
                best = name;
                bestScore = score;
            }
        }
        return best;
    }
}
