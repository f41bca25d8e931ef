package dev.dragwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.dragwatch.advice.Closure;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Register;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.MaintenanceEvent;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One replay is published, and the next is judged on other events. */
class RegisterTest {
    private static final int DAY = 60;

    @Test
    void aFindingThatALateEventExplainsIsClosedForThatAndItsIdIsNotGivenAgain() {
        Story first = new Story(5, DAY, 8, "1:one-engine:3:31");
        Fleet fleet = new Fleet(first.results.fleet().aircraft());
        Aircraft aircraft = fleet.aircraft().get(0);
        Register before = new Register(
                new Register.Occasion(Story.date(40), fleet, List.of(), List.of(), "", true), List.of(), List.of());
        assertThat(before.reconcile(aircraft, first.tail(1, 40).recommendations(), false))
                .extracting(Recommendation::id)
                .containsExactly("XA-001-engine-1");

        MaintenanceEvent change = new MaintenanceEvent(
                "XA-001",
                Story.date(30).atTime(23, 59, 59).toInstant(ZoneOffset.UTC),
                MaintenanceEvent.Kind.ENGINE_CHANGE,
                1,
                "");
        List<Recommendation> replayed = new Story(5, DAY, 8, "1:one-engine:3:31", "1:one-engine:3:50")
                .log(1, 30, change.kind(), 1)
                .tail(1, DAY)
                .recommendations();
        Register after = new Register(
                new Register.Occasion(Story.date(DAY), fleet, List.of(change), List.of(), "", true),
                before.changes(),
                before.changes());
        assertThat(replayed).extracting(Recommendation::id).containsExactly("XA-001-engine-1");
        assertThat(after.reconcile(aircraft, replayed, false))
                .extracting(Recommendation::id, Recommendation::closure)
                .containsExactly(tuple("XA-001-engine-1", Closure.EVENTS_EDITED), tuple("XA-001-engine-2", null));
    }
}
