package dev.psokit.experiments.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.psokit.core.InvalidInputException;
import dev.psokit.experiments.study.StudyProgress;
import dev.psokit.experiments.tune.Toys.Lines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TuningFolderTest {
  /** Written by release 0.2.0. Every later release must go on from it: never rewrite it. */
  private static final Path SAMPLE = Path.of("src/test/resources/tuning-format-1");

  @TempDir Path folder;
  private final List<StudyProgress> progress = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();

  private Tuner tuner() {
    return Toys.onLine(Toys.mixed()).trials(300).onProgress(progress::add).onNotice(notices::add);
  }

  private StudyProgress last() {
    return progress.get(progress.size() - 1);
  }

  private void assertAsUndisturbed(TuningResult result) throws IOException {
    TuningResult whole = tuner().run(folder.resolve("whole"));
    assertThat(result.studyFile()).hasSameTextualContentAs(whole.studyFile());
    assertThat(Files.mismatch(result.page(), whole.page())).isEqualTo(-1);
  }

  @Test
  @Tag("slow")
  void theResultFollowsFromTheSeedOnAnyNumberOfThreads() throws IOException {
    TuningResult result = tuner().threads(5).run(folder.resolve("five"));
    assertAsUndisturbed(result);
    assertThat(tuner().seed(2).run(folder.resolve("other")).parameters())
        .isNotEqualTo(result.parameters());
  }

  @Test
  @Tag("slow")
  void aCancelledTuningGoesOnWhereItStoppedInTheRacesOrTheTest() throws IOException {
    Path out = folder.resolve("out");
    for (int stop : new int[] {130, 320}) {
      Tuner tuner = tuner();
      tuner.onProgress(
          now -> {
            if (now.done() == stop) {
              tuner.cancel();
            }
          });
      assertThatThrownBy(() -> tuner.run(out)).isInstanceOf(CancellationException.class);
    }
    TuningResult result = tuner().run(out);

    assertThat(last().reused()).isEqualTo(320);
    assertThat(last().done()).isEqualTo(last().total());
    assertAsUndisturbed(result);
  }

  @Test
  void aDamagedLineAndOneCutShortAreMadeAgain() throws IOException {
    Path out = folder.resolve("out");
    tuner().run(out);
    String text = Files.readString(out.resolve("trials.jsonl"));
    Files.writeString(
        out.resolve("trials.jsonl"),
        text.substring(0, text.length() - 30).replaceFirst("\"cost\":", "\"cost\":-"));
    TuningResult result = tuner().run(out);

    assertThat(last().completed()).isEqualTo(2);
    tuner().run(out);
    assertThat(last().completed()).isZero();
    assertThat(notices).singleElement().asString().contains("2 damaged lines");
    assertAsUndisturbed(result);
  }

  @Test
  void aFaultThatHasPassedLeavesNoTraceInASecondAttempt() throws IOException {
    AtomicBoolean broken = new AtomicBoolean(true);
    Lines line =
        new Lines(
            "line",
            instance -> {
              if (instance > 2 && broken.get()) {
                throw new IllegalStateException("the server is down");
              }
            });
    Tuner tuner = Toys.tuner(Toys.mixed()).problem(line).trials(300);
    assertThat(tuner.run(folder.resolve("out")).summary())
        .startsWith("Tuning gained nothing")
        .contains("of the test failed");

    broken.set(false);
    assertAsUndisturbed(tuner.run(folder.resolve("out")));
  }

  @Test
  void aFolderWithOtherSettingsOtherFilesOrAnotherWriterIsRefused() throws IOException {
    Path out = folder.resolve("out");
    List<String> refusals = new ArrayList<>();
    tuner()
        .onProgress(
            now -> {
              if (now.done() == 1) {
                refusals.add(catchThrowable(() -> tuner().run(out)).getMessage());
              }
            })
        .run(out);
    String trials = Files.readString(out.resolve("trials.jsonl"));

    assertThat(refusals).singleElement().asString().contains("is in use by another tuning");
    assertThatThrownBy(() -> tuner().trials(400).run(out))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("differs in its trials: 300 there, 400 here");
    assertThatThrownBy(() -> tuner().parameters("rate").run(out))
        .hasMessageContaining("tuned parameters");
    assertThatThrownBy(() -> tuner().run(folder))
        .hasMessageContaining("holds out but no tuning.json");
    assertThatThrownBy(() -> tuner().run(out.resolve("tuned.yaml")))
        .hasMessageContaining("is a file");
    Files.writeString(out.resolve("tuning.json"), "{\"format\": 2}");
    assertThatThrownBy(() -> tuner().run(out)).hasMessageContaining("use a later release");
    Files.writeString(out.resolve("tuning.json"), "{\"form");
    assertThatThrownBy(() -> tuner().run(out)).hasMessageContaining("is damaged; restore it");
    assertThat(Files.readString(out.resolve("trials.jsonl"))).isEqualTo(trials);
  }

  @Test
  void theSampleOfTheFirstFormatIsReplayedWithoutARace() throws IOException {
    for (String name : List.of("tuning.json", "trials.jsonl")) {
      Files.copy(SAMPLE.resolve(name), folder.resolve(name));
    }
    TuningResult result = Toys.onLine(Toys.simple()).trials(60).onNotice(notices::add).run(folder);

    assertThat(notices).isEmpty();
    assertThat(folder.resolve("trials.jsonl"))
        .hasSameTextualContentAs(SAMPLE.resolve("trials.jsonl"));
    assertThat(result.studyFile()).hasSameTextualContentAs(SAMPLE.resolve("tuned.yaml"));
  }
}
