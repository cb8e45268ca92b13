package dev.psokit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** What the command did, when called in this process. */
record Invocation(int status, String out, String err) {
  /** The line's words are the first arguments; the rest are passed whole. */
  static Invocation of(String line, Object... more) {
    return call("", false, null, line, more);
  }

  static Invocation withInput(String input, String line, Object... more) {
    return call(input, false, null, line, more);
  }

  static Invocation call(
      String input, boolean interactive, Path pluginFolder, String line, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            out,
            err,
            interactive);
    String[] args =
        Stream.concat(Arrays.stream(line.split(" ")), Arrays.stream(more).map(Object::toString))
            .toArray(String[]::new);
    int status = Main.run(terminal, pluginFolder, args);
    return new Invocation(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** The standard output of a command that must have succeeded. */
  String result() {
    assertThat(status).as(err).isZero();
    return out;
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(result());
  }

  /** The one line of a command that must have been refused. */
  String refusal() {
    assertThat(status).as(err).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(out).isEmpty();
    assertThat(err).hasLineCount(1).startsWith("psokit: ");
    return err;
  }
}
