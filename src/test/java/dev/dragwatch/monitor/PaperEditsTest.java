package dev.dragwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.advice.CostSettings;
import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.FactorSettings;
import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.fleet.MaintenanceEvent.Kind;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.lab.detection.SimulatedAudit;
import dev.dragwatch.lab.simulation.Scenario;
import dev.dragwatch.performance.model.DetectionSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The gate's rule, under random mistakes in the tables and settings. No aircraft ever gets better, and nobody decides anything. */
class PaperEditsTest {

    private static final int TAILS = 4;
    private static final int FIRST_NIGHT = 12;
    private static final int NIGHTS = 30;

    /** The limit, and the rounding of tenths. */
    private static final double LARGEST_FALL = 1.5 + 1e-6;

    /** What the tables and settings say. The last tail never flies, and stands for a mistyped registration. */
    private static final class Paper {
        final SplittableRandom random;
        final List<Consumer<Story>> work = new ArrayList<>();
        final List<KnownItem> items = new ArrayList<>();
        FactorSettings.Anchor anchor = FactorSettings.Anchor.of(0.0, 0.0);
        FactorSettings.Smoothing smoothing = FactorSettings.Smoothing.NIGHTLY;
        double defaultPct = 2;
        int learningFlights;
        int silentDays = 30;
        int unlisted = TAILS;

        Paper(long seed, int learningFlights) {
            random = new SplittableRandom(seed);
            this.learningFlights = learningFlights;
        }

        void editAFactorSetting() {
            switch (random.nextInt(4)) {
                case 0 -> anchor = FactorSettings.Anchor.of(random.nextDouble(-4, 3), random.nextDouble(-2, 2));
                case 1 -> anchor = FactorSettings.Anchor.of(anchor.dragPct() - 1, anchor.fuelFlowPct());
                case 2 ->
                    anchor = FactorSettings.Anchor.of(
                            anchor.dragPct() - 2, anchor.fuelFlowPct() + random.nextDouble(2, 5));
                default -> defaultPct = random.nextDouble(-1, 6);
            }
            anchor = FactorSettings.Anchor.of(Math.max(-9, anchor.dragPct()), Math.min(5, anchor.fuelFlowPct()));
        }

        void editAnything() {
            int tail = random.nextInt(1, TAILS);
            int day = random.nextInt(FIRST_NIGHT - 6, FIRST_NIGHT + 3);
            switch (random.nextInt(12)) {
                case 0 -> {
                    Kind kind = Kind.values()[random.nextInt(Kind.DEFERRED.ordinal())];
                    work.add(story -> story.log(tail, day, kind, 0));
                }
                case 1 -> {
                    int other = 1 + tail % (TAILS - 1);
                    work.add(story -> story.install(tail, day, 1, "E" + other).install(other, day, 1, "E" + tail));
                }
                case 2, 3 ->
                    items.add(new KnownItem(
                            Scenario.tailName(tail),
                            Story.date(day),
                            random.nextBoolean() ? null : Story.date(day + random.nextInt(3)),
                            "Item " + random.nextInt(),
                            random.nextInt(1, 6),
                            random.nextBoolean()));
                case 4 -> (random.nextBoolean() ? work : items).clear();
                case 5 -> smoothing = FactorSettings.Smoothing.values()[random.nextInt(2)];
                case 6 -> learningFlights = random.nextInt(3) == 0 ? 100 : 10;
                case 7 -> silentDays = random.nextInt(3) == 0 ? 2 : 30;
                case 8 -> unlisted = unlisted == TAILS ? tail : TAILS;
                default -> editAFactorSetting();
            }
        }

        MonitorSettings settings() {
            return new MonitorSettings(
                    new DetectionSettings(
                            0.05, 1.0, learningFlights, silentDays, 0.01, 1.0, 2.5, 1.5, 0.004, 2.0, 0.1, 2.25),
                    CostSettings.DEFAULTS,
                    new FactorSettings(smoothing, defaultPct, Map.of("A321", anchor), 1.5, 4, -3, false));
        }

        /** Judged afresh. The first tail has a thirsty engine. */
        TypeVerdict verdict(int night, int lastFlown) {
            Story story = new Story(TAILS, FIRST_NIGHT + NIGHTS, 5, "1:one-engine:7:1")
                    .with(settings())
                    .known(List.copyOf(items))
                    .only(flight ->
                            Story.dayOf(flight) <= lastFlown && !flight.tail().equals(Scenario.tailName(TAILS)));
            IntStream.range(1, TAILS).forEach(tail -> story.install(tail, 0, 1, "E" + tail));
            work.forEach(row -> row.accept(story));
            TypeVerdict all = story.on(night);
            String gone = Scenario.tailName(unlisted);
            return new TypeVerdict(
                    Subfleet.of(all.subfleet().aircraft().stream()
                            .filter(each -> !each.tail().equals(gone))
                            .toList()),
                    all.date(),
                    all.errors(),
                    all.tails().stream()
                            .filter(each -> !each.tail().equals(gone))
                            .toList(),
                    all.notices(),
                    all.anchor(),
                    all.engines(),
                    all.cruiseFuelFlow());
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void withoutAFlightNoFactorFallsAndNoRiseIsBlocked(long seed) {
        Paper paper = new Paper(seed, 10);
        check(paper, paper::editAnything, false);
    }

    /** With 100 learning flights, the factors stay defaults. */
    @ParameterizedTest
    @CsvSource({"11, 10", "12, 10", "13, 10", "14, 100", "15, 100"})
    void norDoFlightsThatShowNothingNewLetASettingLowerOne(long seed, int learningFlights) {
        Paper paper = new Paper(seed, learningFlights);
        check(paper, paper::editAFactorSetting, true);
    }

    /** A fall counts from the highest factor so far, so small ones must not add up either. */
    private static void check(Paper paper, Runnable edit, boolean flying) {
        SimulatedAudit audit = new SimulatedAudit();
        Map<String, Factor> live = Map.of();
        Map<String, List<Factor>> published = new HashMap<>();
        for (int night = FIRST_NIGHT; night < FIRST_NIGHT + NIGHTS; night++) {
            TypeVerdict proposed = paper.verdict(night, flying ? night : FIRST_NIGHT);
            Map<String, Factor> before = live;
            live = audit.publish(proposed, paper.settings().factors(), List.of(), List.of()).tails().stream()
                    .collect(Collectors.toMap(TailVerdict::tail, TailVerdict::factor));
            for (TailVerdict tail : proposed.tails()) {
                Factor now = live.get(tail.tail());
                String where = tail.tail() + " on night " + night + ": " + now;
                assertThat(now.biasPct())
                        .as(where)
                        .isGreaterThanOrEqualTo(tail.factor().biasPct());
                assertThat(now.dragPct() + now.fuelFlowPct()).as(where).isCloseTo(now.biasPct(), within(1e-6));
                List<Factor> earlier = published.computeIfAbsent(tail.tail(), unused -> new ArrayList<>());
                for (ToDoubleFunction<Factor> part :
                        List.<ToDoubleFunction<Factor>>of(Factor::biasPct, Factor::dragPct, Factor::fuelFlowPct)) {
                    assertThat(earlier.stream().mapToDouble(part).max().orElse(-99) - part.applyAsDouble(now))
                            .as(where)
                            .isLessThan(LARGEST_FALL);
                }
                earlier.add(now);
                for (String gone : before.containsKey(tail.tail()) ? Set.<String>of() : before.keySet()) {
                    assertThat(live.containsKey(gone)
                                    || now.biasPct() >= before.get(gone).biasPct())
                            .as(where)
                            .isTrue();
                }
            }
            edit.run();
        }
    }
}
