package dev.dragwatch.recording.format.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.EnumSet;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Unpacks pages in plain Java, and within a bound. The library's own codecs are Hadoop's. */
final class ParquetCodecs implements CompressionCodecFactory {
    static final Set<CompressionCodecName> KNOWN = EnumSet.of(
            CompressionCodecName.UNCOMPRESSED,
            CompressionCodecName.SNAPPY,
            CompressionCodecName.GZIP,
            CompressionCodecName.ZSTD,
            CompressionCodecName.LZ4,
            CompressionCodecName.LZ4_RAW);

    /** Writers keep pages to a megabyte or so, and some put a whole column in one. */
    static final int LARGEST_PAGE_BYTES = 64 << 20;

    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
        return new BytesInputDecompressor() {
            @Override
            public BytesInput decompress(BytesInput packed, int size) throws IOException {
                return BytesInput.from(unpack(codec, packed.toInputStream().readAllBytes(), size));
            }

            @Override
            public void decompress(ByteBuffer packed, int packedSize, ByteBuffer into, int size) throws IOException {
                byte[] bytes = new byte[packedSize];
                packed.get(bytes);
                into.put(unpack(codec, bytes, size));
            }

            @Override
            public void release() {
                // It holds nothing.
            }
        };
    }

    private static byte[] unpack(CompressionCodecName codec, byte[] packed, int size) throws IOException {
        if (size > LARGEST_PAGE_BYTES) {
            throw new IOException("A page is too large");
        }
        byte[] bytes = new byte[size];
        int length = switch (codec) {
            case GZIP -> {
                try (InputStream stream = new GZIPInputStream(new ByteArrayInputStream(packed))) {
                    // Reading on to the end verifies the checksum.
                    yield stream.readNBytes(bytes, 0, size) + stream.readNBytes(1).length;
                }
            }
            case SNAPPY -> unpack(new SnappyDecompressor(), packed, bytes);
            case ZSTD -> unpack(new ZstdDecompressor(), packed, bytes);
            case LZ4 -> unpackOldLz4(packed, bytes);
            case LZ4_RAW -> unpack(new Lz4Decompressor(), packed, bytes);
            default -> {
                bytes = packed;
                yield packed.length;
            }
        };
        if (length != size) {
            throw new IOException("A page is not as long as it says");
        }
        return bytes;
    }

    /** Under this name Hadoop puts two lengths before each block, and fastparquet writes one bare block. */
    private static int unpackOldLz4(byte[] packed, byte[] into) {
        ByteBuffer blocks = ByteBuffer.wrap(packed);
        int end = 0;
        long total = 0;
        while (end + Long.BYTES <= packed.length
                && blocks.getInt(end + 4) > 0
                && blocks.getInt(end + 4) <= packed.length - end - Long.BYTES) {
            total += blocks.getInt(end);
            end += Long.BYTES + blocks.getInt(end + 4);
        }
        if (end != packed.length || total != into.length) {
            return unpack(new Lz4Decompressor(), packed, into);
        }
        int length = 0;
        for (int at = 0; at < end; at += Long.BYTES + blocks.getInt(at + 4)) {
            length += new Lz4Decompressor()
                    .decompress(packed, at + Long.BYTES, blocks.getInt(at + 4), into, length, into.length - length);
        }
        return length;
    }

    private static int unpack(Decompressor decompressor, byte[] packed, byte[] into) {
        return into.length == 0 ? 0 : decompressor.decompress(packed, 0, packed.length, into, 0, into.length);
    }

    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName codec) {
        throw new UnsupportedOperationException("Only a writer asks for one");
    }

    @Override
    public void release() {
        // It holds nothing.
    }
}
