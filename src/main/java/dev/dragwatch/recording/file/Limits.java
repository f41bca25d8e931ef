package dev.dragwatch.recording.file;

import dev.dragwatch.aero.Units;
import dev.dragwatch.input.Require;

/**
 * What one file may ask of the reader. The defaults are above a 20-hour flight with 3,000 channels.
 *
 * @param maxUnpackedMb of a gzipped file or an archive, or of the channels that are read from HDF5, MAT or Parquet
 * @param maxPackingRatio unpacked over packed size of a gzipped file or an archive, once it has given 64 MB
 * @param maxSamplesPerChannel in HDF5 and MAT, where a channel is held whole while it is read
 * @param maxNesting the depth of HDF5 groups, or of archives within archives
 * @param maxEntries of an archive, with those of the archives within it
 */
public record Limits(
        int maxFileMb,
        int maxUnpackedMb,
        int maxPackingRatio,
        int maxHours,
        int maxChannels,
        int maxSamplesPerChannel,
        int maxNesting,
        int maxEntries) {
    public static final Limits DEFAULTS = new Limits(8192, 8192, 300, 48, 10_000, 5_000_000, 16, 10_000);

    public static final long MEGABYTE = 1 << 20;
    private static final long RATIO_GRACE_BYTES = 64 * MEGABYTE;

    public Limits {
        Require.between("max-file-mb", maxFileMb, 1, 1_000_000);
        Require.between("max-unpacked-mb", maxUnpackedMb, 1, 1_000_000);
        Require.between("max-packing-ratio", maxPackingRatio, 10, 2000);
        Require.between("max-hours", maxHours, 1, 500);
        Require.between("max-channels", maxChannels, 10, 100_000);
        Require.between("max-samples-per-channel", maxSamplesPerChannel, 100, 100_000_000);
        Require.between("max-nesting", maxNesting, 2, 100);
        Require.between("max-entries", maxEntries, 1, 50_000);
    }

    public void checkChannels(long count) throws UnreadableException {
        if (count > maxChannels) {
            throw UnreadableException.overLimit(
                    "The file has " + count + " channels or more", "max-channels", maxChannels);
        }
    }

    public void checkSamples(String channel, double count) throws UnreadableException {
        if (count > maxSamplesPerChannel) {
            throw UnreadableException.overLimit(
                    channel + " has " + (long) count + " samples", "max-samples-per-channel", maxSamplesPerChannel);
        }
    }

    public void checkDuration(String what, double seconds) throws UnreadableException {
        if (seconds > maxHours * Units.HOUR) {
            throw UnreadableException.overLimit(
                    "By its times or its rate, " + what + " lasts " + (long) Math.ceil(seconds / Units.HOUR)
                            + " hours or more",
                    "max-hours",
                    maxHours);
        }
    }

    void checkUnpacked(long bytes, long packed) throws UnreadableException {
        checkUnpacked(bytes);
        if (bytes > Math.max(RATIO_GRACE_BYTES, maxPackingRatio * packed)) {
            throw UnreadableException.overLimit(
                    "The file unpacks to " + bytes / packed + " times its size or more",
                    "max-packing-ratio",
                    maxPackingRatio);
        }
    }

    public void checkUnpacked(long bytes) throws UnreadableException {
        if (bytes > maxUnpackedMb * MEGABYTE) {
            throw UnreadableException.overLimit(
                    "The file unpacks to " + bytes / MEGABYTE + " MB or more", "max-unpacked-mb", maxUnpackedMb);
        }
    }
}
