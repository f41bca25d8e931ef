package dev.dragwatch.performance.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.aero.Units;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.input.Names;
import dev.dragwatch.performance.change.Jump;
import dev.dragwatch.performance.estimate.ModelCheck;
import dev.dragwatch.report.text.Numbers;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the tables of docs/model.md to the code. */
class ModelPageTest {
    private static final Pattern NAME = Pattern.compile("`([\\w.-]+)`");
    private static final Pattern NUMBER = Pattern.compile("−?\\d+(\\.\\d+)?");

    /** The page's numbers are exact, and only their units' conversion rounds. */
    private static final Percentage EXACTLY = withinPercentage(1e-6);

    private static String page() throws IOException {
        return Files.readString(Path.of("docs/model.md"));
    }

    /** The cells of all the tables that have this heading. */
    private static List<List<String>> rows(String heading) throws IOException {
        return Stream.of(page().split("\n\n"))
                .filter(table -> table.startsWith(heading))
                .flatMap(table -> table.lines().skip(2))
                .map(row -> Stream.of(row.substring(1).split("\\|"))
                        .map(String::strip)
                        .toList())
                .toList();
    }

    private static List<String> names(String cell) {
        return NAME.matcher(cell).results().map(name -> name.group(1)).toList();
    }

    /** In SI. */
    private static double[] values(String cell) {
        double unit = cell.endsWith("%") ? 0.01 : cell.endsWith("°") ? Units.DEGREE : cell.endsWith(" g") ? Units.G : 1;
        return numbers(cell).map(number -> unit * number).toArray();
    }

    private static DoubleStream numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group().replace('−', '-')));
    }

    private static void assertSize(String cell, double mean, double deviation) {
        assertThat(values(cell.contains("±") ? cell : "0 " + cell))
                .as(cell)
                .containsExactly(new double[] {mean, deviation}, within(1e-12));
    }

    @Test
    void itNamesEveryChannelAndCheck() throws IOException {
        assertThat(names(page()))
                .containsAll(Stream.of(Channel.values()).map(Channel::name).toList())
                .containsAll(
                        Stream.of(ModelCheck.Aspect.values()).map(Names::label).toList());
    }

    @Test
    void itHasEveryStateWithItsPrior() throws IOException {
        assertThat(rows("| Of | State |")).zipSatisfy(List.of(ModelState.values()), (row, state) -> {
            assertThat(names(row.get(1))).containsExactly(state.name());
            assertSize(row.get(2), 0, state.first);
            assertSize(row.get(3), 0, state.spread);
            assertThat(numbers(row.get(4)).findFirst().orElse(Double.POSITIVE_INFINITY))
                    .isEqualTo(state.days);
            if (state.limit() != null) {
                assertThat(rowOf(state.limit().learnt()))
                        .endsWith(
                                "limit of " + Numbers.fixed(100 * state.limit().usual(), 1) + " % |");
            }
        });
    }

    private static String rowOf(ModelState state) {
        return assertDoesNotThrow(ModelPageTest::page)
                .lines()
                .filter(line -> line.contains("`" + state + "`"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void itHasEveryCauseWithItsPrior() throws IOException {
        assertThat(rows("| Cause | Times a year |")).zipSatisfy(List.of(ChangeCause.values()), (row, cause) -> {
            assertThat(names(row.get(0))).containsExactly(cause.name());
            assertThat(values(row.get(1))).containsExactly(cause.yearly);
            assertSize(row.get(2), cause.mean, cause.deviation);
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"DRAG_STEP", "ENGINE_STEP"})
    void itHasEverySideEffectOf(ChangeCause cause) throws IOException {
        TypeModel model = new TypeModel(AircraftTypes.builtIn().find("A321").orElseThrow());
        List<Jump.SideEffect> effects = new Hypotheses(model, new UsualFlight(model), new LastingErrors(model.tail))
                .of(model.tail).stream()
                        .filter(each -> each.cause() == cause && each.engine() == (cause.isInEngines() ? 1 : 0))
                        .flatMap(each -> each.jump().sideEffects().stream())
                        .toList();
        assertThat(rows("| Cause | Side effect |"))
                .filteredOn(row -> row.get(0).contains(cause.name()))
                .hasSameSizeAs(effects)
                .allSatisfy(row -> {
                    ModelState state = ModelState.valueOf(names(row.get(1)).get(0));
                    int index = model.tail.index(state, state.owner == ModelState.Owner.ENGINE ? 1 : 0);
                    assertThat(effects).anySatisfy(effect -> {
                        assertThat(values(row.get(2))).containsExactly(effect.chance());
                        assertSize(row.get(3), 0, effect.direction()[index] / 100);
                    });
                });
    }

    @Test
    void itHasWhatWorkDoes() throws IOException {
        assertThat(rows("| Work | State |")).isNotEmpty().allSatisfy(row -> {
            MaintenanceEvent.Kind kind = Names.parse(
                            MaintenanceEvent.Kind.class, names(row.get(0)).get(0))
                    .orElseThrow();
            assertThat(WorkPrior.of(new MaintenanceEvent("", Instant.EPOCH, kind, 0, "")))
                    .filteredOn(prior -> row.get(1).equals("`" + prior.state() + "`"))
                    .singleElement()
                    .satisfies(prior -> assertSize(row.get(2), prior.mean(), prior.deviation()));
        });
    }

    /** A constant may be given as a percentage, and log odds as odds. */
    @Test
    void eachRuleHasTheValuesOfItsConstants() throws IOException, ReflectiveOperationException {
        List<List<String>> rules = rows("| Rule | In the code |");
        assertThat(rules).isNotEmpty();
        for (List<String> rule : rules) {
            assertThat(names(rule.get(1))).isNotEmpty();
            for (String name : names(rule.get(1))) {
                double value = constant(name);
                double[] forms = {value, 100 * value, name.contains("LOG_") ? Math.exp(value) : value};
                assertThat(numbers(rule.get(0)).boxed())
                        .as(name + " in: " + rule.get(0))
                        .anySatisfy(number -> assertThat(DoubleStream.of(forms).boxed())
                                .anySatisfy(form -> assertThat(number).isCloseTo(form, EXACTLY)));
            }
        }
    }

    private static double constant(String name) throws IOException, ReflectiveOperationException {
        Path source = Path.of("src/main/java");
        String[] parts = name.split("\\.");
        try (Stream<Path> files = Files.walk(source)) {
            Path file = files.filter(each -> each.endsWith(parts[0] + ".java"))
                    .findFirst()
                    .orElseThrow();
            Field field = Class.forName(source.relativize(file)
                            .toString()
                            .replace(".java", "")
                            .replace(File.separatorChar, '.'))
                    .getDeclaredField(parts[1]);
            field.setAccessible(true);
            return field.getDouble(null);
        }
    }
}
