package dev.psokit.files.internal.formula;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Numbers;
import dev.psokit.files.internal.formula.Term.Condition;
import dev.psokit.files.internal.formula.Term.Quantity;
import dev.psokit.files.internal.formula.Token.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads one formula by Dijkstra's shunting yard, which needs no deep stack for deep brackets. */
final class FormulaParser {
  private static final int BRACKET = 0;
  private static final int NOT = 3;
  private static final int COMPARISON = 4;
  private static final int PREFIX = 7;
  private static final int POWER = 8;

  private final Scope scope;
  private final Graph graph;
  private final List<Term> terms = new ArrayList<>();
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final StringBuilder canonical = new StringBuilder();
  private final List<Parsed.Cut> cuts = new ArrayList<>();
  private final Set<String> columns = new LinkedHashSet<>();
  private int depth;
  private boolean afterOperand;
  private Token previous = new Token(Kind.SIGN, "", 0);

  /** An operator or an open bracket, and how many terms there were when it came. */
  private record Pending(String text, int precedence, int terms) {}

  private FormulaParser(Scope scope) {
    this.scope = scope;
    this.graph = scope.graph;
  }

  static Parsed parse(String text, Scope scope) {
    FormulaParser parser = new FormulaParser(scope);
    for (Token token : Token.split(text)) {
      parser.take(token);
      parser.previous = token;
    }
    if (!parser.afterOperand) {
      throw new InvalidInputException("a number or name is missing at the end of '" + text + "'");
    }
    parser.reduceAbove(BRACKET);
    if (parser.depth > 0) {
      throw new InvalidInputException(
          (parser.pending.element().text.equals("[") ? "a ']'" : "a ')'")
              + " is missing in '"
              + text
              + "'; add it (in a YAML list in [ ], a formula with a comma needs quotes)");
    }
    return new Parsed(
        finished(parser.pop()), parser.canonical.toString(), parser.cuts, parser.columns);
  }

  private void take(Token token) {
    String text = token.text();
    switch (token.kind()) {
      case NUMBER -> {
        double value = Numbers.real("a constant", text);
        operand(text, new Quantity(graph.number(value)), Numbers.text(value));
      }
      case TEXT -> operand(text, new Term.Text(text), '"' + text + '"');
      case NAME, CALL -> word(token);
      case SUPERSCRIPT -> raise(Numbers.real("an exponent", text), text);
      case SIGN -> sign(token);
    }
  }

  /** The words and, or and not are operators only where no variable of that name could stand. */
  private void word(Token token) {
    String name = token.text();
    boolean call = token.kind() == Kind.CALL;
    if (afterOperand && (name.equals("and") || name.equals("or"))) {
      infix(token, name.equals("or") ? 1 : 2);
    } else if (!afterOperand && name.equals("not") && (call || !scope.has(name))) {
      prefix(name, NOT);
    } else if (call) {
      needOperatorBefore(name);
      if (!Functions.NAMES.contains(name)) {
        throw scope.has(name) ? scope.notCallable(name) : Functions.unknown(name);
      }
      open(name + "(");
      return;
    } else {
      needOperatorBefore(name);
      Parsed symbol = scope.find(name);
      columns.addAll(symbol.columns());
      operand(name, symbol.term(), symbol.canonical());
    }
    if (call) {
      open("(");
    }
  }

  private void sign(Token token) {
    String sign = token.text();
    switch (sign) {
      case "(" -> {
        needOperatorBefore(sign);
        open(sign);
      }
      case "[" -> {
        if (!afterOperand) {
          throw new InvalidInputException(
              "'[' must follow a list's name; group with round brackets, and put lists under"
                  + " 'constants'");
        }
        open(sign);
      }
      case ")", "]" -> close(sign);
      case "," -> comma();
      case "+", "-" -> {
        if (afterOperand) {
          infix(token, 5);
        } else {
          prefix(sign, PREFIX);
        }
      }
      case "*", "/" -> infix(token, 6);
      case "^" -> infix(token, POWER);
      default -> infix(token, COMPARISON);
    }
  }

  private void operand(String typed, Term term, String written) {
    needOperatorBefore(typed);
    terms.add(term);
    write(written, true);
  }

  /** A superscript belongs to what it stands on: x²^3 is (x²)^3. */
  private void raise(double exponent, String typed) {
    needOperandBefore(typed);
    canonical.append(FirstFormulas.markOfPower(previous));
    terms.add(new Quantity(graph.power(pop().numbers(), graph.number(exponent))));
    write("^" + Numbers.text(exponent), true);
  }

  private void prefix(String sign, int precedence) {
    pending.push(new Pending(sign, precedence, terms.size()));
    if (precedence == NOT && depth == 0) {
      cuts.add(new Parsed.Cut(sign, 0, canonical.length()));
    }
    write(precedence == NOT ? "not " : sign, false);
  }

  private void infix(Token token, int precedence) {
    needOperandBefore(token.text());
    if (precedence == POWER) {
      canonical.append(FirstFormulas.markOfPower(previous));
    } else {
      reduceAbove(precedence - 1);
    }
    pending.push(new Pending(token.text(), precedence, terms.size()));
    if (precedence <= COMPARISON && depth == 0) {
      cuts.add(new Parsed.Cut(token.text(), token.start(), canonical.length()));
    }
    write(precedence < NOT ? " " + token.text() + " " : token.text(), false);
  }

  private void open(String bracket) {
    depth++;
    pending.push(new Pending(bracket, BRACKET, terms.size()));
    write(bracket, false);
  }

  private void comma() {
    needOperandBefore(",");
    reduceAbove(BRACKET);
    if (depth == 0 || pending.element().text.length() == 1) {
      throw new InvalidInputException(
          "the comma after '"
              + previous.text()
              + "' is outside a function; write decimals with a point");
    }
    write(",", false);
  }

  private void close(String sign) {
    needOperandBefore(sign);
    reduceAbove(BRACKET);
    String opening = sign.equals(")") ? "(" : "[";
    if (depth == 0 || !pending.element().text.endsWith(opening)) {
      throw new InvalidInputException(
          "the '%s' after '%s' has no '%s'; remove it".formatted(sign, previous.text(), opening));
    }
    depth--;
    Pending bracket = pending.pop();
    List<Term> inside = terms.subList(bracket.terms, terms.size());
    List<Term> arguments = List.copyOf(inside);
    inside.clear();
    write(sign, true);
    if (sign.equals("]")) {
      terms.add(scope.functions.element(pop(), arguments.get(0)));
    } else if (bracket.text.equals("(")) {
      terms.add(finished(arguments.get(0)));
    } else {
      String name = bracket.text.substring(0, bracket.text.length() - 1);
      terms.add(new Quantity(scope.functions.call(name, arguments)));
      canonical.append(FirstFormulas.markOfCall(name, arguments));
    }
  }

  private void reduceAbove(int precedence) {
    while (!pending.isEmpty() && pending.element().precedence > precedence) {
      Pending operator = pending.pop();
      Term right = pop();
      terms.add(
          switch (operator.precedence) {
            case NOT -> scope.logic.not(right);
            case PREFIX ->
                new Quantity(
                    operator.text.equals("-")
                        ? graph.apply(Operation.NEGATE, right.numbers())
                        : right.numbers());
            case COMPARISON -> scope.logic.compare(operator.text, pop(), right);
            default -> combine(operator.text, pop(), right);
          });
    }
  }

  private Term combine(String sign, Term left, Term right) {
    return switch (sign) {
      case "and" -> scope.logic.and(left, right);
      case "or" -> scope.logic.or(left, right);
      case "^" -> new Quantity(graph.power(left.numbers(), right.numbers()));
      case "+" -> arithmetic(Operation.ADD, left, right);
      case "-" -> arithmetic(Operation.SUBTRACT, left, right);
      case "*" -> arithmetic(Operation.MULTIPLY, left, right);
      default -> arithmetic(Operation.DIVIDE, left, right);
    };
  }

  private Term arithmetic(Operation operation, Term left, Term right) {
    return new Quantity(graph.apply(operation, left.numbers(), right.numbers()));
  }

  /** A comparison in brackets, or under a name, is not continued by the next one. */
  private static Term finished(Term term) {
    return term instanceof Condition condition ? condition.continuedFrom(null) : term;
  }

  private Term pop() {
    return terms.remove(terms.size() - 1);
  }

  private void needOperatorBefore(String typed) {
    if (afterOperand) {
      throw missingOperator(previous.text(), typed);
    }
  }

  static InvalidInputException missingOperator(String left, String right) {
    return new InvalidInputException(
        "an operator is missing between '"
            + left
            + "' and '"
            + right
            + (right.equals("if")
                ? "'; write if(condition, a, b)"
                : right.equals("for")
                    ? "'; arithmetic on lists goes element by element, as in sum(a * b)"
                    : "'; write * to multiply"));
  }

  private void needOperandBefore(String sign) {
    if (!afterOperand) {
      throw new InvalidInputException(
          "a number or name is missing before '"
              + sign
              + (previous.text().isEmpty() ? "'" : "', after '" + previous.text() + "'")
              + "; add it");
    }
  }

  private void write(String token, boolean endsOperand) {
    canonical.append(token);
    afterOperand = endsOperand;
  }
}
