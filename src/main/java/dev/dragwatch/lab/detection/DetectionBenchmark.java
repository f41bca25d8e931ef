package dev.dragwatch.lab.detection;

import static dev.dragwatch.lab.detection.Carrier.AIRLINE;
import static dev.dragwatch.lab.detection.Carrier.INDEPENDENT;

import dev.dragwatch.lab.simulation.Fault.Kind;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.lab.simulation.World.Omission;
import dev.dragwatch.report.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;

/** Measures how early and how rightly changes are raised, and writes the figures as Markdown tables. */
public final class DetectionBenchmark {
    private static final Carrier DOUBLED = AIRLINE.in("Lasting errors doubled", world -> world.lastingErrorsTimes(2));
    private static final Carrier BARE = AIRLINE.in(
            "No position, attitude or trim",
            world -> world.without(Omission.POSITION).without(Omission.ATTITUDE).without(Omission.TRIM));
    private static final Carrier COARSE =
            AIRLINE.in("Pitch in steps of 0.7°", world -> world.with(World.Size.PITCH_STEP_DEG, 0.7));
    private static final Carrier UNWEIGHED =
            AIRLINE.in("No weight or load sheets", world -> world.without(Omission.WEIGHT));
    private static final Carrier FIVE = AIRLINE.withTails("Five tails", 5);
    private static final Carrier ONE = AIRLINE.withTails("One tail", 1);

    private static final List<StepTrials> STEPS = List.of(
            new StepTrials("1.2 % drag", AIRLINE, Kind.DRAG_STEP, 1.2),
            new StepTrials("1.5 % drag", AIRLINE, Kind.DRAG_STEP, 1.5),
            new StepTrials("2 % drag from a spoiler", AIRLINE, Kind.SPOILER, 2),
            new StepTrials("One engine 2.5 %", AIRLINE, Kind.ONE_ENGINE, 2.5),
            new StepTrials("Both engines 1.5 %", AIRLINE, Kind.ENGINES, 1.5),
            new StepTrials("Engines trade 2 %", AIRLINE, Kind.BLEED, 2),
            new StepTrials("One flow meter 2.5 % high", AIRLINE, Kind.ONE_FLOW_METER, 2.5),
            new StepTrials("2 % unlisted weight", AIRLINE, Kind.WEIGHT, 2),
            new StepTrials("Mach 0.006 low", AIRLINE, Kind.AIRSPEED, -6),
            new StepTrials("Temperature 3 K high", AIRLINE, Kind.TEMPERATURE, 3),
            new StepTrials("Temperature 3 K low", AIRLINE, Kind.TEMPERATURE, -3),
            new StepTrials("Pitch 0.15° high", AIRLINE, Kind.PITCH, 0.15),
            new StepTrials("Pitch 0.15° low", AIRLINE, Kind.PITCH, -0.15),
            new StepTrials("3.5 % drag from the first flight", AIRLINE, Kind.DRAG_STEP, 3.5, true),
            new StepTrials("1.5 % drag", DOUBLED, Kind.DRAG_STEP, 1.5),
            new StepTrials(
                    "1.5 % drag",
                    AIRLINE.in("No position", world -> world.without(Omission.POSITION)), Kind.DRAG_STEP, 1.5),
            new StepTrials("1.5 % drag", COARSE, Kind.DRAG_STEP, 1.5),
            new StepTrials("3 % drag", BARE, Kind.DRAG_STEP, 3),
            new StepTrials("1.5 % drag", UNWEIGHED, Kind.DRAG_STEP, 1.5),
            new StepTrials("1.5 % drag", FIVE, Kind.DRAG_STEP, 1.5),
            new StepTrials("2 % drag", ONE, Kind.DRAG_STEP, 2),
            new StepTrials("1.5 % drag", INDEPENDENT, Kind.DRAG_STEP, 1.5),
            new StepTrials(
                    "2 % drag",
                    INDEPENDENT.in("Independent, no N1 or EPR", world -> world.without(Omission.FAN_SPEED)),
                    Kind.DRAG_STEP,
                    2),
            new StepTrials("1.5 % drag", Carrier.DRAWN, Kind.DRAG_STEP, 1.5),
            new StepTrials("One engine 2.5 %", Carrier.DRAWN, Kind.ONE_ENGINE, 2.5),
            new StepTrials("1.5 % drag", Carrier.STRUCTURED, Kind.DRAG_STEP, 1.5),
            new StepTrials("One engine 2.5 %", Carrier.STRUCTURED, Kind.ONE_ENGINE, 2.5),
            new StepTrials("2 % unlisted weight", Carrier.STRUCTURED, Kind.WEIGHT, 2),
            new StepTrials("Mach 0.006 low", Carrier.STRUCTURED, Kind.AIRSPEED, -6));

    private static final List<HealthyTrials> HEALTHY = List.of(
            new HealthyTrials(AIRLINE, 100),
            new HealthyTrials(AIRLINE, 365),
            new HealthyTrials(AIRLINE.in("Lasting errors halved", world -> world.lastingErrorsTimes(0.5)), 100),
            new HealthyTrials(DOUBLED, 100),
            new HealthyTrials(BARE, 100),
            new HealthyTrials(COARSE, 100),
            new HealthyTrials(UNWEIGHED, 100),
            new HealthyTrials(Carrier.WILD, 100),
            new HealthyTrials(FIVE, 100),
            new HealthyTrials(BARE.withTails("Five tails, and none of those", 5), 100),
            new HealthyTrials(ONE, 100),
            new HealthyTrials(BARE.withTails("One tail, and none of those", 1), 100),
            new HealthyTrials(INDEPENDENT, 365),
            new HealthyTrials(Carrier.DRAWN, 100),
            new HealthyTrials(Carrier.DRAWN, 365),
            new HealthyTrials(Carrier.STRUCTURED, 365));

    private static final List<StruckTrials> STRUCK =
            List.of(new StruckTrials(1, 3), new StruckTrials(5, 12), new StruckTrials(6, 16), new StruckTrials(20, 60));

    /** Rows draw their fleets from seeds this far apart, so that their errors are independent. */
    private static final long SEED_STRIDE = 100_000;

    private DetectionBenchmark() {}

    /**
     * Gives each line to {@code out} as soon as it is known.
     *
     * @param fleets a healthy row flies ten tail-years for each, a fault's row that many fleets, or more of small ones, and the year in service 2.5 times as many
     * @param rows only those whose first two cells contain this text
     */
    public static void run(int fleets, long seed, String rows, Consumer<String> out) {
        long next = seed * SEED_STRIDE * SEED_STRIDE;
        out.accept(
                "| Fault | World | Trials | Named in 12 flights | In 40 | Wrongly airframe or engine | Mean delay, flights | Ideal CUSUM | Size error, RMS | Size covered |");
        out.accept("|---|---|---|---|---|---|---|---|---|---|");
        for (StepTrials trials : STEPS) {
            next += SEED_STRIDE;
            String title = "| " + trials.name() + " | " + trials.carrier().name() + " | ";
            if (title.contains(rows)) {
                StepTrials.Result result = trials.run(
                        trials.fromFirstFlight() || trials.carrier().tails() < 8 ? 5 * fleets : fleets, next);
                out.accept(title
                        + cells(
                                String.valueOf(result.named().trials()),
                                percent(result.prompt()),
                                percent(result.named()),
                                percent(result.misnamed()),
                                number(result.meanDelay(), 1),
                                number(result.idealDelay(), 1),
                                number(result.sizeErrorRms(), 2),
                                percent(result.covered())));
            }
        }
        out.accept("");
        out.accept(
                "| Healthy fleets | Days | Tail-years | False alarms | Per 20 tail-years | Tails' intervals cover | Factor error, RMS | Holiday notice | False notices | Falls held | First factors held |");
        out.accept("|---|---|---|---|---|---|---|---|---|---|---|");
        for (HealthyTrials trials : HEALTHY) {
            next += SEED_STRIDE;
            String title = "| " + trials.carrier().name() + " | " + trials.days() + " | ";
            if (title.contains(rows)) {
                HealthyTrials.Result result = trials.run(
                        (int) Math.ceil(10.0
                                * fleets
                                * 365
                                / trials.days()
                                / trials.carrier().tails()),
                        next);
                out.accept(title
                        + cells(
                                number(result.tailYears(), 0),
                                String.valueOf(result.falseAlarms()),
                                number(20 * result.falseAlarms() / result.tailYears(), 2),
                                percent(result.covered()),
                                number(result.factorErrorRms(), 2),
                                percent(result.holidays()),
                                String.valueOf(result.otherNotices()),
                                String.valueOf(result.holds()),
                                String.valueOf(result.firstHolds())));
            }
        }
        for (World.Drawn drawn : World.Drawn.values()) {
            next += SEED_STRIDE;
            String name = "A year in service, " + drawn.title;
            if (("| " + name + " | ").contains(rows)) {
                service(name, new ServiceTrials(drawn).run(fleets * 5 / 2, next), out);
            }
        }
        for (World.Drawn drawn : World.Drawn.values()) {
            next += SEED_STRIDE;
            String name = "An engineer's year, " + drawn.title;
            if (("| " + name + " | ").contains(rows)) {
                engineer(name, new EngineerTrials(drawn).run(fleets * 5 / 2, next), out);
            }
        }
        struck(fleets, next + SEED_STRIDE, rows, out);
    }

    private static void struck(int fleets, long seed, String rows, Consumer<String> out) {
        out.accept("");
        out.accept(
                "| 2 % drag on one day | Faults | Raised | Size error, mean | Size covered | Other tails' error, mean |");
        out.accept("|---|---|---|---|---|---|");
        for (StruckTrials trials : STRUCK) {
            String title = "| " + trials.struck() + " of " + trials.tails() + " tails struck | ";
            if (title.contains(rows)) {
                StruckTrials.Result result =
                        trials.run(Math.max(1, 10 * fleets / trials.struck()), seed + 1000L * trials.tails());
                out.accept(title
                        + cells(
                                String.valueOf(result.raised().trials()),
                                percent(result.raised()),
                                number(result.sizeError(), 2),
                                percent(result.covered()),
                                number(result.othersError(), 2)));
            }
        }
    }

    private static void engineer(String name, List<EngineerTrials.Outcome> outcomes, Consumer<String> out) {
        out.accept("");
        out.accept("| " + name + " | Cases | True in |");
        out.accept("|---|---|---|");
        for (EngineerTrials.Check check : EngineerTrials.Check.values()) {
            Share share = total(outcomes, outcome -> outcome.check() == check ? outcome.share() : Share.NONE);
            out.accept("| " + cells(check.title, String.valueOf(share.trials()), percent(share)));
        }
    }

    private static void service(String name, List<ServiceTrials.Year> years, Consumer<String> out) {
        List<ServiceTrials.Outcome> all =
                years.stream().flatMap(year -> year.outcomes().stream()).toList();
        out.accept("");
        out.accept(
                "| " + name
                        + " | Days allowed | Raised in time | Mean delay, days | One id, and open until mended | Size within 0.45 | Size covered |");
        out.accept("|---|---|---|---|---|---|---|");
        for (ServiceTrials.Case each : ServiceTrials.Case.values()) {
            out.accept(outcomes(
                    each.title,
                    String.valueOf(each.days),
                    all.stream().filter(outcome -> outcome.of() == each).toList()));
        }
        out.accept(outcomes("All", "", all));
        double tailYears =
                years.stream().mapToDouble(ServiceTrials.Year::tailYears).sum();
        double[] errors = years.stream()
                .flatMapToDouble(year -> Arrays.stream(year.errors()))
                .toArray();
        out.accept("");
        out.accept(
                "| " + name
                        + " | Tail-years | False findings in 20 | Factor error, RMS | Mean | Over 0.7 too low | Tails' intervals cover | Washes' intervals cover | Falls held in 20 |");
        out.accept("|---|---|---|---|---|---|---|---|---|");
        out.accept("| "
                + cells(
                        years.size() + " fleets",
                        number(tailYears, 0),
                        number(
                                20
                                        * years.stream()
                                                .mapToInt(year ->
                                                        year.falseFindings().size())
                                                .sum()
                                        / tailYears,
                                2),
                        number(Math.sqrt(StatUtils.sumSq(errors) / errors.length), 2),
                        number(StatUtils.mean(errors), 2),
                        number(total(years, ServiceTrials.Year::tooLow).pct(), 2) + " %",
                        percent(total(years, ServiceTrials.Year::covered)),
                        percent(total(years, ServiceTrials.Year::washes)),
                        number(
                                20
                                        * years.stream()
                                                .mapToInt(ServiceTrials.Year::holds)
                                                .sum()
                                        / tailYears,
                                2)));
    }

    private static String outcomes(String title, String days, List<ServiceTrials.Outcome> outcomes) {
        List<ServiceTrials.Outcome> named =
                outcomes.stream().filter(outcome -> outcome.delayDays() > 0).toList();
        return "| "
                + cells(
                        title,
                        days,
                        percent(total(outcomes, outcome -> Share.of(outcome.isInTime()))),
                        number(
                                named.stream()
                                        .mapToInt(ServiceTrials.Outcome::delayDays)
                                        .average()
                                        .orElse(Double.NaN),
                                1),
                        percent(total(named, outcome -> Share.of(outcome.lasted()))),
                        percent(total(outcomes, ServiceTrials.Outcome::sized)),
                        percent(total(outcomes, ServiceTrials.Outcome::covered)));
    }

    private static <T> Share total(List<T> trials, Function<T, Share> share) {
        return trials.stream().map(share).reduce(Share.NONE, Share::plus);
    }

    private static String cells(String... cells) {
        return String.join(" | ", cells) + " |";
    }

    private static String percent(Share share) {
        return share.trials() == 0 ? "–" : number(share.pct(), 0) + " %";
    }

    private static String number(double value, int decimals) {
        return Double.isNaN(value) ? "–" : Numbers.fixed(value, decimals);
    }
}
