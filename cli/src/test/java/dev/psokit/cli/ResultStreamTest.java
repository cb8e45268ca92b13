package dev.psokit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultStreamTest {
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
