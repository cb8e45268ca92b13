package dev.psokit.files.internal.formula;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Names;
import dev.psokit.core.internal.Numbers;
import dev.psokit.files.internal.formula.Term.Choice;
import dev.psokit.files.internal.formula.Term.Quantity;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What formulas may call, and the taking of a list's elements. */
final class Functions {
  private static final Map<String, Operation> PLAIN =
      Operation.FUNCTIONS.stream().collect(Collectors.toMap(Names::of, function -> function));

  static final List<String> NAMES =
      Stream.concat(
              Operation.FUNCTIONS.stream().map(Names::of), Stream.of("if", "sum", "prod", "mean"))
          .toList();

  private final Graph graph;

  Functions(Graph graph) {
    this.graph = graph;
  }

  static InvalidInputException unknown(String name) {
    String wayRound =
        switch (Names.normal(name)) {
          case "iif", "ifelse", "where", "piecewise" -> "if(condition, a, b)";
          case "dot", "sumproduct" -> "sum(a * b)";
          case "norm" -> "sqrt(sum(a^2))";
          case "avg", "average" -> "mean(a)";
          case "product" -> "prod(a)";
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
    if (nodes.length > 1 || !nodes[0].isList()) {
      throw new InvalidInputException(
          name + " takes one list: a variable with a size, a list of constants or a data column");
    }
    return graph.reduce(operation, nodes[0]);
  }

  private Node extreme(Operation ofTwo, Operation ofList, Node[] nodes) {
    if (nodes.length == 1 && !nodes[0].isList()) {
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
    if (!list.isList()) {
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
