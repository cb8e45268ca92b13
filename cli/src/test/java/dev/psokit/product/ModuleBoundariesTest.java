package dev.psokit.product;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

class ModuleBoundariesTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.psokit");

  @ParameterizedTest
  @CsvSource({
    "core, ''",
    "eopso, core",
    "dmpsorh, core",
    "cbmpso, core",
    "eipso, core",
    "dmpsoperl, core",
    "numerics, core",
    "baselines, core numerics",
    "auto, core numerics",
    "files, core",
    "problems, core files",
    "experiments, core files problems",
    "cli, core files problems experiments"
  })
  void aModuleUsesOnlyThoseBelowIt(String module, String below) {
    String[] allowed =
        Arrays.stream((module + " " + below).split(" "))
            .map(name -> "dev.psokit." + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(allowed[0])
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.psokit..").and(resideInAnyPackage(allowed).negate()))
        .check(PRODUCT);
  }

  @Test
  void onlyTheCoreReachesInsideTheGate() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.psokit.core..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.psokit.core.internal.run..")
        .check(PRODUCT);
  }

  @Test
  void noAlgorithmOfOursHasRandomnessOfItsOwn() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..eopso..",
            "..dmpsorh..",
            "..cbmpso..",
            "..eipso..",
            "..dmpsoperl..",
            "..auto..",
            "..swarm..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(
            JMetalRandom.class, Random.class, SplittableRandom.class, ThreadLocalRandom.class)
        .orShould()
        .callMethod(Math.class, "random")
        .check(PRODUCT);
  }

  @Test
  void dataFlowsOneWayThroughTheExperiments() {
    // The pages of all three kinds are compiled into one package, under the report's.
    JavaClasses written = PRODUCT.that(resideInAPackage("..templates..").negate());
    slices().matching("dev.psokit.experiments.(*)..").should().beFreeOfCycles().check(written);
  }

  @Test
  void noPublicSignatureShowsAnInternalType() {
    List<String> signatures =
        PRODUCT.stream()
            .filter(type -> !type.getPackageName().contains(".internal"))
            .map(type -> (Class<?>) type.reflect())
            .filter(ModuleBoundariesTest::isVisible)
            .flatMap(
                type ->
                    Stream.<Executable>concat(
                        Arrays.stream(type.getDeclaredConstructors()),
                        Arrays.<Method>stream(type.getDeclaredMethods())))
            .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
            .map(Executable::toGenericString)
            .toList();
    assertThat(signatures).isNotEmpty();
    assertThat(signatures.stream().filter(signature -> signature.contains(".internal."))).isEmpty();
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }
}
