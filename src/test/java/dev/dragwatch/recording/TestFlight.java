package dev.dragwatch.recording;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Units;
import dev.dragwatch.lab.simulation.AircraftState;
import dev.dragwatch.lab.simulation.FlightPlan;
import dev.dragwatch.lab.simulation.PseudoQar;
import dev.dragwatch.lab.simulation.SimulatedFlight;
import dev.dragwatch.lab.simulation.World;
import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.api.WritableDataset;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;

/** One simulated flight's channels, to be spoilt and saved in other ways. It cruises from about 900 s to 1,900 s. */
public final class TestFlight {
    static final int SECONDS = 2560;
    public static final String NAME = "XA-001_20260101T2335";
    private static final Map<String, Channel> CLEAN = simulate();

    record Channel(double[] values, double rateHz, String unit) {}

    /** A sample's new value from its time and its old value. */
    public interface Change {
        double at(double seconds, double value);
    }

    private final Map<String, Channel> channels = new TreeMap<>(CLEAN);

    /** Changes each channel whose name matches. */
    public TestFlight change(String names, Change change) {
        return replace(
                names,
                old -> new Channel(
                        IntStream.range(0, old.values().length)
                                .mapToDouble(i -> change.at(i / old.rateHz(), old.values()[i]))
                                .toArray(),
                        old.rateHz(),
                        old.unit()));
    }

    TestFlight replace(String names, UnaryOperator<Channel> change) {
        channels.replaceAll((name, old) -> name.matches(names) ? change.apply(old) : old);
        return this;
    }

    TestFlight label(String names, String unit) {
        return replace(names, old -> new Channel(old.values(), old.rateHz(), unit));
    }

    /** Adds a channel at 1 Hz. */
    public TestFlight with(String name, String unit, IntToDoubleFunction value) {
        return with(
                name, new Channel(IntStream.range(0, SECONDS).mapToDouble(value).toArray(), 1, unit));
    }

    Set<String> names() {
        return channels.keySet();
    }

    TestFlight freeze(String names, int from, int to) {
        return replace(names, old -> {
            double[] values = old.values().clone();
            Arrays.fill(
                    values,
                    (int) (from * old.rateHz()),
                    (int) (to * old.rateHz()),
                    values[(int) (from * old.rateHz())]);
            return new Channel(values, old.rateHz(), old.unit());
        });
    }

    TestFlight cut(String names, int from, int to) {
        return replace(
                names,
                old -> new Channel(
                        Arrays.copyOfRange(old.values(), (int) (from * old.rateHz()), (int) (to * old.rateHz())),
                        old.rateHz(),
                        old.unit()));
    }

    public TestFlight without(String names) {
        channels.keySet().removeIf(name -> name.matches(names));
        return this;
    }

    TestFlight with(String name, Channel channel) {
        channels.put(name, channel);
        return this;
    }

    Channel channel(String name) {
        return channels.get(name);
    }

    public Path hdf5(Path folder) {
        Path path = folder.resolve(NAME + ".h5");
        try (WritableHdfFile file = HdfFile.write(path)) {
            channels.forEach((name, channel) -> {
                WritableDataset dataset = file.putDataset(name, channel.values());
                dataset.putAttribute("frequency", channel.rateHz());
                dataset.putAttribute("units", channel.unit());
            });
        }
        return path;
    }

    Path mat(Path folder) throws IOException {
        MatFile file = Mat5.newMatFile();
        channels.forEach((name, channel) -> {
            Matrix data = Mat5.newMatrix(channel.values().length, 1);
            for (int i = 0; i < channel.values().length; i++) {
                data.setDouble(i, channel.values()[i]);
            }
            file.addArray(
                    name,
                    Mat5.newStruct()
                            .set("data", data)
                            .set("Rate", Mat5.newScalar(channel.rateHz()))
                            .set("Units", Mat5.newString(channel.unit())));
        });
        Path path = folder.resolve(NAME + ".mat");
        Mat5.writeToFile(file, path.toFile());
        return path;
    }

    /** A header and the rows, with blanks between the samples of a slower channel. */
    public List<String> csv(int rowsPerSecond) {
        List<String> lines = new ArrayList<>(List.of("time," + String.join(",", channels.keySet())));
        for (int row = 0; row < channels.get("ALT_STD").values().length * rowsPerSecond; row++) {
            double time = (double) row / rowsPerSecond;
            StringBuilder line = new StringBuilder().append(time);
            for (Channel channel : channels.values()) {
                double index = time * channel.rateHz();
                line.append(',')
                        .append(index == (int) index ? String.valueOf((float) channel.values()[(int) index]) : "");
            }
            lines.add(line.toString());
        }
        return lines;
    }

    List<String> units() {
        return Stream.concat(Stream.of("s"), channels.values().stream().map(Channel::unit))
                .toList();
    }

    private static Map<String, Channel> simulate() {
        AircraftType type = Readings.FLEET.find("XA-001").orElseThrow().type();
        SplittableRandom random = new SplittableRandom(3);
        FlightPlan plan = new FlightPlan(SECONDS, 75_000, 33_000 * Units.FOOT, 0.77, 5, true, null);
        SimulatedFlight flight = new SimulatedFlight(
                type, plan, AircraftState.clean(type.engines(), AircraftState.Misreadings.NONE), second -> 1, random);
        Map<String, Channel> channels = new TreeMap<>();
        try {
            Path path = Files.createTempFile("dragwatch", ".h5");
            PseudoQar.write(flight, World.INDEPENDENT, "XA-001", Instant.EPOCH, path, random);
            try (HdfFile file = HdfFile.fromBytes(Files.readAllBytes(path))) {
                for (Node node : file) {
                    float[] samples = (float[]) ((Dataset) node).getData();
                    channels.put(
                            node.getName(),
                            new Channel(
                                    IntStream.range(0, samples.length)
                                            .mapToDouble(i -> samples[i])
                                            .toArray(),
                                    (Double) node.getAttribute("frequency").getData(),
                                    (String) node.getAttribute("units").getData()));
                }
            } finally {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return channels;
    }

    /** A channel's sample at a second. */
    public double at(String name, int second) {
        return channels.get(name).values()[(int) (second * channels.get(name).rateHz())];
    }
}
