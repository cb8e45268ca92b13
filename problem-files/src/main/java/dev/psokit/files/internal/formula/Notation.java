package dev.psokit.files.internal.formula;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Names;
import dev.psokit.core.internal.Numbers;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.objecthunter.exp4j.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Checks a formula as it was typed and rewrites it for exp4j, which by itself would read {@code xy}
 * as a product, take {@code x y +}, and refuse a variable that is named like a function.
 */
final class Notation {
  /** A variable becomes this letter and its index. No function's name starts with it. */
  static final String VARIABLE = "v";

  static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*+");

  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*+(?<token>(?<number>[\\d.][\\d._]*+(?:[eE][+-]?\\d++)?)|(?<name>"
              + NAME
              + ")(?<call>\\s*+\\()?|\\S)");

  private final Map<String, Integer> variables;
  private final StringBuilder result = new StringBuilder();
  private final Deque<Bracket> open = new ArrayDeque<>();
  private boolean afterOperand;
  private String previous = "";

  private static final class Bracket {
    final @Nullable Function function;
    int arguments = 1;

    Bracket(@Nullable Function function) {
      this.function = function;
    }
  }

  private Notation(Map<String, Integer> variables) {
    this.variables = variables;
  }

  /** The formula in a form that is the same however it was spaced or its numbers were spelt. */
  static String canonical(String typed, Map<String, Integer> variables) {
    String plain =
        typed
            .replace("**", "^")
            .replace("²", "^2")
            .replace("³", "^3")
            .replace('÷', '/')
            .replaceAll("[−–]", "-")
            .replaceAll("[×·⋅]", "*")
            .strip();
    Notation notation = new Notation(variables);
    Matcher token = TOKEN.matcher(plain);
    while (token.find()) {
      notation.take(token);
      notation.previous = token.group("token");
    }
    if (!notation.afterOperand) {
      throw new InvalidInputException("a number or name is missing at the end of '" + typed + "'");
    }
    if (!notation.open.isEmpty()) {
      throw new InvalidInputException("a ')' is missing in '" + typed + "'");
    }
    return notation.result.toString().strip();
  }

  private void take(Matcher token) {
    String text = token.group("token");
    String name = token.group("name");
    if (token.group("number") != null) {
      operand(text, Numbers.text(Numbers.real("a constant", text)));
    } else if (token.group("call") != null) {
      Function function = function(name);
      bracket(text, function.getName() + "(", function);
    } else if (name != null) {
      operand(name, valueOf(name));
    } else {
      sign(text);
    }
  }

  private void sign(String sign) {
    switch (sign) {
      case "(" -> bracket(sign, sign, null);
      case ")" -> close();
      case "," -> comma();
      case "+", "-" -> write(sign, false);
      case "*", "/", "^" -> {
        needOperandBefore(sign);
        write(sign, false);
      }
      default ->
          throw new InvalidInputException(
              "'" + sign + "' has no meaning in a formula; use + - * / ^ and round brackets");
    }
  }

  private void operand(String typed, String written) {
    needOperatorBefore(typed);
    write(written, true);
  }

  private void bracket(String typed, String written, @Nullable Function function) {
    needOperatorBefore(typed);
    open.push(new Bracket(function));
    write(written, false);
  }

  private void comma() {
    needOperandBefore(",");
    Bracket bracket = open.peek();
    if (bracket == null || bracket.function == null) {
      throw new InvalidInputException(
          "the comma after '" + previous + "' is outside a function; write decimals with a point");
    }
    bracket.arguments++;
    write(",", false);
  }

  private void close() {
    needOperandBefore(")");
    Bracket bracket = open.poll();
    if (bracket == null) {
      throw new InvalidInputException("the ')' after '" + previous + "' has no '('; remove it");
    }
    Function function = bracket.function;
    if (function != null && function.getNumArguments() != bracket.arguments) {
      throw new InvalidInputException(
          function.getName()
              + (function.getNumArguments() == 1 ? " takes 1 argument" : " takes 2 arguments")
              + ", not "
              + bracket.arguments);
    }
    write(")", true);
  }

  private Function function(String name) {
    if (!Functions.BY_NAME.containsKey(name)
        && (variables.containsKey(name) || Functions.CONSTANTS.containsKey(name))) {
      throw missingOperator(name, "(");
    }
    Function function = Functions.BY_NAME.get(name);
    if (function == null) {
      throw Names.unknown("function", name, Functions.BY_NAME.keySet());
    }
    return function;
  }

  private String valueOf(String name) {
    Integer index = variables.get(name);
    if (index != null) {
      return VARIABLE + index;
    }
    Double constant = Functions.CONSTANTS.get(name);
    if (constant != null) {
      return Numbers.text(constant);
    }
    if (Functions.BY_NAME.containsKey(name)) {
      throw new InvalidInputException(name + " is a function; write " + name + "(...)");
    }
    throw Names.unknown("variable (letter case counts)", name, variables.keySet());
  }

  private void needOperatorBefore(String typed) {
    if (afterOperand) {
      throw missingOperator(previous, typed);
    }
  }

  private static InvalidInputException missingOperator(String left, String right) {
    return new InvalidInputException(
        "an operator is missing between '" + left + "' and '" + right + "'; write * to multiply");
  }

  private void needOperandBefore(String sign) {
    if (!afterOperand) {
      throw new InvalidInputException(
          "a number or name is missing before '"
              + sign
              + (previous.isEmpty() ? "'" : "', after '" + previous + "'"));
    }
  }

  private void write(String token, boolean endsOperand) {
    result.append(token).append(' ');
    afterOperand = endsOperand;
  }
}
