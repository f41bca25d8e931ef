package dev.dragwatch.history;

import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.phases.Measurement;
import dev.dragwatch.recording.Airtime;
import dev.dragwatch.recording.CruiseReport;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;

/** What the database knows of one flight of a file, without its result.
 *
 * @param name as the reports list it
 * @param reported null for a recording
 */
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
        @Nullable String duplicateOf,
        String name,
        @Nullable Long content,
        @Nullable Airtime airtime,
        Measurement.Origin origin,
        CruiseReport.@Nullable Moment reported) {
    /** A result without a time in the air is taken to have had its cruise, and this much more. */
    static final int CLIMB_AND_DESCENT_S = 1800;

    static final String SELECT =
            "SELECT id, file, file_bytes, file_modified, sha256, status, settings_id, tail_key, designator, started,"
                    + " arrived_in, corrected_in, reprocessed_in, duplicate_of, entry, content_key, airborne_from, airborne_to, cut_off, in_download, cruise_seconds, mean_altitude, mean_temperature, mean_heading, source, leg, mass, fuel_flow, heading FROM flight";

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
            row.getString(14),
            row.getString(2) + row.getString("entry"),
            row.getObject("content_key", Long.class),
            airtime(row),
            ResultColumns.origin(row),
            reported(row));

    private static CruiseReport.@Nullable Moment reported(ResultSet row) throws SQLException {
        Instant time = Cells.instant(row, "started");
        return time == null || row.getString("source") == null
                ? null
                : new CruiseReport.Moment(
                        time,
                        row.getString("leg"),
                        Cells.number(row, "mass"),
                        Cells.number(row, "fuel_flow"),
                        Cells.number(row, "heading"));
    }

    private static @Nullable Airtime airtime(ResultSet row) throws SQLException {
        Instant from = Cells.instant(row, "airborne_from");
        Instant to = Cells.instant(row, "airborne_to");
        Instant start = Cells.instant(row, "started");
        int cruise = row.getInt("cruise_seconds");
        double altitude = Cells.number(row, "mean_altitude");
        return from != null && to != null
                ? new Airtime(
                        from,
                        to,
                        row.getBoolean("cut_off"),
                        row.getBoolean("in_download"),
                        Double.isNaN(altitude)
                                ? null
                                : new Airtime.Flying(
                                        altitude,
                                        Cells.number(row, "mean_temperature"),
                                        Cells.number(row, "mean_heading")))
                : start == null || cruise == 0
                        ? null
                        : new Airtime(start, start.plusSeconds(cruise + CLIMB_AND_DESCENT_S), false, false, null);
    }

    /** By its content, or by its tail and its time. */
    boolean isCopyOf(KnownFile other) {
        if (reported != null || other.reported != null) {
            return tailKey.equals(other.tailKey) && (reported == null ? other.isReportOf(this) : isReportOf(other));
        }
        if (Objects.equals(content, other.content) || !tailKey.equals(other.tailKey)) {
            return Objects.equals(content, other.content);
        }
        if (airtime == null || other.airtime == null) {
            return Objects.equals(start, other.start);
        }
        return Objects.equals(start, other.start)
                ? !airtime.isOtherFlying(other.airtime)
                : airtime.isSameFlight(other.airtime);
    }

    private boolean isReportOf(KnownFile other) {
        CruiseReport.Moment own = Objects.requireNonNull(reported);
        return other.reported != null
                ? own.isSameFlight(other.reported)
                : other.airtime != null
                        && !own.time().isBefore(other.airtime.from())
                        && !own.time().isAfter(other.airtime.to());
    }

    static @Nullable Long contentKey(@Nullable String sha256) {
        return sha256 == null ? null : HexFormat.fromHexDigitsToLong(sha256, 0, 16);
    }

    /**
     * The flights of one entry of a file that are alike in all but their ids and starts. A table of cruise reports has too many to list.
     *
     * @param starts the first and the last, or none
     */
    record Alike(
            InboxFile file,
            String entry,
            @Nullable String sha256,
            boolean rejected,
            String settingsId,
            String tailKey,
            String designator,
            long firstId,
            long lastId,
            List<Instant> starts) {
        private static final String BY =
                "file, file_bytes, file_modified, entry, sha256, status, settings_id, tail_key, designator";

        /** Those that each file has, the latest first. */
        static Map<String, List<Alike>> named(Database database, Stream<String> names) {
            return database
                    .queryAny(
                            "SELECT " + BY
                                    + ", MIN(id), MAX(id), MIN(started) AS earliest, MAX(started) AS latest FROM flight WHERE file = ANY(?) AND NOT retired GROUP BY "
                                    + BY,
                            (row, number) -> new Alike(
                                    new InboxFile(row.getString(1), row.getLong(2), row.getLong(3)),
                                    row.getString(4),
                                    row.getString(5),
                                    row.getString(6).equals(FlightStatus.REJECTED.name()),
                                    row.getString(7),
                                    row.getString(8),
                                    row.getString(9),
                                    row.getLong(10),
                                    row.getLong(11),
                                    Stream.of(Cells.instant(row, "earliest"), Cells.instant(row, "latest"))
                                            .filter(Objects::nonNull)
                                            .toList()),
                            names.toArray(String[]::new))
                    .stream()
                    .sorted(Comparator.comparingLong(alike -> -alike.lastId))
                    .collect(Collectors.groupingBy(alike -> alike.file.name()));
        }

        /** As the reports list it. */
        String name() {
            return file.name() + entry;
        }

        /** Whether it came from a file or an entry of this name, or from one inside that. */
        boolean isWithin(String listed) {
            return name().equals(listed) || name().startsWith(listed + "/");
        }
    }
}
