package dev.dragwatch.history.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.springframework.jdbc.core.JdbcTemplate;

/** Results as release 1.0.0 stored them, which kept a nominal zero-fuel mass only in the text of their settings. */
public final class NominalMasses {
    private static final String NOMINAL = "Gross mass is the fuel on board plus the zero-fuel mass in fleet.csv.";

    private NominalMasses() {}

    /** Fills an empty database at that release's schema, and migrates it. */
    public static void assertRecovered(DataSource source, String vendor) {
        FluentConfiguration flyway = Flyway.configure()
                .dataSource(source)
                .locations("classpath:dragwatch/db/common", "classpath:dragwatch/db/" + vendor);
        flyway.target("4").load().migrate();
        JdbcTemplate jdbc = new JdbcTemplate(source);
        jdbc.update("INSERT INTO settings (id, content) VALUES ('s', ?)", """
                DragWatch 1.0.0
                tail A1: RJ1H zero-fuel-mass-kg=31000.0 recorder=null
                tail A12: B744 zero-fuel-mass-kg=214350.5 recorder=null
                tail B1: E135 zero-fuel-mass-kg=9500.25 recorder=null
                tail C1: A321 zero-fuel-mass-kg=null recorder=null
                """);
        List<String> tails = List.of("A1", "A12", "B1", "C1");
        for (String tail : tails) {
            jdbc.update("""
                    INSERT INTO flight (id, file, file_bytes, file_modified, retired, arrived_in, corrected_in, reprocessed_in,
                        read_on, version, settings_id, tail, tail_key, designator, status, reason, notes, lost_seconds)
                    VALUES (?, ?, 1, 1, FALSE, 1, 0, 0, DATE '2026-04-01', '1.0.0', 's', ?, ?, 'TYPE', 'ACCEPTED', '', ?, '')
                    """, tails.indexOf(tail), tail, tail, tail, tail.equals("C1") ? "" : NOMINAL);
        }

        flyway.target("latest").load().migrate();

        assertThat(jdbc.queryForList("SELECT nominal_zero_fuel_mass FROM flight ORDER BY id", Double.class))
                .containsExactly(31_000.0, 214_350.0, 9500.2, null);
    }
}
