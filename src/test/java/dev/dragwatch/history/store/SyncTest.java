package dev.dragwatch.history.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class SyncTest {

    @TempDir
    Path folder;

    /** A copy of the open file is what a kill leaves. Rows of many sizes come and go, as checkpoints do, so that H2 reuses its space. */
    @Test
    void whatIsSyncedOutlastsAKill() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        try (Database database = Database.open(Store.lockH2(folder.resolve("db")))) {
            // Space is otherwise reused only after 45 seconds.
            database.update("SET RETENTION_TIME 0");
            database.update("CREATE TABLE night (number INTEGER PRIMARY KEY, filler VARBINARY)");
            for (int night = 1; night <= 60; night++) {
                database.update("DELETE FROM night WHERE number = ?", random.nextInt(night));
                database.update("INSERT INTO night VALUES (?, ?)", night, new byte[1 << random.nextInt(18)]);

                database.sync();

                Files.copy(
                        Store.h2File(folder.resolve("db")), Store.h2File(folder), StandardCopyOption.REPLACE_EXISTING);
                JdbcTemplate left = new JdbcTemplate(new DriverManagerDataSource(
                        Store.h2Url(Store.h2File(folder)) + ";MAX_COMPACT_TIME=0", Store.H2_USER, ""));
                assertThat(left.queryForObject("SELECT MAX(number) FROM night", Integer.class))
                        .isEqualTo(night);
            }
        }
    }
}
