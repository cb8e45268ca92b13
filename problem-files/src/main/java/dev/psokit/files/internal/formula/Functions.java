package dev.psokit.files.internal.formula;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.operator.Operator;

/** What formulas may call. Unlike exp4j's own, none of these throws outside its domain. */
final class Functions {
  static final Map<String, Double> CONSTANTS = Map.of("pi", Math.PI, "π", Math.PI, "e", Math.E);

  static final Map<String, Operator> OPERATORS =
      Map.of(
          "/",
          new Operator("/", 2, true, Operator.PRECEDENCE_DIVISION) {
            @Override
            public double apply(double... arguments) {
              return arguments[0] / arguments[1];
            }
          });

  static final Map<String, Function> BY_NAME =
      Stream.of(
              unary("abs", Math::abs),
              unary("sqrt", Math::sqrt),
              unary("cbrt", Math::cbrt),
              unary("exp", Math::exp),
              unary("expm1", Math::expm1),
              unary("ln", Math::log),
              unary("log", Math::log),
              unary("log1p", Math::log1p),
              unary("log2", x -> Math.log(x) / Math.log(2)),
              unary("log10", Math::log10),
              unary("sin", Math::sin),
              unary("cos", Math::cos),
              unary("tan", Math::tan),
              unary("asin", Math::asin),
              unary("acos", Math::acos),
              unary("atan", Math::atan),
              unary("sinh", Math::sinh),
              unary("cosh", Math::cosh),
              unary("tanh", Math::tanh),
              unary("floor", Math::floor),
              unary("ceil", Math::ceil),
              unary("round", Math::rint),
              unary("sign", Math::signum),
              binary("pow", Math::pow),
              binary("atan2", Math::atan2),
              binary("hypot", Math::hypot),
              binary("mod", (x, y) -> x - y * Math.floor(x / y)),
              binary("min", Math::min),
              binary("max", Math::max))
          .collect(Collectors.toMap(Function::getName, f -> f, (a, b) -> a, LinkedHashMap::new));

  private Functions() {}

  private static Function unary(String name, DoubleUnaryOperator function) {
    return new Function(name, 1) {
      @Override
      public double apply(double... arguments) {
        return function.applyAsDouble(arguments[0]);
      }
    };
  }

  private static Function binary(String name, DoubleBinaryOperator function) {
    return new Function(name, 2) {
      @Override
      public double apply(double... arguments) {
        return function.applyAsDouble(arguments[0], arguments[1]);
      }
    };
  }
}
