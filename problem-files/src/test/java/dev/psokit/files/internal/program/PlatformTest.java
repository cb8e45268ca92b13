package dev.psokit.files.internal.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Windows's rules, as far as another system can show them. */
class PlatformTest {
  private static final Platform WINDOWS = new Platform(true, List.of("apps", "bin"));
  private static final Platform OTHER = new Platform(false, List.of("apps", "bin"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"a": 1} | {\\"a\\": 1}
          "whole" | \\"whole\\"
          a\\"b | a\\\\\\"b
          C:\\my files\\ | C:\\my files\\
          """)
  void quotesAreEscapedForAWindowsProgramAlone(String argument, String escaped) {
    assertThat(WINDOWS.argument(Path.of("solver.exe"), argument)).isEqualTo(escaped);
    assertThat(WINDOWS.argument(Path.of("solver.BAT"), argument)).isEqualTo(argument);
    assertThat(OTHER.argument(Path.of("solver"), argument)).isEqualTo(argument);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a broken link stands in for the alias")
  void aStoreAliasIsFoundUnlessThereIsARealProgram(@TempDir Path folder) throws IOException {
    Path alias = Files.createDirectory(folder.resolve("apps")).resolve("python.exe");
    Files.createSymbolicLink(alias, folder.resolve("unreadable"));

    assertThat(WINDOWS.locate("python", folder)).isEqualTo(alias);
    assertThatThrownBy(() -> OTHER.locate("python.exe", folder)).hasMessageContaining("no program");

    Path real =
        Files.createFile(Files.createDirectory(folder.resolve("bin")).resolve("python.exe"));
    assertThat(real.toFile().setExecutable(true)).isTrue();
    assertThat(WINDOWS.locate("python", folder)).isEqualTo(real);
  }
}
