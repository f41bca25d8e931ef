package dev.dragwatch.recording.mapping;

import dev.dragwatch.input.Bundled;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.YamlBinder;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The known channel maps by name: the built-in ones, and an airline's own. */
public final class RecorderMaps {
    private final Map<String, RecorderMap> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> builtIn = new HashSet<>();

    private final Set<String> channelNames = new HashSet<>();

    private RecorderMaps() {}

    public static RecorderMaps builtIn() {
        RecorderMaps maps = new RecorderMaps().add(Bundled.path("recorders"));
        maps.builtIn.addAll(maps.byName.keySet());
        return maps;
    }

    /** One file's map, under its own name, with no other. */
    public static RecorderMaps of(String name, Path file) {
        RecorderMaps maps = new RecorderMaps();
        maps.put(name, file);
        return maps;
    }

    /** The built-in maps and those in {@code folder}, where a file with a built-in name changes only the keys it has. */
    public static RecorderMaps load(Path folder) {
        return builtIn().add(folder);
    }

    /** Whether a cell of a table's header is a name that some map has. */
    public boolean isName(String cell) {
        return ChannelIndex.isAmong(cell, channelNames);
    }

    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    public RecorderMap get(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }

    public boolean isBuiltIn(String name) {
        return builtIn.contains(name);
    }

    private RecorderMaps add(Path folder) {
        Bundled.yamlFiles(folder).forEach(this::put);
        return this;
    }

    private void put(String name, Path file) {
        RecorderMap map = YamlBinder.read(file, RecorderMap.class, byName.get(name));
        byName.put(name, map);
        map.channels().values().stream()
                .flatMap(channel -> Stream.concat(channel.names().stream(), channel.sum().stream()))
                .forEach(channel -> channelNames.add(Names.key(channel)));
    }
}
