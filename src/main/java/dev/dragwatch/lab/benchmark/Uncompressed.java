package dev.dragwatch.lab.benchmark;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.api.WritableNode;
import java.nio.file.Path;

/** Copies a simulated recording without its compression. */
final class Uncompressed {
    private Uncompressed() {}

    static void copy(Path source, Path target) {
        try (HdfFile from = new HdfFile(source);
                WritableHdfFile to = HdfFile.write(target)) {
            copyAttributes(from, to);
            from.getChildren()
                    .forEach((name, node) -> copyAttributes(node, to.putDataset(name, ((Dataset) node).getData())));
        }
    }

    private static void copyAttributes(Node from, WritableNode to) {
        from.getAttributes().forEach((key, attribute) -> to.putAttribute(key, attribute.getData()));
    }
}
