package dev.psokit.files.internal.formula;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Digest;
import dev.psokit.core.internal.Names;
import dev.psokit.core.internal.Numbers;
import dev.psokit.core.problem.Variable;
import dev.psokit.files.internal.formula.FirstFormulas.Range;
import dev.psokit.files.internal.formula.Term.Choice;
import dev.psokit.files.internal.formula.Term.Quantity;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/** The names that a file's formulas may use. Letter case counts. Not thread-safe. */
public final class Scope {
  private static final Map<String, Double> BUILT_IN =
      Map.of("pi", Math.PI, "π", Math.PI, "e", Math.E);
  private static final int DIGEST_BYTES = 16;

  final Graph graph = new Graph();
  final Functions functions = new Functions(graph);
  final Logic logic;
  final double tolerance;

  private final Map<String, Parsed> symbols = new LinkedHashMap<>();
  private final List<String> unusedColumns = new ArrayList<>();
  private int places;
  private String hint = "";

  /** An empty scope, in which an equality holds within the tolerance. */
  public Scope(double tolerance) {
    this.tolerance = tolerance;
    this.logic = new Logic(graph, tolerance);
  }

  /** Whether the name has a value, such as pi, in a file that does not give it one. */
  public static boolean isBuiltIn(String name) {
    return BUILT_IN.containsKey(name);
  }

  /** Whether a formula can use this word as a name. */
  public static boolean isName(String word) {
    return Token.NAME.matcher(word).matches();
  }

  /** The names in a formula that may stand for values. */
  public static List<String> namesIn(String formula) {
    return Token.split(formula).stream()
        .filter(token -> token.kind() == Token.Kind.NAME)
        .map(Token::text)
        .distinct()
        .toList();
  }

  /** Adds the next variable of a point, or the next list of them. */
  public void addVariable(String name, List<Variable> elements, boolean isList) {
    Range range =
        new Range(
            elements.stream().mapToDouble(Variable::lower).min().orElseThrow(),
            elements.stream().mapToDouble(Variable::upper).max().orElseThrow(),
            elements.stream().allMatch(Variable::isInteger));
    Node node =
        graph.input(
            places, isList ? elements.size() : Node.NUMBER, range, Exactness.ofVariables(elements));
    List<String> names = elements.get(0).names();
    Term term = names.isEmpty() ? new Quantity(node) : new Choice(name, names, node);
    String canonical = "v" + places + (isList ? ":" + elements.size() : "");
    add("variable", name, new Parsed(term, canonical, Set.of()));
    places += elements.size();
  }

  /**
   * Adds the next output of a program. Their values follow the point's in the array that a tape
   * takes.
   *
   * @param length 0 for a number; empty if it is not known yet, and then the formulas can be
   *     checked but not computed
   * @param open whether another evaluation may give another length
   */
  public void addOutput(String name, OptionalInt length, boolean open) {
    if (length.isEmpty()) {
      functions.allowUnknownShapes();
    }
    Node node = graph.output(places, length.orElse(Node.NUMBER), open);
    add("output", name, new Parsed(new Quantity(node), "(out " + name + ")", Set.of()));
    places += node.size();
  }

  /**
   * Whether a formula that was read has a running sum, in which a row depends on those before it.
   */
  public boolean anyRunningSum() {
    return functions.anyRunningSum();
  }

  /** Whether a formula has taken running sums or differences across a row that was left out. */
  public boolean crossesGap() {
    return functions.crossesGap();
  }

  /** Says which rows of its table a column has. */
  public void keptRows(String column, Rows rows) {
    graph.inRows(find(column).term().numbers(), rows);
  }

  public void addConstant(String name, double value) {
    Term term = new Quantity(graph.number(value));
    add("constant", name, new Parsed(term, "(" + Numbers.text(value) + ")", Set.of()));
  }

  /** Adds a list of constants, which is kept and must not be changed. */
  public void addList(String name, double[] values, boolean isColumn) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    String content = new String(bytes.array(), StandardCharsets.ISO_8859_1);
    Term term = new Quantity(graph.list(values));
    add("list", name, new Parsed(term, digest(content), isColumn ? Set.of(name) : Set.of()));
  }

  /** Adds a named formula. It is computed once for a point, however often it is used. */
  public void addFormula(String name, String formula) {
    Parsed parsed = FormulaParser.parse(formula, this);
    add("formula", name, new Parsed(parsed.term(), digest(parsed.canonical()), parsed.columns()));
  }

  /**
   * Lets the refusal of an unknown name suggest columns that have not been read, and end in a hint.
   */
  public void suggest(Collection<String> columns, String ending) {
    hint = ending;
    columns.stream().filter(name -> !symbols.containsKey(name)).forEach(unusedColumns::add);
  }

  private static String digest(String content) {
    return "{" + Digest.of(content, DIGEST_BYTES) + "}";
  }

  private void add(String kind, String name, Parsed symbol) {
    if (!(symbol.columns().contains(name) ? Token.DOTTED_NAME : Token.NAME)
        .matcher(name)
        .matches()) {
      throw new InvalidInputException(
          "a formula cannot use the %s '%s'; name it with a letter, then letters, digits or _"
              .formatted(kind, name));
    }
    if (symbols.putIfAbsent(name, symbol) != null) {
      throw new InvalidInputException("the name " + name + " is given twice; rename one");
    }
  }

  boolean has(String name) {
    return symbols.containsKey(name) || BUILT_IN.containsKey(name);
  }

  Parsed find(String name) {
    Parsed symbol = symbols.get(name);
    if (symbol != null) {
      return symbol;
    }
    Double constant = BUILT_IN.get(name);
    if (constant != null) {
      return new Parsed(new Quantity(graph.number(constant)), Numbers.text(constant), Set.of());
    }
    if (Functions.NAMES.contains(name)) {
      throw new InvalidInputException(name + " is a function; write " + name + "(...)");
    }
    for (Parsed other : symbols.values()) {
      if (other.term() instanceof Choice choice && choice.names().contains(name)) {
        throw new InvalidInputException(
            "%s is a value of %s; write it in quotes: \"%s\""
                .formatted(name, choice.variable(), name));
      }
    }
    List<String> known = new ArrayList<>(symbols.keySet());
    known.addAll(unusedColumns);
    throw new InvalidInputException(
        Names.unknown("variable (letter case counts)", name, known).getMessage()
            + "; a new name goes under 'variables', 'constants', 'data' or, before its use, 'let'"
            + hint);
  }

  InvalidInputException notCallable(String name) {
    return find(name).term() instanceof Quantity quantity && quantity.numbers().isList()
        ? new InvalidInputException(
            "%s is a list; write %s[1] for an element, or * to multiply".formatted(name, name))
        : FormulaParser.missingOperator(name, "(");
  }
}
