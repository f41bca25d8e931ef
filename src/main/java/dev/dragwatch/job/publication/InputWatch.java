package dev.dragwatch.job.publication;

import dev.dragwatch.factors.InputChange.Input;
import dev.dragwatch.factors.planning.PlanningTable;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.history.LoadSheets;
import dev.dragwatch.history.WorkList;
import dev.dragwatch.history.audit.FactorAudit;
import dev.dragwatch.history.audit.InputLog;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.home.JobSettings;
import dev.dragwatch.home.Version;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Notes the present state of all that factors are made from. */
record InputWatch(Home home, Database database, InputLog inputs) {

    /** {@code disputed} says that the live file and the audit disagree. */
    void note(LocalDate date, boolean disputed) {
        JobSettings settings = home.settings();
        if (inputs.isEmpty() && new FactorAudit(database).currentDate().isPresent()) {
            inputs.happened(Input.VERSION, "", Version.CURRENT);
        }
        inputs.see(Input.VERSION, "", Version.CURRENT);
        inputs.see(
                Input.MAPS,
                "",
                home.resultSettings()
                        .lines()
                        .filter(line -> line.startsWith("recorders/"))
                        .toList()
                        .toString());
        inputs.see(
                Input.SETTINGS,
                "",
                List.of(
                                settings.recordings(),
                                settings.cruise(),
                                settings.estimator(),
                                settings.detection(),
                                settings.factors().smoothing(),
                                settings.factors().defaultPct())
                        .toString());
        inputs.see(Input.LOAD_SHEETS, "", new LoadSheets(database).fingerprint());
        new WorkList(database)
                .readAgain()
                .forEach((designator, id) -> inputs.happened(Input.FLIGHTS_READ_AGAIN, designator, id.toString()));
        if (disputed) {
            inputs.happened(Input.DATABASE, "", date.toString());
        }
        home.fleet().subfleets().stream()
                .collect(Collectors.groupingBy(Subfleet::designator, TreeMap::new, Collectors.toList()))
                .forEach(this::noteType);
        Map<String, List<MaintenanceEvent>> engines = home.events().stream()
                .filter(event -> !event.serial().isEmpty())
                .collect(Collectors.groupingBy(MaintenanceEvent::tail));
        Map<String, List<KnownItem>> items = home.items().stream().collect(Collectors.groupingBy(KnownItem::tail));
        for (Aircraft aircraft : home.fleet().aircraft()) {
            inputs.see(
                    Input.AIRCRAFT,
                    aircraft.key(),
                    aircraft.type() + " " + aircraft.zeroFuelMassKg() + " " + aircraft.recorder());
            inputs.see(Input.ENGINES, aircraft.key(), String.valueOf(engines.get(aircraft.tail())));
            inputs.see(Input.KNOWN_ITEMS, aircraft.key(), String.valueOf(items.get(aircraft.tail())));
        }
    }

    private void noteType(String designator, List<Subfleet> subfleets) {
        Function<Function<Subfleet, @Nullable Object>, String> distinct = value -> subfleets.stream()
                .map(value)
                .map(String::valueOf)
                .distinct()
                .toList()
                .toString();
        inputs.see(Input.VARIANTS, designator, distinct.apply(Subfleet::membership));
        inputs.see(Input.ANCHOR, designator, distinct.apply(home.settings().factors()::anchor));
        inputs.see(
                Input.PLANNING_TABLE,
                designator,
                distinct.apply(subfleet -> Optional.ofNullable(home.planning().get(subfleet.name()))
                        .map(PlanningTable::fingerprint)
                        .orElse("")));
    }
}
