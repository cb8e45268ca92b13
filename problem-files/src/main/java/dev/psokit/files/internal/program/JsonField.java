package dev.psokit.files.internal.program;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.files.internal.text.TextFile;
import java.io.CharArrayReader;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a number, or a list of numbers, in JSON by a path such as {@code modes[0].frequency}. Other
 * lines may stand around the JSON, and of several documents the last that has the field counts.
 */
final class JsonField {
  /**
   * Python writes NaN and Infinity, and hand-made writers leave a last comma or a bare backslash.
   */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
          .build();

  private static final Pattern START = Pattern.compile("(?m)^\\h*+([\\[{])");
  private static final int LISTED_FIELDS = 12;

  private final String path;
  private final Set<String> passed = new LinkedHashSet<>();
  private double @Nullable [] found;
  private int hits;

  private JsonField(String path) {
    this.path = path;
  }

  /**
   * The field's numbers, or a refusal that says what the text, called {@code source}, has instead.
   */
  static double[] read(String source, String text, String path) throws IOException {
    JsonField field = new JsonField(path);
    char[] characters = text.toCharArray();
    Matcher start = START.matcher(text);
    String broken = null;
    for (int from = 0; from < characters.length && start.find(from); ) {
      int begin = start.start(1);
      double[] before = field.found;
      int hits = field.hits;
      try (JsonParser parser =
          JSON.createParser(new CharArrayReader(characters, begin, characters.length - begin))) {
        try {
          parser.nextToken();
          field.search(parser, "");
          // An indented document may be a part of the broken one.
          broken = field.hits > hits && begin == start.start() ? null : broken;
        } catch (JsonProcessingException e) {
          field.found = before;
          // A log line may begin with a square bracket.  But an earlier value must not stand in for
          // that of a document that is cut short.
          if (characters[begin] == '{') {
            broken = TextFile.quoted(e.getOriginalMessage());
          }
        }
        from = begin + (int) Math.max(1, parser.currentLocation().getCharOffset());
      }
    }
    if (broken != null) {
      throw new InvalidInputException(source + " is not valid JSON: " + broken);
    }
    if (field.found == null) {
      throw new InvalidInputException(
          source
              + " has no JSON field "
              + TextFile.quoted(path)
              + (field.passed.isEmpty() ? "" : "; it has " + String.join(", ", field.passed)));
    }
    return field.found;
  }

  /** Reads to the end of the value at the parser, which has this path. */
  private void search(JsonParser parser, String here) throws IOException {
    if (here.equals(path)) {
      found = numbers(parser);
      hits++;
    } else if (!parser.currentToken().isStructStart()
        || !(here.isEmpty() || path.startsWith(here + ".") || path.startsWith(here + "["))) {
      if (passed.size() < LISTED_FIELDS) {
        passed.add(TextFile.quoted(here));
      }
      parser.skipChildren();
    } else if (parser.currentToken() == JsonToken.START_OBJECT) {
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        parser.nextToken();
        search(parser, here.isEmpty() ? name : here + "." + name);
      }
    } else {
      for (int i = 0; parser.nextToken() != JsonToken.END_ARRAY; i++) {
        search(parser, here + "[" + i + "]");
      }
    }
  }

  private double[] numbers(JsonParser parser) throws IOException {
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      return new double[] {number(parser)};
    }
    DoubleStream.Builder list = DoubleStream.builder();
    for (int count = 1; parser.nextToken() != JsonToken.END_ARRAY; count++) {
      Limits.check("the length of its list", count, 1, Output.LONGEST_LIST);
      list.add(number(parser));
    }
    return list.build().toArray();
  }

  /** True is 1 and false is 0, so that a constraint can ask for a flag. */
  private double number(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token.isBoolean()) {
      return token == JsonToken.VALUE_TRUE ? 1 : 0;
    }
    if (token.isNumeric()) {
      return parser.getDoubleValue();
    }
    try {
      return Answer.number(parser.getText());
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "the JSON field "
              + TextFile.quoted(path)
              + " has "
              + TextFile.quoted(parser.getText())
              + " in place of a number",
          e);
    }
  }
}
