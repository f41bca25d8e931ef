package dev.dragwatch.history.store;

import dev.dragwatch.input.ConfigurationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Brings a database to this version's schema. */
final class Migrations {
    /** The number of the last migration in db/. A test holds them equal. */
    static final int LATEST = 4;

    private Migrations() {}

    /** Asked first, because starting Flyway takes a second that an ordinary night need not spend. */
    static boolean isCurrent(DataSource source) {
        int version;
        try {
            version = JdbcClient.create(source)
                    .sql(
                            "SELECT COALESCE(MAX(CAST(\"version\" AS INTEGER)), 0) FROM \"flyway_schema_history\" WHERE \"success\"")
                    .query(Integer.class)
                    .single();
        } catch (BadSqlGrammarException noHistoryYet) {
            return false;
        }
        if (version > LATEST) {
            throw new ConfigurationException("The database was written by a newer DragWatch (schema " + version
                    + "; this one knows " + LATEST + "). Run that version, or restore a backup.");
        }
        return version == LATEST;
    }

    static void migrate(DataSource source, String vendor, int target) {
        Flyway.configure()
                .dataSource(source)
                .locations("classpath:dragwatch/db/common", "classpath:dragwatch/db/" + vendor)
                .target(String.valueOf(target))
                .load()
                .migrate();
    }

    /** H2 cannot roll back a change of schema, so a copy is migrated and then takes the file's place. */
    static void migrateFile(Path file) throws IOException {
        Path draft = file.resolveSibling("migrating" + Database.H2_SUFFIX);
        Files.deleteIfExists(draft);
        if (Files.exists(file)) {
            Files.copy(file, draft);
        }
        try (Connection connection = DriverManager.getConnection(Database.h2Url(draft), Database.H2_USER, "")) {
            migrate(new SingleConnectionDataSource(connection, true), "h2", LATEST);
        } catch (SQLException e) {
            throw new IOException(draft + " cannot be written", e);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
