package dev.coppice;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.coppice");

  @Test
  void importsPointDown() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("named")
        .definedBy("dev.coppice.named..")
        .layer("graph")
        .definedBy("dev.coppice.graph..", "dev.coppice.flow..")
        .layer("dynamic")
        .definedBy("dev.coppice.dynamic..")
        .layer("fixed")
        .definedBy("dev.coppice.fixed..")
        .layer("values")
        .definedBy("dev.coppice.values..")
        .layer("algebra")
        .definedBy("dev.coppice.algebra..")
        .whereLayer("named")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("graph")
        .mayOnlyBeAccessedByLayers("named")
        .whereLayer("fixed")
        .mayOnlyAccessLayers("values", "algebra")
        .whereLayer("values")
        .mayOnlyAccessLayers("algebra")
        .whereLayer("algebra")
        .mayNotAccessAnyLayer()
        .check(CLASSES);
  }

  /** A class outside the copies would see the originals, which are different classes. */
  @Test
  void onlyTheCopiersNameTheCopiedPackages() {
    String[] copied = {
      "dev.coppice.fixed.engine", "dev.coppice.dynamic.engine", "dev.coppice.values.slots"
    };
    noClasses()
        .that()
        .resideOutsideOfPackages(copied)
        .and()
        .doNotHaveSimpleName("FixedLayer")
        .and()
        .doNotHaveSimpleName("Replicas")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(copied)
        .check(CLASSES);
  }
}
