package dev.psokit.files.internal.program;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Digest;
import dev.psokit.files.internal.text.TextFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** An input file with placeholders. All other bytes stay as they are. Immutable. */
public final class Template {
  private static final int MEGABYTES = 64;

  private final Path path;
  private final Charset charset;
  private final Wording wording;
  private final boolean executable;
  private final String digest;
  private final Optional<String> warning;

  /** Reads the file at a path from the folder. */
  public Template(Path folder, Path path, Slots slots) {
    Path file = folder.resolve(path);
    byte[] bytes = TextFile.bytes(file, "text", MEGABYTES);
    Charset likely = TextFile.charset(bytes);
    // Latin-1 gives back any bytes, whichever code page they are in.
    boolean keepsBytes = Arrays.equals(new String(bytes, likely).getBytes(likely), bytes);
    this.charset = keepsBytes ? likely : StandardCharsets.ISO_8859_1;
    String text = new String(bytes, charset);
    try {
      this.wording = Wording.ofFile(text, slots);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(path + ", " + e.getMessage(), e);
    }
    if (wording.places().isEmpty()) {
      throw new InvalidInputException(
          path + " has no {name} of a variable; add one, or list the file under 'copy'");
    }
    this.path = path;
    this.warning = Cards.spill(text, slots).map(spill -> path + ", " + spill);
    this.executable = Files.isExecutable(file);
    this.digest = Digest.of(text, 16);
  }

  /** Whether the file at a path from the folder has this text in it. */
  public static boolean holds(Path folder, Path path, String text) {
    byte[] bytes = TextFile.bytes(folder.resolve(path), "text", MEGABYTES);
    return TextFile.decode(bytes, TextFile.charset(bytes)).contains(text);
  }

  /** Why the program may misread it. */
  public Optional<String> warning() {
    return warning;
  }

  Path path() {
    return path;
  }

  boolean takesPoint() {
    return wording.varies();
  }

  void write(Path file, double[] values) throws IOException {
    String text = wording.text(values);
    if (!charset.newEncoder().canEncode(text)) {
      throw new IOException(
          "the encoding of " + path + " lacks a value's letters; save it as UTF-8");
    }
    Files.write(file, text.getBytes(charset));
    if (executable && !file.toFile().setExecutable(true)) {
      throw new IOException(file + " cannot be made executable");
    }
  }

  /** Its path and the digest of its content. Journals and studies store this. */
  @Override
  public String toString() {
    return path.toString().replace('\\', '/') + " " + digest;
  }
}
