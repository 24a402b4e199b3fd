package org.graunt;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import javafx.scene.control.TextField;
import org.graunt.account.prepare.Preparation;
import org.graunt.account.prepare.Prepared;
import org.graunt.analysis.Inputs;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "table",
            "numeric",
            "adjust",
            "account",
            "markov",
            "lifetable",
            "projection",
            "register",
            "analysis",
            "study",
            "chart",
            "io",
            "cli",
            "ui");

    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.graunt");

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "org.graunt." + layer + "..").toArray(String[]::new);
    }

    private static void onlyIn(List<String> layers, String... libraries) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(layers))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(libraries)
                .check(MAIN);
    }

    @Test
    void packagesUseOnlyThoseBeforeThem() {
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(0, layer + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(layer + 1, LAYERS.size())))
                    .check(MAIN);
        }
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.graunt.(**)").should().beFreeOfCycles().check(MAIN);
    }

    /** A view is in a layer before the study, and so is given nothing but {@link Inputs}. Nor can it undo the preparation. */
    @Test
    void viewsCannotReachRawFigures() {
        classes()
                .that()
                .haveSimpleNameEndingWith("Subject")
                .should()
                .resideInAPackage("org.graunt.analysis..")
                .check(MAIN);
        noClasses()
                .that()
                .resideInAPackage("org.graunt.analysis..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Study.class, Document.class, Preparation.class, Prepared.class)
                .check(MAIN);
    }

    /** {@code Study.figures()} is kept for programs. Our own code asks for the raw or the prepared figures by name. */
    @Test
    void theCodeSaysWhichFiguresItMeans() {
        assertThat(MAIN.get(Study.class).getMethod("figures").getAccessesToSelf())
                .isEmpty();
    }

    @Test
    void everyClassHasANameOfItsOwn() {
        assertThat(MAIN.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void everyClassButTheLauncherIsInALayer() {
        classes()
                .that()
                .resideOutsideOfPackage("org.graunt")
                .should()
                .resideInAnyPackage(packages(LAYERS))
                .check(MAIN);
    }

    @Test
    void librariesStayInTheirPackages() {
        onlyIn(List.of("ui"), "javafx..", "org.controlsfx..", "atlantafx..", "org.jfree.chart.fx..");
        onlyIn(List.of("io"), "org.apache.poi..", "de.siegmar..");
        onlyIn(List.of("chart", "io", "ui"), "org.jfree..");
        onlyIn(List.of("cli"), "picocli..");
        onlyIn(List.of("register"), "org.duckdb..");
    }

    @Test
    void frontEndsDoNotCompute() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("cli", "ui")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.graunt.adjust..", "org.ejml..", "org.hipparchus..")
                .allowEmptyShould(true)
                .check(MAIN);
    }

    @Test
    void namesSayWhatAClassIs() {
        noClasses().should().haveNameMatching(".*(Utils?|Manager|Helper)").check(MAIN);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(MAIN.stream().map(JavaClass::getPackage).distinct())
                .allSatisfy(p -> assertThat(p.isAnnotatedWith(NullMarked.class))
                        .as(p.getName())
                        .isTrue());
    }

    @Test
    void noFieldJoinsPastedNumbers() {
        noClasses()
                .that()
                .doNotHaveSimpleName("LineField")
                .should()
                .callConstructor(TextField.class)
                .orShould()
                .callConstructor(TextField.class, String.class)
                .check(MAIN);
    }
}
