package dev.dragwatch.recording.format;

import dev.dragwatch.input.Dates;
import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.links.SoftLink;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** HDF5 in which a channel, at any depth, is a dataset or, as in POLARIS, a group with a dataset called data. */
final class Hdf5Source implements Source {
    /** Samples may be stored as a row for each second, or for each ARINC 717 frame of four. */
    private static final int FRAME_SECONDS = 4;

    /**
     * @param data null for a link that is not followed
     * @param group the channel's own group, if it has one
     */
    private record Channel(
            String path, @Nullable Dataset data, @Nullable Group group) {}

    /** A sample is {@code scale} times the stored number plus {@code add}, unless that is {@code missing}. */
    private record Coding(Description description, double offsetS, double scale, double add, double missing) {}

    private final Limits limits;
    private final List<Channel> channels = new ArrayList<>();
    private final List<Group> folders = new ArrayList<>();
    private final Map<Integer, Coding> codings = new HashMap<>();
    private final String tail;
    private final @Nullable Instant start;
    private int nodes;
    private long unpacked;

    Hdf5Source(HdfFile file, Limits limits) throws UnreadableException {
        this.limits = limits;
        Hdf5Attributes attributes = Hdf5Storage.guarded(() -> {
            List<SoftLink> links = new ArrayList<>();
            list(file, 0, new HashSet<>(), links);
            links.forEach(this::addAlias);
            return new Hdf5Attributes(folders);
        });
        tail = Hdf5Storage.guarded(() -> attributes.text("tail", "tailmark", "tailnumber", "registration"))
                .replaceFirst("^(\\d+)\\.0$", "$1");
        start = Hdf5Storage.guarded(() -> start(attributes)).orElse(null);
    }

    @Override
    public String layout() {
        return channels.stream().anyMatch(channel -> channel.group() != null) ? "POLARIS HDF5" : "HDF5";
    }

    @Override
    public List<String> names() {
        return channels.stream().map(Channel::path).toList();
    }

    @Override
    public @Nullable String tail() {
        return tail.isEmpty() ? null : tail;
    }

    @Override
    public @Nullable Instant start() {
        return start;
    }

    @Override
    public Description describe(int index) throws UnreadableException {
        Coding coding = Hdf5Storage.guarded(() -> coding(channels.get(index)));
        codings.put(index, coding);
        return coding.description();
    }

    @Override
    public void read(List<Tap> taps, Timing timing, List<String> notes) throws UnreadableException {
        for (Tap tap : taps) {
            Channel channel = channels.get(tap.channel());
            Coding coding = Objects.requireNonNull(codings.get(tap.channel()));
            Hdf5Array data = array(channel.path(), Objects.requireNonNull(channel.data()));
            Numbers values = data.numbers();
            BitSet invalid = data.unwritten();
            applyMasks(channel, values.count(), invalid);
            send(values, invalid, coding, tap.sink());
        }
    }

    private static void send(Numbers values, BitSet invalid, Coding coding, Sink sink) {
        double rate = coding.description().rateHz();
        int count = values.count();
        int nextInvalid = invalid.nextSetBit(0);
        for (int i = 0; i < count; i++) {
            double value = values.get(i);
            if (i == nextInvalid) {
                nextInvalid = invalid.nextSetBit(i + 1);
                value = Double.NaN;
            }
            sink.accept(
                    coding.offsetS() + i / rate,
                    value == coding.missing() ? Double.NaN : value * coding.scale() + coding.add());
        }
    }

    private static Optional<Instant> start(Hdf5Attributes attributes) {
        for (String key : List.of("starttime", "starttimestamp", "timestamp")) {
            Optional<Instant> start = Dates.instant(attributes.text(key))
                    .or(() -> Optional.ofNullable(RowClock.epoch(attributes.number(Double.NaN, key))));
            if (start.isPresent()) {
                return start;
            }
        }
        return Optional.empty();
    }

    private void list(Group group, int depth, Set<Long> seen, List<SoftLink> links) throws UnreadableException {
        if (depth > limits.maxNesting()) {
            throw UnreadableException.overLimit(
                    "The file's groups are " + depth + " deep or more", "max-nesting", limits.maxNesting());
        }
        // Hard links can lead back to a group that has been listed.
        if (!seen.add(group.getAddress())) {
            return;
        }
        Map<String, Node> children = new TreeMap<>(group.getChildren());
        if (depth > 0 && children.size() <= Byte.SIZE && child(group, "data") != null) {
            channels.add(new Channel(path(group), child(group, "data"), group));
            return;
        }
        folders.add(group);
        nodes += children.size();
        limits.checkChannels(nodes);
        for (Node node : children.values()) {
            if (node instanceof SoftLink link) {
                links.add(link);
            } else if (node.isLink()) {
                channels.add(new Channel(path(node), null, null));
            } else if (node instanceof Group inner) {
                list(inner, depth + 1, seen, links);
            } else if (node instanceof Dataset dataset) {
                channels.add(new Channel(path(node), dataset, null));
            }
        }
    }

    /** A soft link is another name for a channel that has been listed. jhdf is never asked to follow one. */
    private void addAlias(SoftLink link) {
        String target = link.getTargetPath();
        String wanted = (target.startsWith("/") ? target : link.getParent().getPath() + target).substring(1);
        if (!wanted.endsWith("/" + link.getName())) {
            channels.stream()
                    .filter(channel -> channel.path().equals(wanted))
                    .findFirst()
                    .ifPresent(channel -> channels.add(new Channel(path(link), channel.data(), channel.group())));
        }
    }

    private static String path(Node node) {
        String path = node.getPath();
        return path.substring(1, path.length() - (path.length() > 1 && path.endsWith("/") ? 1 : 0));
    }

    private static @Nullable Dataset child(@Nullable Group group, String name) {
        if (group != null) {
            for (Node node : group) {
                if (node instanceof Dataset dataset && node.getName().equalsIgnoreCase(name)) {
                    return dataset;
                }
            }
        }
        return null;
    }

    private Coding coding(Channel channel) throws UnreadableException {
        Dataset data = channel.data();
        if (data == null) {
            return unusable("is an external link, and other files are never read. Export one self-contained file");
        }
        Hdf5Attributes attributes =
                new Hdf5Attributes(channel.group() == null ? List.of(data) : List.of(channel.group(), data));
        double rate = attributes.number(Double.NaN, "frequency", "rate", "samplerate", "samplingrate");
        double offset = attributes.number(0, "offset", "supfoffset");
        double scale = attributes.number(1, "scalefactor");
        double add = attributes.number(0, "addoffset");
        long[] sides = Arrays.stream(data.getDimensionsAsLong())
                .filter(side -> side != 1)
                .toArray();
        for (Dataset part :
                Stream.concat(Stream.of(data), masks(channel).stream()).toList()) {
            if (!Hdf5Array.problem(part).isEmpty()) {
                return unusable(Hdf5Array.problem(part));
            }
        }
        if (attributes.flag("invalid")) {
            return unusable("is marked invalid in the file");
        }
        if (!(rate > 0 && Double.isFinite(rate))) {
            return unusable("has no attribute 'frequency' with its samples per second");
        }
        if (!Double.isFinite(offset + scale + add)) {
            return unusable("has an attribute 'offset', 'scale_factor' or 'add_offset' that is not a number");
        }
        if (sides.length > 2 || (sides.length == 2 && sides[1] != rate && sides[1] != FRAME_SECONDS * rate)) {
            return unusable("has the shape " + Arrays.toString(sides)
                    + ", which is neither a vector nor a row for each second");
        }
        limits.checkSamples(channel.path(), Hdf5Array.count(sides));
        limits.checkDuration(channel.path(), Math.abs(offset) + Hdf5Array.count(sides) / rate);
        Description description = new Description(attributes.text("units", "unit"), rate, "");
        return new Coding(description, offset, scale, add, attributes.number(Double.NaN, "fillvalue", "missingvalue"));
    }

    private static Coding unusable(String problem) {
        return new Coding(Description.unusable(problem), 0, 1, 0, Double.NaN);
    }

    private static List<Dataset> masks(Channel channel) {
        return Stream.of("mask", "submasks")
                .map(name -> child(channel.group(), name))
                .filter(Objects::nonNull)
                .toList();
    }

    private void applyMasks(Channel channel, int count, BitSet invalid) throws UnreadableException {
        for (Dataset mask : Hdf5Storage.guarded(() -> masks(channel))) {
            Numbers flags = array("the mask of " + channel.path(), mask).numbers();
            if (flags.count() == 1 && flags.get(0) != 0) {
                // NumPy keeps a single flag when it holds for all.
                invalid.set(0, count);
            } else if (flags.count() > 1 && count > 0) {
                if (flags.count() % count != 0) {
                    throw UnreadableException.damaged("the mask of " + channel.path() + " is not as long as its data");
                }
                int columns = flags.count() / count;
                for (int i = 0; i < count * columns; i++) {
                    if (flags.get(i) != 0) {
                        invalid.set(i / columns);
                    }
                }
            }
        }
    }

    private Hdf5Array array(String name, Dataset dataset) throws UnreadableException {
        Hdf5Array array = Hdf5Storage.guarded(() -> Hdf5Array.read(name, dataset, limits));
        unpacked += array.numbers().bytes().limit();
        limits.checkUnpacked(unpacked);
        return array;
    }
}
