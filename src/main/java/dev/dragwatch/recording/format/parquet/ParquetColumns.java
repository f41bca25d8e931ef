package dev.dragwatch.recording.format.parquet;

import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.file.RecordingFile;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.format.BinaryNumbers;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/** Reads a Parquet file's columns, one at a time and only when asked. */
final class ParquetColumns {
    /** 1 January 1970, as the timestamps of 96 bits count days. */
    private static final long JULIAN_EPOCH = 2_440_588;

    /** Takes each cell that is not null: as text, or else as a number. A time is in seconds. */
    interface CellSink {
        void take(int row, double number, @Nullable String text);
    }

    private interface Call<T> {
        T run() throws IOException;
    }

    private final Limits limits;
    private final ParquetFileReader reader;
    private final MessageType schema;
    private long unpacked;

    ParquetColumns(RecordingFile file, Limits limits) throws IOException, UnreadableException {
        this.limits = limits;
        if (file.size() < 12 || !file.startsWith(file.size() - 4, "PAR1")) {
            throw UnreadableException.truncated("it lacks the footer of a Parquet file");
        }
        if (Integer.toUnsignedLong(file.read(file.size() - 8, 4).getInt()) > ParquetCodecs.LARGEST_PAGE_BYTES) {
            throw UnreadableException.damaged("its Parquet footer is not as long as it says");
        }
        // The reader holds nothing but the file, which its owner closes.
        reader = guarded(() -> ParquetFileReader.open(
                new ParquetInput(file),
                ParquetReadOptions.builder(new PlainParquetConfiguration())
                        .withCodecFactory(new ParquetCodecs())
                        .usePageChecksumVerification(true)
                        .build()));
        schema = reader.getFileMetaData().getSchema();
        limits.checkChannels(schema.getColumns().size());
        limits.checkSamples("The table", (double) reader.getRecordCount());
        if (reader.getRowGroups().stream().anyMatch(group -> group.getRowCount() < 0)) {
            throw UnreadableException.damaged("it has a negative number of rows");
        }
    }

    List<ColumnDescriptor> all() {
        return schema.getColumns();
    }

    int rows() {
        return (int) reader.getRecordCount();
    }

    WriterNotes writerNotes() {
        return new WriterNotes(reader.getFileMetaData().getKeyValueMetaData());
    }

    /** Why a column cannot be read, or blank. */
    String problem(ColumnDescriptor column) {
        if (column.getMaxRepetitionLevel() > 0) {
            return "has several samples in each cell. Export it with a row for each sample";
        }
        return chunks(column)
                .map(ColumnChunkMetaData::getCodec)
                .filter(codec -> !ParquetCodecs.KNOWN.contains(codec))
                .map(codec -> "is packed with " + codec + ", which is not read. Export it with Snappy, gzip or zstd")
                .findFirst()
                .orElse("");
    }

    /** Whether its type says that it is a time. */
    static boolean isTime(ColumnDescriptor column) {
        return column.getPrimitiveType().getPrimitiveTypeName() == PrimitiveTypeName.INT96
                || timeUnit(column) != null
                || column.getPrimitiveType().getLogicalTypeAnnotation()
                        instanceof LogicalTypeAnnotation.IntervalLogicalTypeAnnotation;
    }

    static boolean isTimeOfDay(ColumnDescriptor column) {
        return column.getPrimitiveType().getLogicalTypeAnnotation()
                instanceof LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
    }

    void read(ColumnDescriptor column, CellSink cells) throws UnreadableException {
        for (ColumnChunkMetaData chunk : chunks(column).toList()) {
            limits.checkSamples(
                    chunk.getPath().toDotString(),
                    (double) Math.max(chunk.getTotalSize(), chunk.getTotalUncompressedSize()) / (4 * Double.BYTES));
            unpacked += Math.max(0, chunk.getTotalUncompressedSize());
            limits.checkUnpacked(unpacked);
        }
        guarded(() -> {
            reader.setRequestedSchema(List.of(column));
            int row = 0;
            for (int group = 0; group < reader.getRowGroups().size(); group++) {
                if (reader.getRowGroups().get(group).getRowCount() > 0) {
                    try (PageReadStore pages = reader.readRowGroup(group)) {
                        ColumnReader values = new ColumnReaderImpl(
                                column, pages.getPageReader(column), new PrimitiveConverter() {}, null);
                        for (long left = pages.getRowCount(); left > 0; left--, row++) {
                            if (values.getCurrentDefinitionLevel() == column.getMaxDefinitionLevel()) {
                                take(column, values, row, cells);
                            }
                            values.consume();
                        }
                    }
                }
            }
            return row;
        });
    }

    private static void take(ColumnDescriptor column, ColumnReader values, int row, CellSink cells) {
        LogicalTypeAnnotation meaning = column.getPrimitiveType().getLogicalTypeAnnotation();
        LogicalTypeAnnotation.TimeUnit time = timeUnit(column);
        double scale = time != null
                ? switch (time) {
                    case MILLIS -> 1e3;
                    case MICROS -> 1e6;
                    case NANOS -> 1e9;
                }
                : meaning instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation decimal
                        ? Math.pow(10, decimal.getScale())
                        : 1;
        if (meaning instanceof LogicalTypeAnnotation.DateLogicalTypeAnnotation) {
            cells.take(
                    row, Double.NaN, LocalDate.ofEpochDay(values.getInteger()).toString());
            return;
        }
        boolean unsigned = meaning instanceof LogicalTypeAnnotation.IntLogicalTypeAnnotation whole && !whole.isSigned();
        switch (column.getPrimitiveType().getPrimitiveTypeName()) {
            case DOUBLE -> cells.take(row, values.getDouble(), null);
            case FLOAT -> cells.take(row, values.getFloat(), null);
            case BOOLEAN -> cells.take(row, Double.NaN, String.valueOf(values.getBoolean()));
            case INT32 ->
                cells.take(
                        row,
                        (double) (unsigned ? Integer.toUnsignedLong(values.getInteger()) : values.getInteger()) / scale,
                        null);
            case INT64 -> cells.take(row, (double) values.getLong() / scale, null);
            case INT96 -> {
                ByteBuffer stamp = values.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
                cells.take(
                        row,
                        (double) stamp.getLong() / 1e9 + 86_400.0 * (double) (stamp.getInt() - JULIAN_EPOCH),
                        null);
            }
            case BINARY, FIXED_LEN_BYTE_ARRAY -> {
                byte[] bytes = values.getBinary().getBytes();
                if (meaning instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation) {
                    cells.take(row, new BigInteger(bytes).doubleValue() / scale, null);
                } else if (meaning instanceof LogicalTypeAnnotation.IntervalLogicalTypeAnnotation) {
                    // Months, days and milliseconds. No flight lasts a month.
                    ByteBuffer interval = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
                    cells.take(row, 86_400.0 * interval.getInt(4) + interval.getInt(8) / 1e3, null);
                } else if (meaning instanceof LogicalTypeAnnotation.Float16LogicalTypeAnnotation) {
                    cells.take(
                            row,
                            new BinaryNumbers(
                                            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN),
                                            BinaryNumbers.Type.FLOAT16)
                                    .get(0),
                            null);
                } else {
                    cells.take(row, Double.NaN, new String(bytes, StandardCharsets.UTF_8).strip());
                }
            }
        }
    }

    private static LogicalTypeAnnotation.@Nullable TimeUnit timeUnit(ColumnDescriptor column) {
        LogicalTypeAnnotation meaning = column.getPrimitiveType().getLogicalTypeAnnotation();
        return meaning instanceof LogicalTypeAnnotation.TimestampLogicalTypeAnnotation stamp
                ? stamp.getUnit()
                : meaning instanceof LogicalTypeAnnotation.TimeLogicalTypeAnnotation time ? time.getUnit() : null;
    }

    private Stream<ColumnChunkMetaData> chunks(ColumnDescriptor column) {
        return reader.getRowGroups().stream()
                .map(BlockMetaData::getColumns)
                .flatMap(List::stream)
                .filter(chunk -> Arrays.equals(chunk.getPath().toArray(), column.getPath()));
    }

    /** The library meets damage with any exception. */
    private static <T> T guarded(Call<T> call) throws UnreadableException {
        try {
            return call.run();
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw UnreadableException.damaged("its Parquet structure cannot be followed, or fails a checksum");
        } catch (OutOfMemoryError e) {
            // The library believes a page's count of values, and asks for that array at once.
            throw new UnreadableException(
                    "The Parquet file is damaged, or has a column that is too large for Java's heap. Fetch it again, or raise -Xmx in JAVA_OPTS.",
                    e);
        }
    }
}
