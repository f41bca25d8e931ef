package dev.dragwatch.history.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.history.FlightHistory;
import dev.dragwatch.history.audit.FactorAudit;
import dev.dragwatch.input.ConfigurationException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class DatabaseTest {
    private static final List<String> FIRST_TABLES = List.of(
            "settings", "flight", "segment", "pending_file", "completed_run", "publication", "published_factor");

    @TempDir
    Path folder;

    /** The fixture holds a night of six simulated flights, a copy and a broken file, in schema 1. Never make it again. */
    @Test
    void aHistoryOfTheFirstSchemaKeepsEveryRow() throws IOException {
        try (InputStream stored = new GZIPInputStream(getClass().getResourceAsStream("schema-1.mv.db.gz"))) {
            Files.copy(stored, Store.h2File(folder));
        }
        JdbcTemplate old =
                new JdbcTemplate(new DriverManagerDataSource(Store.h2Url(Store.h2File(folder)), Store.H2_USER, ""));
        assertThat(old.queryForObject("SELECT MAX(\"version\") FROM \"flyway_schema_history\"", String.class))
                .isEqualTo("1");
        Map<String, List<Map<String, Object>>> before = new HashMap<>();
        FIRST_TABLES.forEach(table -> before.put(table, old.queryForList("SELECT * FROM " + table)));

        try (Database database = open()) {
            assertThat(Store.isCurrent(database.dataSource())).isTrue();
            before.forEach((table, rows) -> {
                List<Map<String, Object>> now = database.jdbc().queryForList("SELECT * FROM " + table);
                assertThat(now).hasSameSizeAs(rows);
                rows.forEach(row ->
                        assertThat(now).anySatisfy(kept -> assertThat(kept).containsAllEntriesOf(row)));
            });
            assertThat(new FlightHistory(database).readOn(LocalDate.of(2026, 4, 1)))
                    .extracting(flight -> flight.result().status())
                    .hasSize(8)
                    .containsOnlyOnce(FlightStatus.DUPLICATE, FlightStatus.REJECTED)
                    .filteredOn(FlightStatus.ACCEPTED::equals)
                    .hasSize(6);
            assertThat(new FactorAudit(database).ofTail(List.of("XA001"))).hasSize(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"h2", "postgresql"})
    void theLatestVersionIsThatOfTheLastMigration(String vendor) {
        assertThat(Stream.of("common", vendor).flatMap(name -> Stream.of(new File("db", name).list())))
                .map(name -> Integer.valueOf(name.substring(1, name.indexOf("__"))))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.rangeClosed(1, Store.SCHEMA).boxed().toList());
    }

    @Test
    void resultsOfTheFirstReleaseRegainTheirNominalMass() {
        NominalMasses.assertRecovered(
                new DriverManagerDataSource(Store.h2Url(Store.h2File(folder)), Store.H2_USER, ""), "h2");
    }

    @Test
    void aNewerSchemaIsRefusedAndTheLockReleased() throws IOException {
        try (Database database = open()) {
            database.jdbc().update("UPDATE \"flyway_schema_history\" SET \"version\" = '999' WHERE \"version\" = '2'");
        }
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(this::open)
                    .isInstanceOf(ConfigurationException.class)
                    .hasMessageContaining("newer DragWatch");
        }
    }

    @Test
    void deadSpaceIsGivenBack() throws IOException {
        // As on every night but the first, the file is there already.
        open().close();
        try (Database database = open()) {
            database.jdbc().update("INSERT INTO settings (id, content) VALUES ('a', '')");
            for (int i = 0; i < 20; i++) {
                database.jdbc()
                        .update(
                                "UPDATE settings SET content = ?",
                                String.valueOf((char) ('a' + i)).repeat(1 << 20));
            }
            assertThat(Files.size(Store.h2File(folder))).isGreaterThan(20L << 20);
            assertThat(database.isSparse()).isTrue();
            database.compact();
            assertThat(database.isSparse()).isFalse();
            assertThat(database.jdbc().queryForObject("SELECT content FROM settings", String.class))
                    .isEqualTo("t".repeat(1 << 20));
            assertThat(Files.size(Store.h2File(folder))).isLessThan(2L << 20);
        }
    }

    private Database open() throws IOException {
        return Database.open(Store.lockH2(folder));
    }
}
