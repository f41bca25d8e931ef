package dev.dragwatch.home;

import dev.dragwatch.history.store.Database;
import dev.dragwatch.history.store.HistoryCopy;
import dev.dragwatch.history.store.Store;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.report.AtomicFile;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A home's settings and history as one zip file. The history is an H2 file whichever store it came from. */
public final class Backup {
    private static final String HISTORY = "db/dragwatch.mv.db";

    private Backup() {}

    public static void write(Home home, Path archive) throws IOException {
        Path scratch = home.databaseFolder().resolve("backup-in-progress");
        try (Database database = home.openDatabase()) {
            delete(scratch);
            try {
                try (Database copy = Database.open(Store.lockH2(scratch))) {
                    HistoryCopy.copy(database, copy);
                }
                AtomicFile.write(archive, out -> pack(home.root(), Store.h2File(scratch), out));
            } finally {
                delete(scratch);
            }
        }
    }

    private static void pack(Path root, Path history, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        try (Stream<Path> files = Files.walk(root.resolve(Home.CONFIG), FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                zip.putNextEntry(new ZipEntry(root.relativize(file).toString().replace(File.separatorChar, '/')));
                Files.copy(file, zip);
            }
        }
        if (Files.exists(root.resolve(Home.SIMULATED))) {
            zip.putNextEntry(new ZipEntry(Home.SIMULATED));
        }
        zip.putNextEntry(new ZipEntry(HISTORY));
        Files.copy(history, zip);
        zip.finish();
    }

    /** Unpacks into a folder that holds no history. It gives the folder in which it has set any settings and tables aside. */
    public static Optional<Path> restore(Path archive, Path folder) throws IOException {
        Path root = folder.toAbsolutePath().normalize();
        Path scratch = root.resolve("restore-in-progress");
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            unpack(zip, scratch);
            Path history =
                    Store.h2File(root.resolve(Home.settings(scratch).folders().database()));
            if (Files.exists(history)) {
                throw new ConfigurationException(
                        history
                                + " exists, and a restore never overwrites a history. Move it away, or restore into a new folder.");
            }
            // Settings edited since the backup are set aside, not lost.
            Path config = root.resolve(Home.CONFIG);
            Path aside = null;
            for (int n = 1; Files.exists(config); n++) {
                aside = root.resolve(Home.CONFIG + ".before-restore-" + n);
                if (!Files.exists(aside)) {
                    Files.move(config, aside);
                }
            }
            Files.move(scratch.resolve(Home.CONFIG), config);
            HomeTemplate.fill(root);
            if (Files.exists(scratch.resolve(Home.SIMULATED)) && Files.notExists(root.resolve(Home.SIMULATED))) {
                Files.createFile(root.resolve(Home.SIMULATED));
            }
            Files.move(scratch.resolve(HISTORY), history);
            return Optional.ofNullable(aside);
        } catch (ZipException | NoSuchFileException e) {
            throw new ConfigurationException(
                    archive + " is not a whole DragWatch backup (" + e.getMessage()
                            + "). Use a file that 'dragwatch backup' wrote.",
                    e);
        } finally {
            delete(scratch);
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    private static void unpack(ZipFile zip, Path scratch) throws IOException {
        if (zip.getEntry(HISTORY) == null) {
            throw new ZipException("it holds no history");
        }
        delete(scratch);
        for (ZipEntry entry : zip.stream().filter(each -> !each.isDirectory()).toList()) {
            Path target = scratch.resolve(entry.getName()).normalize();
            if (!target.startsWith(scratch)) {
                throw new ZipException("an entry points outside the home");
            }
            Files.createDirectories(target.getParent());
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                Files.copy(in, target);
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("a checksum is wrong");
                }
            }
        }
    }
}
