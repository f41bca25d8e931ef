package dev.dragwatch.report;

import dev.dragwatch.advice.CostSettings;
import dev.dragwatch.advice.FindingSubject;
import dev.dragwatch.advice.Handling;
import dev.dragwatch.advice.Inspection;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Recommendation.Cause;
import dev.dragwatch.advice.Recommendation.Priority;
import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.cruise.Exclusion;
import dev.dragwatch.cruise.Segment;
import dev.dragwatch.estimation.FlightResult;
import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.estimation.Flights;
import dev.dragwatch.estimation.SegmentResult;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.estimation.measurement.Measurements;
import dev.dragwatch.estimation.measurement.Witnesses;
import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.FactorChange;
import dev.dragwatch.factors.FactorCourse;
import dev.dragwatch.factors.FleetAnchor;
import dev.dragwatch.factors.Proposal;
import dev.dragwatch.factors.phases.PhaseFactor;
import dev.dragwatch.factors.phases.TailPhases;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.history.FlightCoefficients;
import dev.dragwatch.history.StoredFlight;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TailVerdict.State;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.LearntErrors;
import dev.dragwatch.performance.estimate.WorkEffect;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.phases.Trip;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** Nights made up for the reports, so that every figure in them is known. */
final class Nights {
    private static final TailPhases PHASES = new TailPhases(
            PhaseFactor.PHASES.stream()
                    .map(phase -> new PhaseFactor(phase, 2, null, PhaseFactor.Ground.DEFAULT, false))
                    .toList(),
            OptionalDouble.empty(),
            1,
            0);
    /** The factors that moved on the verdict's date. */
    private static List<FactorChange> factorChanges(TypeVerdict type) {
        List<FactorChange> changes = new ArrayList<>();
        for (TailVerdict tail : type.tails()) {
            Factor now = tail.factor();
            Factor before = tail.course().proposals().stream()
                    .map(Proposal::factor)
                    .filter(each -> each.effective().isBefore(type.date()))
                    .reduce((older, newer) -> newer)
                    .orElse(null);
            if (before == null
                    ? now.basis() != Factor.Basis.DEFAULT_NO_FLIGHTS
                    : before.dragPct() != now.dragPct() || before.fuelFlowPct() != now.fuelFlowPct()) {
                changes.add(new FactorChange(
                        tail.tail(), tail.designator(), before == null ? null : before.parts(), now, ""));
            }
        }
        return changes;
    }

    static final LocalDate DATE = LocalDate.of(2026, 5, 15);
    static final List<String> AWKWARD =
            List.of("=1+1", "../x", "O'Brien", "東京-1", "Ærø Škoda-Żółć", "a,\"b\";c", "CON", "@SUM(A1)");

    private static final AircraftType TYPE =
            AircraftTypes.builtIn().find("A321").orElseThrow();
    private static final Coefficients COEFFICIENTS = new Coefficients(-0.11, 6.2, 0.34, 0.026, 0.046, 0.051);

    private Nights() {}

    /** XA-001 is healthy, XA-002 has an open airframe step, and XA-003 was repaired. */
    static Night small() {
        return of(
                List.of(
                        tail("XA-001", State.NORMAL, -0.47, List.of()),
                        tail(
                                "XA-002",
                                State.ALERT,
                                2.83,
                                List.of(finding("XA-002", Status.OPEN, Cause.AIRFRAME, 2.46))),
                        tail(
                                "XA-003",
                                State.NORMAL,
                                0.19,
                                List.of(finding("XA-003", Status.VERIFIED, Cause.ENGINE, 1.58)))),
                List.of(
                        flight("a.h5", "XA-001", FlightStatus.ACCEPTED, ""),
                        flight("b.h5", "XA-002", FlightStatus.FLAGGED, "No segment passed the CV gate."),
                        flight(
                                "c.h5",
                                "XA-002",
                                FlightStatus.REJECTED,
                                "The file is truncated at 100 bytes. Copy it again."),
                        flight(
                                "d.h5",
                                "XA-003",
                                FlightStatus.REJECTED,
                                "The file is truncated at 2,345 bytes. Copy it again.")));
    }

    /** Each tail has a recommendation, and a rejected file whose name and reason are the tail again. */
    static Night named(List<String> names) {
        return of(
                names.stream()
                        .map(name ->
                                tail(name, State.ALERT, -1.25, List.of(finding(name, Status.OPEN, Cause.AIRFRAME, 2))))
                        .toList(),
                names.stream()
                        .map(name -> flight(name, name, FlightStatus.REJECTED, name))
                        .toList());
    }

    /** Long and accented names, every state of a serving tail, and a finding on one tail in {@code oneIn}. */
    static Night large(int tails, int oneIn, int flights) {
        List<TailVerdict> verdicts = new ArrayList<>();
        for (int i = 0; i < tails; i++) {
            String name = i % 3 == 0
                    ? "Ærøskøbing–São João d'Île " + i
                    : i % 7 == 1 ? "WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW" + i : "XA-" + i;
            int kind = i / oneIn;
            verdicts.add(
                    i % oneIn == 0
                            ? tail(
                                    name,
                                    State.ALERT,
                                    3 + 9 * Math.sin(i),
                                    List.of(finding(
                                            name,
                                            Status.values()[kind % 5 % 4],
                                            Cause.values()[kind % 4],
                                            1.2 + kind % 11)))
                            : tail(name, State.values()[i % State.RETIRED.ordinal()], Math.sin(i), List.of()));
        }
        return of(
                verdicts,
                IntStream.range(0, flights)
                        .mapToObj(i -> {
                            FlightStatus status = i % 4 == 0 ? FlightStatus.values()[i / 4 % 5] : FlightStatus.ACCEPTED;
                            String tail = verdicts.get(i % tails).tail();
                            return flight(
                                    "ground station/2026/05/" + tail + "_" + i + ".h5",
                                    tail,
                                    status,
                                    status == FlightStatus.ACCEPTED
                                            ? ""
                                            : "Cause " + (char) ('A' + i % 23) + " of this status. "
                                                    + "Here is what to do about it. ".repeat(1 + i % 9));
                        })
                        .toList());
    }

    static Night of(List<TailVerdict> tails, List<StoredFlight> flights) {
        TypeVerdict type = new TypeVerdict(
                new Subfleet("A321", "", TYPE, List.of(), Set.of()),
                DATE,
                new LearntErrors(Math.log1p(0.008), 0.004, 1, 1, 1, List.of(), 1),
                tails,
                List.of(),
                FleetAnchor.NONE,
                List.of(),
                0.75);
        return new Night(
                DATE,
                new Fleet(tails.stream()
                        .map(tail -> new Aircraft(tail.tail(), "A321", TYPE, null, null))
                        .toList()),
                tails.stream()
                        .flatMap(tail -> tail.effects().stream().map(WorkEffect::work))
                        .toList(),
                List.of(),
                List.of(),
                tails.isEmpty() ? List.of() : List.of(type),
                List.of(),
                factorChanges(type),
                "",
                flights,
                flights.isEmpty()
                        ? List.of()
                        : List.of(coefficients(0.020, 0.050), coefficients(0.022, 0.046), coefficients(0.027, 0.036)),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                tail -> List.of(),
                CostSettings.DEFAULTS,
                false);
    }

    private static FlightCoefficients coefficients(double cd0, double cdl) {
        return new FlightCoefficients("A321", new Coefficients(-0.11, 6.2, 0.34, cd0, cdl, 0.051));
    }

    /** The interval reaches 0.31 either way, the engines' part is 0.12, and the factor moved today if there is a finding. */
    static TailVerdict tail(String name, State state, double fuelPct, List<Recommendation> findings) {
        if (state == State.NO_DATA) {
            Factor cautious = new Factor(2, 0, 2, DATE, 0, Factor.Basis.DEFAULT_NO_FLIGHTS, "", "No flights yet.");
            return new TailVerdict(
                    name,
                    "A321",
                    "",
                    state,
                    0,
                    null,
                    null,
                    null,
                    null,
                    List.of(),
                    0,
                    List.of(),
                    List.of(),
                    new FactorCourse(List.of(new Proposal(cautious, cautious.parts())), List.of(), List.of()),
                    cautious,
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    null,
                    false,
                    PHASES);
        }
        double bias = Math.min(9.9, Math.round(10 * fuelPct) / 10.0);
        Factor before = new Factor(
                -0.3, 0.1, -0.2, DATE.minusDays(30), 28, Factor.Basis.MEASURED, "", "Measured over 28 flights.");
        Factor now = new Factor(
                bias - 0.1,
                0.1,
                bias,
                DATE,
                88,
                Factor.Basis.MEASURED,
                bias == 9.9 ? "Limited to 9.9." : "",
                "Measured over 88 flights.");
        double step = findings.isEmpty() ? 0 : 2;
        return new TailVerdict(
                name,
                "A321",
                "",
                state,
                88,
                DATE.minusDays(state == State.SILENT ? 40 : 0),
                estimate(fuelPct),
                estimate(fuelPct - 0.12),
                estimate(0.12),
                List.of(new TailVerdict.EngineLevel(1, estimate(0.21)), new TailVerdict.EngineLevel(2, estimate(0.03))),
                6e6,
                TestTrends.of(fuelPct, step),
                findings,
                new FactorCourse(List.of(new Proposal(before, before.parts())), List.of(), List.of()),
                findings.isEmpty() ? before : now,
                List.of(new WorkEffect(
                        new MaintenanceEvent(
                                name,
                                DATE.minusDays(5).atStartOfDay(ZoneOffset.UTC).toInstant(),
                                MaintenanceEvent.Kind.WASH,
                                0,
                                "Note: " + name),
                        new Measure(0.004, 0.0025),
                        false,
                        1)),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                null,
                false,
                PHASES);
    }

    /** Each percent costs 50,000 kg a year, at 0.8 USD and 3 kg of CO2 a kilogram. */
    static Recommendation finding(String tail, Status status, Cause cause, double pct) {
        boolean sensor = cause == Cause.SENSOR;
        return new Recommendation(
                tail + "-1",
                tail,
                status,
                null,
                sensor ? FindingSubject.VANES : FindingSubject.valueOf(cause.name()),
                cause == Cause.ENGINE ? List.of(2) : List.of(),
                sensor ? FaultMode.Kind.VANE_SPLIT : null,
                ChangePattern.STEP,
                sensor ? Priority.LOW : pct > 2 ? Priority.HIGH : Priority.MEDIUM,
                DATE.minusDays(10),
                DATE.minusDays(6),
                status.isActive() ? null : DATE.minusDays(1),
                sensor ? null : estimate(pct),
                status == Status.VERIFIED && !sensor ? estimate(pct - 0.1) : null,
                sensor ? null : new Recommendation.YearlyCost(50_000 * pct, 40_000 * pct, "USD", 150_000 * pct),
                false,
                "Inspect rigging, seals and doors",
                List.of(
                        new Inspection("Check the rigging of the slats", List.of("27")),
                        new Inspection("Check the weight records", List.of("08", "27"))),
                "Drag rose around 5 May 2026.",
                "Twenty flights stand above the sixty before them.",
                Handling.NONE,
                null,
                "");
    }

    static StoredFlight flight(String file, String tail, FlightStatus status, String reason) {
        boolean accepted = status == FlightStatus.ACCEPTED;
        boolean cruised = accepted || status == FlightStatus.FLAGGED;
        return new StoredFlight(
                file,
                tail,
                "A321",
                Instant.parse("2026-05-14T07:30:00Z"),
                DATE,
                "1.0.0",
                "abc",
                new FlightResult(
                        status,
                        reason,
                        List.of(),
                        4000,
                        cruised ? Map.of(Exclusion.LOW, 1200, Exclusion.ROLL, 120) : Map.of(),
                        cruised
                                ? List.of(new SegmentResult(
                                        new Segment(900, 1500),
                                        accepted,
                                        COEFFICIENTS,
                                        Coefficients.all(0.002),
                                        0.5,
                                        0.03,
                                        -0.0125))
                                : List.of(),
                        Trip.UNKNOWN,
                        Measurements.of(
                                accepted
                                        ? new CruiseSummary(
                                                600,
                                                10_668,
                                                0.78,
                                                218.15,
                                                70_000,
                                                0.5,
                                                0.03,
                                                0.75,
                                                -0.0125,
                                                List.of(),
                                                Flights.NO_SENSORS,
                                                Witnesses.NONE)
                                        : null)),
                null);
    }

    private static Estimate estimate(double pct) {
        return new Estimate(pct, pct - 0.31, pct + 0.31);
    }
}
