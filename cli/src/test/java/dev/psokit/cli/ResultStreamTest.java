package dev.psokit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultStreamTest {
  @Test
  void aReaderThatLeftIsKnownInAnotherLanguage(@TempDir Path folder) throws Exception {
    assumeTrue(
        Files.exists(Path.of("/usr/share/locale/de/LC_MESSAGES/libc.mo")),
        "the C library has no German messages here");
    ProcessBuilder command = Subprocess.of(folder, "list").redirectOutput(Redirect.PIPE);
    command.environment().putAll(Map.of("LANGUAGE", "de", "LC_ALL", "C.UTF-8"));

    Process process = command.start();
    process.getInputStream().close();

    assertThat(process.waitFor()).isZero();
    assertThat(folder.resolve("err")).isEmptyFile();
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe, 0, false", "No space left on device, 1, true"})
  void onlyAReaderThatLeftIsNoFailure(String cause, int status, boolean told) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(cause);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(InputStream.nullInputStream(), failing, err, false);

    assertThat(Main.run(terminal, null, "list")).isEqualTo(status);
    assertThat(err.toString(StandardCharsets.UTF_8).contains("could not be written"))
        .isEqualTo(told);
  }
}
