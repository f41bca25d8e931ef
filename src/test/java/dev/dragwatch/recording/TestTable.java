package dev.dragwatch.recording;

import dev.dragwatch.recording.mapping.RecorderMaps;
import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/** A test flight as a table of text with a row for each second, to be laid out as exports are. */
final class TestTable {
    private final List<String> names = new ArrayList<>();
    private final List<IntFunction<String>> columns = new ArrayList<>();
    private IntStream rows = IntStream.range(0, TestFlight.SECONDS);

    TestTable(TestFlight flight) {
        add("time", String::valueOf);
        for (String name : flight.names()) {
            TestFlight.Channel channel = flight.channel(name);
            add(
                    name,
                    i -> i * channel.rateHz() % 1 == 0
                            ? String.valueOf((float) channel.values()[(int) (i * channel.rateHz())])
                            : "");
        }
    }

    TestTable add(String name, IntFunction<String> cell) {
        names.add(name);
        columns.add(cell);
        return this;
    }

    IntFunction<String> remove(String name) {
        IntFunction<String> column = columns.remove(names.indexOf(name));
        names.remove(name);
        return column;
    }

    TestTable set(String name, IntFunction<String> cell) {
        remove(name);
        return add(name, cell);
    }

    /** The seconds that it has rows for, in their order. */
    TestTable rows(IntStream seconds) {
        rows = seconds;
        return this;
    }

    /** The same rows in a format that has a column of numbers for each channel. */
    Path hdf5(Path file) {
        int[] seconds = rows.toArray();
        try (WritableHdfFile hdf5 = HdfFile.write(file)) {
            for (int c = 0; c < names.size(); c++) {
                IntFunction<String> column = columns.get(c);
                hdf5.putDataset(
                        names.get(c),
                        Arrays.stream(seconds)
                                .mapToObj(column)
                                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                                .toArray());
            }
        }
        return file;
    }

    Path parquet(Path file) throws IOException {
        MessageType schema = MessageTypeParser.parseMessageType(names.stream()
                .map(name -> "optional double " + name + ";")
                .collect(Collectors.joining(" ", "message table {", "}")));
        try (ParquetWriter<Group> writer = ExampleParquetWriter.builder(new LocalOutputFile(file))
                .withConf(new PlainParquetConfiguration())
                .withType(schema)
                .build()) {
            for (int second : rows.toArray()) {
                Group row = new SimpleGroup(schema);
                for (int c = 0; c < names.size(); c++) {
                    String cell = columns.get(c).apply(second);
                    if (!cell.isEmpty()) {
                        row.add(c, Double.parseDouble(cell));
                    }
                }
                writer.write(row);
            }
        }
        return file;
    }

    String text() {
        return String.join(",", names) + "\n"
                + rows.mapToObj(i -> columns.stream()
                                .map(column -> column.apply(i))
                                .collect(Collectors.joining(",", "", "\n")))
                        .collect(Collectors.joining());
    }

    /** With {@code map} as the changes to the paper's. */
    static Reading read(byte[] content, String map, Path folder) throws IOException {
        Files.writeString(folder.resolve("paper.yaml"), map.isEmpty() ? "time: [time]" : map);
        Path file = Files.write(folder.resolve(TestFlight.NAME + ".csv"), content);
        return Readings.only(new FlightReader(RecordingSettings.DEFAULTS, RecorderMaps.load(folder), Readings.FLEET)
                .read(file, TestFlight.NAME + ".csv"));
    }

    Reading read(String map, Path folder) throws IOException {
        return read(text().getBytes(StandardCharsets.UTF_8), map, folder);
    }
}
