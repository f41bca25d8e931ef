package dev.dragwatch.lab.benchmark;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The limit for the job: jhdf reads and decodes a folder's channels on every core, and nothing is done with them. */
final class ReadOnlyPass {
    private ReadOnlyPass() {}

    /** Prints the seconds taken, and the samples read. */
    public static void main(String[] arguments) throws IOException {
        long started = System.nanoTime();
        List<Path> files;
        try (Stream<Path> all = Files.walk(Path.of(arguments[0]))) {
            files = all.filter(Files::isRegularFile).toList();
        }
        long samples = files.parallelStream().mapToLong(ReadOnlyPass::read).sum();
        System.out.println((System.nanoTime() - started) / 1e9 + " " + samples);
    }

    private static long read(Path path) {
        long samples = 0;
        try (HdfFile file = new HdfFile(path)) {
            for (Node node : file) {
                samples += ((float[]) ((Dataset) node).getDataFlat()).length;
            }
        }
        return samples;
    }
}
