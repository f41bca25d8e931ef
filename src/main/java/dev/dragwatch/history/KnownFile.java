package dev.dragwatch.history;

import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;

/** What the database knows of a file's latest reading, without its result. */
record KnownFile(
        long id,
        InboxFile file,
        @Nullable String sha256,
        FlightStatus status,
        String settingsId,
        String tailKey,
        String designator,
        @Nullable Instant start,
        long arrivedIn,
        long correctedIn,
        long reprocessedIn,
        @Nullable String duplicateOf) {
    static final String SELECT =
            "SELECT id, file, file_bytes, file_modified, sha256, status, settings_id, tail_key, designator, started,"
                    + " arrived_in, corrected_in, reprocessed_in, duplicate_of FROM flight";

    static final RowMapper<KnownFile> MAPPER = (row, number) -> new KnownFile(
            row.getLong(1),
            new InboxFile(row.getString(2), row.getLong(3), row.getLong(4)),
            row.getString(5),
            FlightStatus.valueOf(row.getString(6)),
            row.getString(7),
            row.getString(8),
            row.getString(9),
            Cells.instant(row, "started"),
            row.getLong(11),
            row.getLong(12),
            row.getLong(13),
            row.getString(14));

    static @Nullable Long contentKey(@Nullable String sha256) {
        return sha256 == null ? null : HexFormat.fromHexDigitsToLong(sha256, 0, 16);
    }

    static Map<String, KnownFile> named(Database database, Stream<String> names) {
        Object array = names.toArray(String[]::new);
        return database
                .jdbc()
                .query(
                        SELECT + " WHERE file = ANY(?) AND NOT retired",
                        statement -> statement.setObject(1, array),
                        MAPPER)
                .stream()
                .collect(Collectors.toMap(known -> known.file().name(), known -> known));
    }
}
