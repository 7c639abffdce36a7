package dev.coppice;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.coppice");

  /** Each algorithm can be read with only the package that holds its input. */
  @ParameterizedTest
  @CsvSource({"graph, adjacency", "flow, residual"})
  void algorithmsOnGraphsKnowNeitherEachOtherNorTheApi(String problem, String shared) {
    String api = "dev.coppice." + problem;
    slices()
        .matching(api + ".(*)")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(alwaysTrue(), resideInAPackage(api + "." + shared))
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage(api + ".*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(api)
        .check(CLASSES);
  }

  @Test
  void algorithmsOnFixedForestsKnowOnlyTheHeavyLightOrder() {
    slices()
        .matching("dev.coppice.fixed.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(alwaysTrue(), resideInAPackage("dev.coppice.fixed.heavylight"))
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("dev.coppice.fixed.*..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.coppice.fixed")
        .check(CLASSES);
  }

  @Test
  void theEulerTourTreeKnowsOnlyItsBTreesAndTheContractOfEngines() {
    noClasses()
        .that()
        .resideInAnyPackage("..dynamic.eulertour", "..dynamic.btree")
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.coppice.dynamic..")
                .and(resideOutsideOfPackages("..eulertour", "..btree", "..shape")))
        .check(CLASSES);
  }

  @Test
  void importsPointDown() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("named")
        .definedBy("dev.coppice.named..")
        .layer("graph")
        .definedBy("dev.coppice.graph..")
        .layer("flow")
        .definedBy("dev.coppice.flow..")
        .layer("dynamic")
        .definedBy("dev.coppice.dynamic..")
        .layer("fixed")
        .definedBy("dev.coppice.fixed..")
        .layer("values")
        .definedBy("dev.coppice.values..")
        .layer("algebra")
        .definedBy("dev.coppice.algebra..")
        .layer("stored")
        .definedBy("dev.coppice.stored")
        .layer("support")
        .definedBy("dev.coppice.support")
        .layer("probe")
        .definedBy("dev.coppice.probe")
        .whereLayer("named")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("flow")
        .mayOnlyBeAccessedByLayers("named")
        .whereLayer("graph")
        .mayOnlyBeAccessedByLayers("named")
        .whereLayer("fixed")
        .mayOnlyAccessLayers("values", "algebra", "stored", "support", "probe")
        .whereLayer("values")
        .mayOnlyAccessLayers("algebra", "support", "probe")
        .whereLayer("stored")
        .mayOnlyAccessLayers("support")
        .whereLayer("support")
        .mayOnlyAccessLayers("probe")
        .whereLayer("probe")
        .mayNotAccessAnyLayer()
        .whereLayer("algebra")
        .mayNotAccessAnyLayer()
        .check(CLASSES);
  }
}
