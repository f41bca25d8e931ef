package dev.dragwatch;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Data flows down this list, and imports point up it. */
    private static final List<String> LAYERS = List.of(
            "input",
            "aero",
            "fleet",
            "recording",
            "cruise",
            "phases",
            "estimation",
            "performance",
            "advice",
            "factors",
            "plans",
            "monitor",
            "history",
            "report",
            "home",
            "job",
            "lab",
            "cli");

    private static final int MOST_IN_A_PACKAGE = 21;
    /** With the records that pass through it, and all its subpackages together. */
    private static final int MOST_OFFERED_BY_A_LAYER = 29;
    /** What a layer keeps to itself, though Java needs some of it public. */
    private static final List<String> INNER = List.of(
            "recording.time",
            "recording.format.csv",
            "recording.format.frames",
            "recording.format.hdf5",
            "recording.format.parquet",
            "recording.repair",
            "performance.change",
            "performance.idle",
            "performance.shared",
            "report.fleet",
            "report.tail",
            "report.trial",
            "report.web",
            "report.pages",
            "job.inbox",
            "job.reading",
            "job.publication");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.dragwatch");

    @Test
    void everyClassIsInALayer() {
        classes().should().resideInAnyPackage(packages(LAYERS)).check(PRODUCT);
    }

    @Test
    void importsPointUp() {
        assertOrder(LAYERS);
        assertOrder(List.of(
                "recording.file", "recording.time", "recording.format", "recording.mapping", "recording.repair"));
        noClasses()
                .that()
                .resideInAPackage("dev.dragwatch.recording.format")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.dragwatch.recording.format.*")
                .check(PRODUCT);
        assertOrder(List.of(
                "report.text",
                "report.csv",
                "report.content",
                "report.pdf",
                "report.web",
                "report.tables",
                "report.inspection",
                "report.tail",
                "report.trial",
                "report.fleet",
                "report.pages"));
        assertOrder(List.of(
                "performance.filter",
                "performance.change",
                "performance.model",
                "performance.estimate",
                "performance.idle",
                "performance.shared",
                "performance.tail"));
        assertOrder(List.of("lab.simulation", "lab.study", "lab.detection", "lab.backtest", "lab.benchmark"));
    }

    @Test
    void aPackageCanBeTakenInAtAGlance() {
        assertThat(named().filter(JavaClass::isTopLevelClass)
                        .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .allSatisfy((name, classes) -> assertThat(classes).as(name).isLessThanOrEqualTo(MOST_IN_A_PACKAGE));
    }

    @Test
    void aLayerOffersTheOthersAFewTypes() {
        Map<String, Set<JavaClass>> offered = named().flatMap(user -> user.getDirectDependenciesFromSelf().stream()
                        .map(use -> outermost(use.getTargetClass().getBaseComponentType()))
                        .filter(used -> used.getPackageName().startsWith("dev.dragwatch.")
                                && !layer(used).equals(layer(user))))
                .collect(Collectors.groupingBy(ArchitectureTest::layer, Collectors.toSet()));

        assertThat(offered)
                .allSatisfy((layer, types) -> assertThat(types)
                        .as(layer)
                        .hasSizeLessThanOrEqualTo(MOST_OFFERED_BY_A_LAYER)
                        .noneMatch(type -> INNER.contains(type.getPackageName().substring("dev.dragwatch.".length()))));
    }

    /** Java, PostgreSQL's driver and JMH each start one class by its name. */
    @Test
    void aTypeIsPublicOnlyIfAnotherPackageUsesIt() throws IOException {
        Set<String> used = new HashSet<>(Set.of("DragWatch", "WatchedSockets", "EstimatorBenchmark"));
        named().forEach(user -> user.getDirectDependenciesFromSelf().stream()
                .map(use -> outermost(use.getTargetClass().getBaseComponentType()))
                .filter(type -> !type.getPackageName().equals(user.getPackageName()))
                .forEach(type -> used.add(type.getSimpleName())));
        // Constants leave no trace in the classes that use them.
        try (Stream<Path> files = Files.walk(Path.of("src"))) {
            for (Path file : files.filter(each -> each.toString().matches(".*\\.(java|jte)"))
                    .toList()) {
                Pattern.compile("(?m)^@?import (?:static )?dev\\.dragwatch[a-z0-9.]*(\\w+)")
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(found -> used.add(found.group(1)));
            }
        }

        assertThat(named().filter(each ->
                                each.isTopLevelClass() && each.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !used.contains(name)))
                .isEmpty();
    }

    private static JavaClass outermost(JavaClass type) {
        return type.getEnclosingClass().map(ArchitectureTest::outermost).orElse(type);
    }

    private static String layer(JavaClass type) {
        return type.getPackageName().split("\\.")[2];
    }

    /** Nested classes, such as a Kind, are read with their owner's name and may repeat among themselves. */
    @Test
    void noImportDecidesWhatANameMeans() {
        List<String> names = named().filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .toList();
        assertThat(names).doesNotHaveDuplicates();
        assertThat(named().filter(JavaClass::isNestedClass).map(JavaClass::getSimpleName))
                .doesNotContainAnyElementsOf(names);
    }

    private static Stream<JavaClass> named() {
        return PRODUCT.stream()
                .filter(each ->
                        !each.isAnonymousClass() && !each.getName().matches(".*(package-info|jmh_generated.*)"));
    }

    private static void assertOrder(List<String> layers) {
        for (int i = 1; i < layers.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(layers.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(layers.subList(i, i + 1)))
                    .check(PRODUCT);
        }
    }

    @Test
    void inTheModelOnlyItsOwnClassSetsAField() {
        assertThat(named().filter(each -> layer(each).equals("performance"))
                        .flatMap(each -> each.getFieldAccessesFromSelf().stream())
                        .filter(access -> access.getAccessType() == JavaFieldAccess.AccessType.SET
                                && !access.getOriginOwner().equals(access.getTargetOwner()))
                        .map(JavaFieldAccess::getDescription))
                .isEmpty();
    }

    @Test
    void theFilterKnowsNothingOfAircraft() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("performance.filter", "performance.change")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("aero", "fleet", "recording", "cruise", "estimation")))
                .check(PRODUCT);
    }

    @Test
    void theMethodKnowsNothingOfSpringOrJdbc() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of("history", "job", "lab", "cli")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "java.sql..", "javax.sql..")
                .check(PRODUCT);
    }

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "dev.dragwatch." + layer + "..").toArray(String[]::new);
    }
}
