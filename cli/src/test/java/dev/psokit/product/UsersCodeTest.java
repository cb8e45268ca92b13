package dev.psokit.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.Algorithms;
import dev.psokit.core.plugin.Settings;
import dev.psokit.examples.Nudge;
import dev.psokit.experiments.study.AlgorithmEntry;
import dev.psokit.experiments.study.Study;
import dev.psokit.experiments.study.internal.SizedProblem;
import dev.psokit.experiments.study.internal.code.CodeDigest;
import dev.psokit.experiments.tune.Tuner;
import dev.psokit.modular.ModularPso;
import dev.psokit.problems.Problems;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What counts as a user's code, whose change a study notices. */
class UsersCodeTest {
  private static String fingerprint(String trials, Nudge... parts) {
    return Study.builder()
        .algorithm(AlgorithmEntry.of(new ModularPso(List.of(parts))).set("trials", trials))
        .problems("sphere")
        .build()
        .fingerprint();
  }

  @Test
  void aUsersPartCountsOnlyWhileItIsChosen() {
    assertThat(fingerprint("gaussian-step+nudge", new Nudge(1)))
        .isEqualTo(fingerprint("gaussian-step+nudge", new Nudge(1)))
        .isNotEqualTo(fingerprint("gaussian-step+nudge", new Nudge(2)));
    assertThat(fingerprint("gaussian-step", new Nudge(1))).isEqualTo(fingerprint("gaussian-step"));
  }

  @Test
  void aTuningCountsEveryPartThatItMayChoose() {
    Function<Nudge, Tuner> tuner =
        part -> Tuner.of(new ModularPso(List.of(part))).problems("sphere");

    assertThat(tuner.apply(new Nudge(1)).parameters("trials").fingerprint())
        .isNotEqualTo(tuner.apply(new Nudge(2)).parameters("trials").fingerprint());
    assertThat(tuner.apply(new Nudge(1)).parameters("swarm-size").fingerprint())
        .isEqualTo(tuner.apply(new Nudge(2)).parameters("swarm-size").fingerprint());
  }

  @Test
  @Tag("slow")
  void nothingThatIsBuiltInCountsSoAnUpgradeIsNoChange() {
    assertThat(Algorithms.all())
        .isNotEmpty()
        .allSatisfy(
            plugin ->
                assertThat(CodeDigest.ofAlgorithm(plugin, Settings.of(plugin).asText().values()))
                    .isEmpty());
    assertThat(Problems.all())
        .isNotEmpty()
        .allSatisfy(
            plugin ->
                assertThat(new SizedProblem(plugin, plugin.defaultDimension()).code()).isEmpty());
  }
}
