package dev.psokit.files.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.InvalidInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlFileTest {
  private static final String CLEAN =
      """
      name: "größe # 1" # a comment
      items:
        - size: 200000
          label: 'a: b'
      """;

  @TempDir Path folder;

  private YamlMap read(byte[] bytes) throws IOException {
    return YamlFile.read(Files.write(folder.resolve("f.yaml"), bytes), "name", "items");
  }

  private YamlMap read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private static void assertClean(YamlMap file) {
    YamlMap item = file.items("items").get(0).map("size", "label");
    assertThat(file.get("name").text()).isEqualTo("größe # 1");
    assertThat(item.get("size").whole()).isEqualTo(200_000);
    assertThat(item.get("label").text()).isEqualTo("a: b");
  }

  private void assertRefused(String text, String... parts) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(folder.resolve("f.yaml").toString())
        .hasMessageContainingAll(parts)
        .hasMessageNotContaining("\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithOrWithoutAByteOrderMark(String charset) throws IOException {
    assertClean(read(CLEAN.getBytes(Charset.forName(charset))));
    assertClean(read(("\uFEFF" + CLEAN).getBytes(Charset.forName(charset))));
  }

  static Stream<String> savedForms() {
    return Stream.of(
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("  ", "\t"),
        CLEAN.replace("    label", "\tlabel"),
        CLEAN.replace("size: ", "size:\t"),
        CLEAN.replace("  ", "\u00A0\u00A0").replace("size: ", "size:\u00A0"),
        CLEAN.replace("\"g", "“g").replace("1\"", "1”").replace("'a: b'", "‘a: b’"),
        CLEAN.replace("- size", "– size"),
        CLEAN.replace("name", "NAME").replace("size", "Size"),
        CLEAN.replace("200000", "2e5"),
        CLEAN.replace("200000", "200_000"),
        CLEAN.replace("200000", "0200000"),
        CLEAN.replace("200000", "\"200000.0\""),
        "```yaml\n" + CLEAN + "```\n",
        "---\nVersion: 1\n" + CLEAN + "---\n",
        "{\n\t\"name\": \"größe # 1\",\n\t\"items\": [{\"size\":2e5,\"label\":\"a: b\"}]\n}");
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void readsAFileAsPeopleSaveIt(String text) throws IOException {
    assertClean(read(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"no", "on", "N", "010", "null", "1:30", "Ann’s “best” one", "a – b"})
  void textStaysText(String text) throws IOException {
    assertThat(read("name: " + text).get("name").text()).isEqualTo(text);
  }

  @Test
  void repairsNothingInsideQuotes() throws IOException {
    assertThat(read("name:\t\"a\t, “b”, \u00A0c\"").get("name").text())
        .isEqualTo("a\t, “b”, \u00A0c");
  }

  @Test
  void aLegacyCodePageIsRefusedInAValueAndIgnoredInAComment() throws IOException {
    assertThat(read("# größe\nname: a".getBytes(StandardCharsets.ISO_8859_1)).get("name").text())
        .isEqualTo("a");
    assertThatThrownBy(() -> read(CLEAN.getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageContainingAll("line 1", "save the file as UTF-8");
    // In Shift JIS the first character's second byte is a backslash.
    assertThatThrownBy(() -> read("name: \"表示\"".getBytes(Charset.forName("Shift_JIS"))))
        .hasMessageContainingAll("line 1", "save the file as UTF-8");
  }

  @Test
  void aMistakeNamesItsLineAndItsMend() {
    assertRefused("name: a\nitmes: b", "line 2", "'itmes'", "nearest: items");
    assertRefused("name: a\n\nName: b", "line 3", "line 1 too");
    assertRefused("name: a\nitems: [1, 2\nx: y", "line 3", "not valid YAML", "from line 2");
    assertRefused("name: a\n---\nname: b", "line 3", "second document");
    assertRefused("name: a\nitems: \u0007", "line 2", "U+0007");
    assertRefused("name: !important", "line 1", "in quotes");
    assertRefused("name: !!java.io.File a", "line 1", "not valid YAML");
    assertRefused("name:a", "line 1", "space after the colon");
    assertRefused("{name: 0,5}", "line 1", "write decimals with a point");
    assertRefused("name: a\nitems：b\nversion: 1", "from line 2", "full-width");
    assertRefused("# nothing", "is empty");
    assertRefused("PK\u0003\u0004\u0000\u0000", "not a text file");
  }

  @Test
  void aLaterVersionIsRefusedBeforeItsKeys() {
    assertRefused("novelty: 1\nversion: 2", "line 2", "reads version 1, not 2", "later release");
  }

  @Test
  void decimalCommasInAListAreRefused() throws IOException {
    assertThat(read("items: [10,30,50]").get("items").numberItems()).hasSize(3);
    assertThatThrownBy(() -> read("items: [0,5, 0,7]").get("items").numberItems())
        .hasMessageContaining("'0,7' may be one number or two");
  }

  @Test
  void aliasesAndMergesWork() throws IOException {
    YamlMap second =
        read("items: [&a {size: 1, label: x}, {size: 2, <<: *a}]")
            .items("items")
            .get(1)
            .map("size", "label");
    assertThat(second.get("size").whole()).isEqualTo(2);
    assertThat(second.get("label").text()).isEqualTo("x");
  }

  @Test
  void filesThatWouldExhaustMemoryAreRefused() {
    StringBuilder bomb = new StringBuilder("items:\n- &a0 [x, x]\n");
    for (int i = 1; i < 15; i++) {
      bomb.append("- &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "x]\n");
    }
    assertRefused(bomb.toString(), "aliases");
    assertRefused("items: &a [*a]", "aliases");
    assertRefused("items: " + "[".repeat(10_000), "not valid YAML");
    assertRefused("#".repeat(9 << 20), "limit of 8 MB");
  }

  @Test
  void aMissingFileOrAFolderIsBadInput() {
    assertThatThrownBy(() -> YamlFile.read(folder.resolve("none.yaml")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("there is no file");
    assertThatThrownBy(() -> YamlFile.read(folder)).hasMessageContaining("is a folder");
  }
}
