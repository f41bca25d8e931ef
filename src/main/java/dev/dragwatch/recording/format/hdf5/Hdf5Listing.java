package dev.dragwatch.recording.format.hdf5;

import dev.dragwatch.recording.format.Limits;
import dev.dragwatch.recording.format.UnreadableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Finds a file's channels at any depth: datasets or, as in POLARIS, groups with a dataset called data. */
final class Hdf5Listing {
    private static final Set<String> DATA_NAMES = Set.of("data", "values");
    private static final Set<String> MASK_NAMES = Set.of("mask", "submasks");
    private static final int LONGEST_PATH = 2048;

    /**
     * The addresses of a channel's parts.
     *
     * @param data {@link Hdf5Storage#NOWHERE} for a link to another file
     * @param group the group that holds the data, which is the channel's own if {@code grouped}
     */
    record ChannelNode(String path, long data, long group, boolean grouped, List<Long> masks) {}

    private record Alias(String path, String target) {}

    private final Hdf5Storage storage;
    private final Limits limits;
    private final List<ChannelNode> channels = new ArrayList<>();
    private final List<Long> folders = new ArrayList<>();
    private final List<Alias> aliases = new ArrayList<>();
    private final Set<Long> listedGroups = new HashSet<>();
    private final Map<Long, String> datasetNames = new HashMap<>();
    private int nodes;

    Hdf5Listing(Hdf5Storage storage, Limits limits) throws UnreadableException {
        this.storage = storage;
        this.limits = limits;
        list(new Hdf5Node(storage, storage.root()), "", 0);
        addAliases();
    }

    List<ChannelNode> channels() {
        return channels;
    }

    /** The groups that are not channels, the root first. */
    List<Long> folders() {
        return folders;
    }

    private void list(Hdf5Node group, String path, int depth) throws UnreadableException {
        if (depth > limits.maxNesting() || path.length() > LONGEST_PATH) {
            throw UnreadableException.overLimit(
                    "The file's groups are nested " + depth + " deep or more", "max-nesting", limits.maxNesting());
        }
        // Hard links can lead back to a group that has been listed.
        if (!listedGroups.add(group.address())) {
            return;
        }
        List<Hdf5Links.Link> links = Hdf5Links.of(group, limits);
        if (depth > 0 && links.size() <= Byte.SIZE && addGrouped(group, path, links)) {
            return;
        }
        folders.add(group.address());
        nodes += links.size();
        limits.checkChannels(nodes);
        String prefix = depth == 0 ? "" : path + "/";
        for (Hdf5Links.Link link : links) {
            String inner = prefix + link.name();
            String target = link.target();
            if (target != null) {
                aliases.add(new Alias(inner, target.startsWith("/") ? target.substring(1) : prefix + target));
            } else if (link.address() == Hdf5Storage.NOWHERE) {
                channels.add(new ChannelNode(inner, Hdf5Storage.NOWHERE, group.address(), false, List.of()));
            } else {
                Hdf5Node node = new Hdf5Node(storage, link.address());
                if (Hdf5Links.isGroup(node)) {
                    list(node, inner, depth + 1);
                } else if (Hdf5Array.isDataset(node)
                        && !link.name().equals(datasetNames.put(link.address(), link.name()))) {
                    channels.add(new ChannelNode(inner, link.address(), group.address(), false, List.of()));
                }
            }
        }
    }

    private boolean addGrouped(Hdf5Node group, String path, List<Hdf5Links.Link> links) {
        List<Long> data = datasets(links, DATA_NAMES);
        if (!data.isEmpty()) {
            channels.add(new ChannelNode(path, data.get(0), group.address(), true, datasets(links, MASK_NAMES)));
        }
        return !data.isEmpty();
    }

    private List<Long> datasets(List<Hdf5Links.Link> links, Set<String> names) {
        return links.stream()
                .filter(link -> names.contains(link.name().toLowerCase(Locale.ROOT)))
                .map(Hdf5Links.Link::address)
                .filter(address ->
                        address != Hdf5Storage.NOWHERE && Hdf5Array.isDataset(new Hdf5Node(storage, address)))
                .toList();
    }

    /** A soft link is another name for a channel that has been listed, and is never followed further. */
    private void addAliases() {
        if (aliases.isEmpty()) {
            return;
        }
        Map<String, ChannelNode> byPath = new HashMap<>();
        channels.forEach(channel -> byPath.put(channel.path(), channel));
        for (Alias alias : aliases) {
            ChannelNode channel = byPath.get(alias.target());
            if (channel != null && !leaf(alias.path()).equals(leaf(alias.target()))) {
                channels.add(new ChannelNode(
                        alias.path(), channel.data(), channel.group(), channel.grouped(), channel.masks()));
            }
        }
    }

    private static String leaf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
