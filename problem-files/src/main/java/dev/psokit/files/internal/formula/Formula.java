package dev.psokit.files.internal.formula;

import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.operator.Operator;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.NumberToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;

/**
 * A parsed formula. Immutable. It walks exp4j's postfix form itself, because exp4j's evaluator
 * looks variables up by name and allocates at every step.
 */
public final class Formula {
  private static final Pattern VARIABLE = Pattern.compile(Notation.VARIABLE + "\\d+");

  private final String canonical;
  private final Step[] steps;

  private interface Step {
    void take(Stack stack, double[] point);
  }

  private static final class Stack {
    final double[] values;
    final double[] one = new double[1];
    final double[] two = new double[2];
    int size;

    Stack(int capacity) {
      values = new double[capacity];
    }

    void push(double value) {
      values[size++] = value;
    }

    double[] pop(int count) {
      size -= count;
      if (count == 1) {
        one[0] = values[size];
        return one;
      }
      two[0] = values[size];
      two[1] = values[size + 1];
      return two;
    }
  }

  Formula(String canonical) {
    this.canonical = canonical;
    Set<String> names =
        VARIABLE.matcher(canonical).results().map(m -> m.group()).collect(Collectors.toSet());
    Token[] postfix =
        ShuntingYard.convertToRPN(canonical, Functions.BY_NAME, Functions.OPERATORS, names, false);
    this.steps = Stream.of(postfix).map(Formula::step).toArray(Step[]::new);
  }

  private static Step step(Token token) {
    if (token instanceof NumberToken number) {
      double value = number.getValue();
      return (stack, point) -> stack.push(value);
    }
    if (token instanceof VariableToken variable) {
      int index = Integer.parseInt(variable.getName().substring(Notation.VARIABLE.length()));
      return (stack, point) -> stack.push(point[index]);
    }
    if (token instanceof OperatorToken sign) {
      Operator operator = sign.getOperator();
      return (stack, point) -> stack.push(operator.apply(stack.pop(operator.getNumOperands())));
    }
    Function function = ((FunctionToken) token).getFunction();
    return (stack, point) -> stack.push(function.apply(stack.pop(function.getNumArguments())));
  }

  /** The formula as a function for one thread. */
  public ToDoubleFunction<double[]> newFunction() {
    Stack stack = new Stack(steps.length);
    return point -> {
      for (Step step : steps) {
        step.take(stack, point);
      }
      return stack.pop(1)[0];
    };
  }

  /** Text that ignores spacing, with variables by their index. Journals and studies store it. */
  @Override
  public String toString() {
    return canonical.replace(" ", "");
  }
}
