package dev.dragwatch.recording.format.hdf5;

import dev.dragwatch.input.Names;
import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.format.BinaryNumbers;
import dev.dragwatch.recording.format.hdf5.Hdf5Listing.ChannelNode;
import io.jhdf.object.datatype.CompoundDataType.CompoundDataMember;
import io.jhdf.object.datatype.DataType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gets a listed channel's attributes and elements, within the limits. Its callers guard against damage. */
final class Hdf5Reader {
    private final Hdf5Storage storage;
    private final Limits limits;
    private long unpacked;
    private final Map<Long, Hdf5Array> arrays = new HashMap<>();

    // The last table, which is read once for all its columns.
    private long tableAddress = Hdf5Storage.NOWHERE;
    private Hdf5Array.@Nullable Elements table;

    Hdf5Reader(Hdf5Storage storage, Limits limits) {
        this.storage = storage;
        this.limits = limits;
    }

    /** Why it cannot be read, or blank. */
    String problem(ChannelNode channel) {
        if (channel.data() == Hdf5Storage.NOWHERE || channel.masks().contains(Hdf5Storage.NOWHERE)) {
            return (channel.data() == Hdf5Storage.NOWHERE ? "is" : "has a mask that is")
                    + " a broken or an external link, and other files are never read. Export one self-contained file";
        }
        CompoundDataMember column = channel.column();
        if (!Hdf5Values.isReadable(type(channel))
                || (column != null
                        && column.getDimensionSize() != null
                        && column.getDimensionSize().length > 0
                        && column.getDimensionSize()[0] > 1)) {
            return "does not hold plain numbers or text: it may be an array of structs, of cells or of arrays. Export it as a vector of numbers";
        }
        for (long mask : channel.masks()) {
            Hdf5Array flags = array(mask);
            if (!flags.problem().isEmpty() || !Hdf5Values.isReadable(flags.type()) || Hdf5Values.isText(flags.type())) {
                return flags.problem().isEmpty()
                        ? "has a mask that is not of numbers. Export it as flags"
                        : flags.problem();
            }
        }
        return array(channel.data()).problem();
    }

    DataType type(ChannelNode channel) {
        CompoundDataMember column = channel.column();
        return column == null ? array(channel.data()).type() : column.getDataType();
    }

    /** Without the sides of one. */
    long[] shape(ChannelNode channel) {
        return Arrays.stream(array(channel.data()).shape())
                .filter(side -> side != 1)
                .toArray();
    }

    Hdf5Attributes attributes(ChannelNode channel) {
        return new Hdf5Attributes(
                channel.grouped()
                        ? List.of(node(channel.group()), node(channel.data()))
                        : List.of(node(channel.data())),
                channel.fields());
    }

    /** A table has a list of its columns' units, or an attribute for each. */
    String unit(ChannelNode channel, Hdf5Attributes attributes) throws UnreadableException {
        CompoundDataMember column = channel.column();
        if (column == null) {
            return attributes.text("units", "unit");
        }
        List<String> names = Hdf5Array.columns(node(channel.data())).stream()
                .map(CompoundDataMember::getName)
                .toList();
        List<String> units = attributes.texts("units");
        int index = names.indexOf(column.getName());
        String key = Names.key(column.getName());
        return units.size() == names.size()
                ? units.get(index)
                : attributes.text(key + "units", key + "unit", "field" + index + "units");
    }

    /** What its masks mark counts as unwritten. */
    Hdf5Array.Elements elements(ChannelNode channel) throws UnreadableException {
        CompoundDataMember column = channel.column();
        if (column != null) {
            if (table == null || tableAddress != channel.data()) {
                table = elements(channel.path(), channel.data());
                tableAddress = channel.data();
            }
            return table.column(column);
        }
        Hdf5Array.Elements data = elements(channel.path(), channel.data());
        int count = data.values().count();
        for (long mask : channel.masks()) {
            BinaryNumbers flags =
                    elements("the mask of " + channel.path(), mask).values().numbers();
            if (flags.count() == 1 && flags.get(0) != 0) {
                // NumPy keeps a single flag when it holds for all.
                data.unwritten().set(0, count);
            } else if (flags.count() > 1 && count > 0) {
                if (flags.count() % count != 0) {
                    throw UnreadableException.damaged("the mask of " + channel.path() + " is not as long as its data");
                }
                int columns = flags.count() / count;
                for (int i = 0; i < count * columns; i++) {
                    if (flags.get(i) != 0) {
                        data.unwritten().set(i / columns);
                    }
                }
            }
        }
        return data;
    }

    Hdf5Node node(long address) {
        return new Hdf5Node(storage, address);
    }

    private Hdf5Array.Elements elements(String name, long address) throws UnreadableException {
        Hdf5Array.Elements elements = array(address).read(name, limits);
        unpacked += elements.values().bytes().limit();
        limits.checkUnpacked(unpacked);
        return elements;
    }

    private Hdf5Array array(long address) {
        return arrays.computeIfAbsent(address, unused -> new Hdf5Array(node(address)));
    }
}
