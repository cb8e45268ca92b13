package dev.psokit.experiments.report.internal.page;

import dev.psokit.experiments.store.internal.WholeFile;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.TemplateException;
import gg.jte.output.WriterOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Renders templates, and supplies what makes a page one file that works offline. */
public final class Html {
  private static final String TEMPLATES = "dev.psokit.experiments.report.internal.templates";
  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";

  private Html() {}

  /** Replaces the file whole, so that a reader never finds half a page. */
  public static void write(Path file, String template, Object model) throws IOException {
    WholeFile.write(file, rendered(template, model));
  }

  /** As {@link WholeFile#replace}: a page that cannot be replaced goes beside the old one. */
  public static Path replace(Path file, String template, Object model, Consumer<String> notices)
      throws IOException {
    return WholeFile.replace(file, rendered(template, model), notices);
  }

  private static WholeFile.Content rendered(String template, Object model) {
    TemplateEngine engine =
        TemplateEngine.createPrecompiled(
            null, ContentType.Html, Html.class.getClassLoader(), TEMPLATES);
    return stream -> {
      Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
      try {
        engine.render(template, model, new WriterOutput(out));
      } catch (TemplateException e) {
        throw e.getCause() instanceof UncheckedIOException failed ? failed : e;
      }
      out.flush();
    };
  }

  public static String echarts() {
    return resource(ECHARTS + "dist/echarts.min.js");
  }

  /** What must accompany a copy of ECharts. */
  public static String echartsNotices() {
    return Stream.of("NOTICE", "LICENSE", "licenses/LICENSE-d3")
        .map(name -> resource(ECHARTS + name))
        .collect(Collectors.joining("\n"));
  }

  /** The text of a resource, named relative to this package or absolutely. */
  public static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
