package dev.dragwatch.job;

import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.fleet.SerialCheck;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.history.FlightHistory;
import dev.dragwatch.history.LoadSheets;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.Names;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;

/** What is said of the inputs that a night took, and that may be mistaken. */
final class NightWarnings {
    private NightWarnings() {}

    /** The first few of each kind. */
    static List<String> of(Home home, Database database, LocalDate date, List<String> ofPublication) {
        FlightHistory history = new FlightHistory(database);
        SerialCheck serials = new SerialCheck(home.fleet(), home.events());
        history.checkSerials(date, serials);
        return Stream.of(
                        FirstFew.of(home.columns().stream()
                                .flatMap(columns -> columns.warnings().stream())
                                .map(home::within)),
                        ofPublication,
                        FirstFew.of(home.fleet().subfleets().stream()
                                .map(Subfleet::designator)
                                .distinct()
                                .flatMap(type ->
                                        AircraftTypes.farFromTheBook(type, history.deviations(type, date)).stream())),
                        FirstFew.of(history.mapDoubts(date).stream()),
                        FirstFew.of(serials.warnings().stream()),
                        FirstFew.of(farAhead(home, database, date.plusYears(1))))
                .flatMap(List::stream)
                .toList();
    }

    private static Stream<String> farAhead(Home home, Database database, LocalDate limit) {
        return Stream.of(
                        home.events().stream()
                                .filter(event -> event.date().isAfter(limit))
                                .map(event -> (event.isOffWing() ? event.serial() : event.tail()) + "'s "
                                        + Names.label(event.kind()) + " among the maintenance events is dated "
                                        + event.date()),
                        home.items().stream()
                                .filter(item -> item.from().isAfter(limit))
                                .map(item -> item.tail() + "'s known item is dated " + item.from()),
                        home.decisions().stream()
                                .filter(decision -> decision.date().isAfter(limit))
                                .map(decision -> decision.tail() + "'s factor decision is dated " + decision.date()),
                        new LoadSheets(database)
                                .after(limit).stream()
                                        .map(sheet -> Home.LOAD_SHEETS + "/" + sheet.file() + ", line " + sheet.line()
                                                + ", is dated "
                                                + LocalDate.ofInstant(sheet.departure(), ZoneOffset.UTC)))
                .flatMap(rows -> rows)
                .map(row -> row + ", over a year ahead, and does nothing until then. Check the year.");
    }
}
