package dev.dragwatch.recording.mapping;

import dev.dragwatch.input.Bundled;
import dev.dragwatch.input.YamlBinder;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** The known channel maps by name: the built-in ones, and an airline's own. */
public final class RecorderMaps {
    private final Map<String, RecorderMap> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> builtIn = new HashSet<>();

    private RecorderMaps() {}

    public static RecorderMaps builtIn() {
        RecorderMaps maps = new RecorderMaps().add(Bundled.path("recorders"));
        maps.builtIn.addAll(maps.byName.keySet());
        return maps;
    }

    /** The built-in maps and those in {@code folder}, where a file with a built-in name changes only the keys it has. */
    public static RecorderMaps load(Path folder) {
        return builtIn().add(folder);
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
        Bundled.yamlFiles(folder)
                .forEach((name, file) -> byName.put(name, YamlBinder.read(file, RecorderMap.class, byName.get(name))));
        return this;
    }
}
