package dev.dragwatch.input;

import java.io.StringReader;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Binds a YAML file to records, strictly: an unknown key or a wrong value is an error with its line.
 *
 * <p>Component {@code minCruiseS} is key {@code min-cruise-s}. Components may be records, enums, strings, numbers,
 * booleans, lists, and maps keyed by strings or enums. A key that is left out keeps its default; without one it must be
 * {@code @Nullable}, or a list or map, which is then empty. Maps add to their defaults, and lists replace them.
 */
public final class YamlBinder {
    private final Path file;

    private YamlBinder(Path file) {
        this.file = file;
    }

    /** Reads {@code file} over {@code defaults}. */
    public static <T extends Record> T read(Path file, Class<T> type, @Nullable T defaults) {
        YamlBinder binder = new YamlBinder(file);
        return type.cast(binder.record(binder.parse(), type, defaults));
    }

    /** The same, but where the file has the key {@code like}, over what that names. {@code named} may refuse the name. */
    public static <T extends Record> T readLike(
            Path file, Class<T> type, @Nullable T defaults, Function<String, T> named) {
        YamlBinder binder = new YamlBinder(file);
        Node root = binder.parse();
        NodeTuple like = binder.entries(root).get("like");
        if (like == null || !(root instanceof MappingNode mapping)) {
            return type.cast(binder.record(root, type, defaults));
        }
        mapping.getValue().remove(like);
        String name = (String) binder.value("like", like.getValueNode(), String.class, null);
        try {
            return type.cast(binder.record(root, type, named.apply(name)));
        } catch (IllegalArgumentException refusal) {
            throw binder.error(like.getKeyNode(), String.valueOf(refusal.getMessage()));
        }
    }

    private @Nullable Node parse() {
        try {
            return new Yaml(new LoaderOptions()).compose(new StringReader(TextFiles.read(file)));
        } catch (MarkedYAMLException e) {
            throw new ConfigurationException(
                    file + ", line " + (e.getProblemMark().getLine() + 1) + ": not valid YAML (" + e.getProblem()
                            + "). Indent with spaces, and write each setting as 'name: value'.",
                    e);
        } catch (YAMLException e) {
            throw new ConfigurationException(
                    file + ": not valid YAML (" + e.getMessage() + "). Save it as plain text.", e);
        }
    }

    private Object record(@Nullable Node node, Class<?> type, @Nullable Object defaults) {
        RecordComponent[] components = type.getRecordComponents();
        List<String> keys = Arrays.stream(components).map(YamlBinder::key).toList();
        Map<String, NodeTuple> given = entries(node);
        given.forEach((key, entry) -> {
            if (!keys.contains(key)) {
                throw error(entry.getKeyNode(), "unknown setting '" + key + "'." + Names.suggestion(key, keys));
            }
        });
        try {
            @Nullable Object[] values = new Object[components.length];
            for (int i = 0; i < components.length; i++) {
                components[i].getAccessor().setAccessible(true);
                Object fallback =
                        defaults == null ? null : components[i].getAccessor().invoke(defaults);
                values[i] = component(node, components[i], given.get(keys.get(i)), fallback);
            }
            var constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(values);
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof IllegalArgumentException refusal)) {
                throw new IllegalStateException(e.getCause());
            }
            String message = String.valueOf(refusal.getMessage());
            NodeTuple culprit = given.get(message.split("[ :]", 2)[0]);
            throw error(culprit == null ? node : culprit.getKeyNode(), message.endsWith(".") ? message : message + ".");
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private @Nullable Object component(
            @Nullable Node parent, RecordComponent component, @Nullable NodeTuple entry, @Nullable Object fallback) {
        if (entry != null && !isBlank(entry.getValueNode())) {
            return value(key(component), entry.getValueNode(), component.getGenericType(), fallback);
        }
        if (fallback != null || component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
            return fallback;
        }
        if (component.getType() == List.class) {
            return List.of();
        }
        if (component.getType() == Map.class) {
            return Map.of();
        }
        throw error(parent, "'" + key(component) + "' is missing. Add it.");
    }

    private Object value(String key, Node node, Type type, @Nullable Object fallback) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (generic.getRawType().equals(List.class)) {
                List<Node> items = node instanceof SequenceNode sequence ? sequence.getValue() : List.of(node);
                return items.stream()
                        .map(item -> value(key, item, arguments[0], null))
                        .toList();
            }
            Map<Object, Object> map = new LinkedHashMap<>(fallback instanceof Map<?, ?> known ? known : Map.of());
            entries(node).forEach((name, entry) -> {
                Object mapKey = value(key, entry.getKeyNode(), arguments[0], null);
                map.put(mapKey, value(name, entry.getValueNode(), arguments[1], map.get(mapKey)));
            });
            return Collections.unmodifiableMap(map);
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isRecord()) {
            return record(node, plain, fallback);
        }
        if (!(node instanceof ScalarNode scalar)) {
            throw error(node, "'" + key + "' takes a single value. Put text with brackets or colons in quotes.");
        }
        return plain == String.class ? scalar.getValue() : scalar(key, scalar, plain);
    }

    private Object scalar(String key, ScalarNode node, Class<?> type) {
        String text = node.getValue().strip();
        String lower = text.toLowerCase(Locale.ROOT);
        if (type.isEnum()) {
            List<String> labels = Arrays.stream(type.getEnumConstants())
                    .map(each -> Names.label((Enum<?>) each))
                    .toList();
            int index = labels.indexOf(lower.replace('_', '-'));
            if (index < 0) {
                throw error(node, "'" + text + "' is not valid for '" + key + "'." + Names.suggestion(text, labels));
            }
            return type.getEnumConstants()[index];
        }
        if (type == boolean.class || type == Boolean.class) {
            if (!lower.matches("true|yes|on|false|no|off")) {
                throw error(node, "'" + key + "' must be true or false, but is '" + text + "'.");
            }
            return lower.matches("true|yes|on");
        }
        if (type == double.class || type == Double.class) {
            if (!lower.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d{1,2})?")) {
                throw error(
                        node,
                        "'" + key + "' must be a number, but is '" + text
                                + "'. Write it with a decimal point, and with no unit or thousands separator.");
            }
            return Double.parseDouble(text);
        }
        if (!text.matches("[-+]?\\d{1,9}(\\.0+)?")) {
            throw error(node, "'" + key + "' must be a whole number of up to nine digits, but is '" + text + "'.");
        }
        return (int) Double.parseDouble(text);
    }

    private Map<String, NodeTuple> entries(@Nullable Node node) {
        Map<String, NodeTuple> entries = new LinkedHashMap<>();
        if (node == null || isBlank(node)) {
            return entries;
        }
        if (!(node instanceof MappingNode mapping)) {
            throw error(node, "settings are expected here. Write each as 'name: value', with a space after the colon.");
        }
        for (NodeTuple entry : mapping.getValue()) {
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                throw error(entry.getKeyNode(), "a setting's name is expected here.");
            }
            if (entries.put(key.getValue().strip(), entry) != null) {
                throw error(key, "'" + key.getValue() + "' is set twice. Keep one.");
            }
        }
        return entries;
    }

    private static boolean isBlank(Node node) {
        return node.getTag().equals(Tag.NULL);
    }

    private static String key(RecordComponent component) {
        return component.getName().replace("_", "").replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    }

    private ConfigurationException error(@Nullable Node node, String problem) {
        String line = node == null ? "" : ", line " + (node.getStartMark().getLine() + 1);
        return new ConfigurationException(file + line + ": " + problem);
    }
}
