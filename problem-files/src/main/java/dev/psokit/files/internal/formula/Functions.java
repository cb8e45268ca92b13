package dev.psokit.files.internal.formula;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Names;
import dev.psokit.core.internal.Numbers;
import dev.psokit.files.internal.formula.Term.Choice;
import dev.psokit.files.internal.formula.Term.Quantity;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What formulas may call, and the taking of a list's elements. */
final class Functions {
  private static final Map<String, Operation> PLAIN =
      Operation.FUNCTIONS.stream().collect(Collectors.toMap(Names::of, function -> function));

  static final List<String> NAMES =
      Stream.concat(
              Operation.FUNCTIONS.stream().map(Names::of),
              Stream.of("if", "sum", "prod", "mean", "cumsum", "diff", "interp"))
          .toList();

  private final Graph graph;

  private boolean provisional;
  private boolean running;
  private boolean crossesGap;

  Functions(Graph graph) {
    this.graph = graph;
  }

  /** Lets an output of unknown shape, which is a number for now, stand where a list is needed. */
  void allowUnknownShapes() {
    provisional = true;
  }

  /** Whether a formula has taken a running sum. */
  boolean anyRunningSum() {
    return running;
  }

  /** Whether a formula has gone along a list from which a row was left out. */
  boolean crossesGap() {
    return crossesGap;
  }

  /** Whether it may prove to be a list. Nothing that is made from it is ever computed. */
  boolean isUnknown(Node node) {
    return provisional && node.open && !node.isList();
  }

  static InvalidInputException unknown(String name) {
    String wayRound =
        switch (Names.normal(name)) {
          case "iif", "ifelse", "where", "piecewise" -> "if(condition, a, b)";
          case "dot", "sumproduct" -> "sum(a * b)";
          case "norm" -> "sqrt(sum(a^2))";
          case "avg", "average" -> "mean(a)";
          case "product" -> "prod(a)";
          case "cumulative-sum", "cumtrapz", "accumulate", "running-sum" -> "cumsum(a)";
          case "interp1", "interp1d", "interpolate", "lookup" -> "interp(x, xs, ys)";
          case "gammaln", "loggamma" -> "lgamma(x)";
          case "factorial" -> "gamma(n + 1)";
          case "normcdf", "pnorm" -> "erfc(-x / sqrt(2)) / 2";
          case "count" -> "sum(condition)";
          case "len", "length", "size" -> "the length as a number";
          default -> "";
        };
    return wayRound.isEmpty()
        ? Names.unknown("function", name, NAMES)
        : new InvalidInputException("unknown function '" + name + "'; write " + wayRound);
  }

  Node call(String name, List<Term> arguments) {
    if (name.equals("if")) {
      checkCount("if(condition, a, b)", arguments, 3);
      Logic.condition(arguments.get(0));
    }
    Node[] nodes = arguments.stream().map(Term::numbers).toArray(Node[]::new);
    return switch (name) {
      case "if" -> graph.apply(Operation.IF, nodes);
      case "sum" -> reduce(name, Operation.SUM, nodes);
      case "prod" -> reduce(name, Operation.PRODUCT, nodes);
      case "mean" ->
          graph.apply(
              Operation.DIVIDE, reduce(name, Operation.SUM, nodes), graph.number(nodes[0].size()));
      case "cumsum" -> {
        running = true;
        yield graph.cumulate(along(name, nodes));
      }
      case "diff" -> differences(along(name, nodes));
      case "interp" -> {
        checkCount("interp(x, xs, ys)", arguments, 3);
        yield interpolate(nodes[0], nodes[1], nodes[2]);
      }
      case "floor", "ceil", "round" -> {
        checkCount(name, arguments, 1);
        Operation function = Objects.requireNonNull(PLAIN.get(name));
        yield graph.apply(function, new Decimals(graph).alignedFor(function, nodes[0]));
      }
      case "min" -> extreme(Operation.MIN, Operation.LEAST, nodes);
      case "max" -> extreme(Operation.MAX, Operation.GREATEST, nodes);
      default -> {
        Operation function = PLAIN.get(name);
        if (function == null) {
          throw unknown(name);
        }
        checkCount(name, arguments, function.arity);
        yield function == Operation.POW
            ? graph.power(nodes[0], nodes[1])
            : graph.apply(function, nodes);
      }
    };
  }

  private static void checkCount(String name, List<Term> arguments, int count) {
    if (arguments.size() != count) {
      throw new InvalidInputException(
          name
              + " takes "
              + (count == 1 ? "1 argument" : count + " arguments")
              + ", not "
              + arguments.size()
              + (name.equals("log") ? "; write log(x) / log(base)" : ""));
    }
  }

  private Node reduce(String name, Operation operation, Node[] nodes) {
    return graph.reduce(operation, oneList(name, nodes));
  }

  private Node oneList(String name, Node[] nodes) {
    if (nodes.length > 1 || !isList(nodes[0])) {
      throw new InvalidInputException(
          name
              + " takes one list: a variable with a size, a list of constants or a data column"
              + (nodes[0].usesOutputs() ? "; give an output that is a list its 'size'" : ""));
    }
    return nodes[0];
  }

  private Node along(String name, Node[] nodes) {
    Node list = oneList(name, nodes);
    crossesGap |= graph.hasGap(list);
    return list;
  }

  /** One number of an output whose length is open is also a list of one. */
  private static boolean isList(Node node) {
    return node.isList() || node.open;
  }

  private Node differences(Node list) {
    if (list.size() == 1 && !isUnknown(list)) {
      throw new InvalidInputException("diff needs a list of at least 2; give a longer one");
    }
    return isUnknown(list) ? list : graph.differences(list);
  }

  private Node interpolate(Node x, Node xs, Node ys) {
    if (!isList(xs)
        || !isList(ys)
        || (!isUnknown(xs) && !isUnknown(ys) && xs.size() != ys.size())) {
      throw new InvalidInputException(
          "interp(x, xs, ys) needs two lists of one length as xs and ys, not %s and %s values"
              .formatted(xs.size(), ys.size()));
    }
    if (xs.isConstant() && !Kernels.neverFalls(xs.numbers)) {
      throw new InvalidInputException(
          "interp(x, xs, ys) needs xs in rising order; sort the rows, or write interp(-x, -xs, ys) if they fall");
    }
    return graph.interpolate(x, xs, ys);
  }

  private Node extreme(Operation ofTwo, Operation ofList, Node[] nodes) {
    if (nodes.length == 1 && !isList(nodes[0])) {
      throw new InvalidInputException(Names.of(ofTwo) + " takes a list, or several arguments");
    }
    return nodes.length == 1
        ? graph.reduce(ofList, nodes[0])
        : Stream.of(nodes).reduce((a, b) -> graph.apply(ofTwo, a, b)).orElseThrow();
  }

  Term element(Term list, Term place) {
    return list instanceof Choice choice
        ? new Choice(choice.variable(), choice.names(), element(choice.places(), place.numbers()))
        : new Quantity(element(list.numbers(), place.numbers()));
  }

  private Node element(Node list, Node places) {
    if (isUnknown(list)) {
      return graph.index(list, places);
    }
    if (!isList(list)) {
      throw new InvalidInputException(
          "only a list has elements in [ ]; give the variable a size, or write * and round brackets");
    }
    // A whole variable that can leave the list is a mistake too, most often a count from 0.
    double[] known =
        places.isConstant()
            ? places.numbers
            : places.operation == Operation.INPUT
                ? new double[] {places.range.least(), places.range.greatest()}
                : new double[0];
    for (double place : known) {
      if (!Kernels.isPlace(place, list.size())) {
        throw new InvalidInputException(
            "the list has no element " + Numbers.text(place) + "; count from 1 to " + list.size());
      }
    }
    return graph.index(list, places);
  }
}
