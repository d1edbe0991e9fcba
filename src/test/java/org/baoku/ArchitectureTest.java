package org.baoku;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.baoku");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.baoku.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void onlyTheWebKnowsHttp() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.baoku.web..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.javalin..", "jakarta.servlet..", "org.eclipse.jetty..")
                .check(CODE);
    }

    @Test
    void nothingDependsOnTheTwoFacesButTheCommandLineAndTheJavaEntry() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.baoku.web..", "org.baoku.cli", "org.baoku")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.baoku.web..", "org.baoku.cli", "picocli..")
                .check(CODE);
    }

    @Test
    void onlyIngestWritesRecordsToTheLedger() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.baoku.ingest", "org.baoku.ledger")
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("org.baoku.ledger.Change")
                .check(CODE);
    }
}
