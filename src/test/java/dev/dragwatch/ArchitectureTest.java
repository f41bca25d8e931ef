package dev.dragwatch;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Data flows down this list, and imports point up it. */
    private static final List<String> LAYERS = List.of(
            "input",
            "aero",
            "fleet",
            "recording",
            "cruise",
            "estimation",
            "trend",
            "advice",
            "history",
            "report",
            "simulation",
            "study",
            "detection",
            "home",
            "job",
            "benchmark",
            "cli");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.dragwatch");

    @Test
    void everyClassIsInALayer() {
        classes().should().resideInAnyPackage(packages(LAYERS)).check(PRODUCT);
    }

    @Test
    void importsPointUp() {
        for (int i = 1; i < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(i, i + 1)))
                    .check(PRODUCT);
        }
    }

    @Test
    void theMethodKnowsNothingOfSpringOrJdbc() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of("history", "job", "benchmark", "cli")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "java.sql..", "javax.sql..")
                .check(PRODUCT);
    }

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "dev.dragwatch." + layer + "..").toArray(String[]::new);
    }
}
