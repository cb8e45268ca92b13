package dev.psokit.files.internal.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          | 1 | 9.979360-100 | [9.97936E-100]
          | 2 | -.5+100 0.125Q+01 | [-5.0E99, 1.25]
          | 2 | 1.0E+00-2.5D-01 | [1.0, -0.25]
          | 2 | 1; 2, | [1.0, 2.0]
          | 1 | 10-100 | none
          | 1 | 1.5-2 | none
          | 1 | 1.5 N | none
          | 1 | ******** | none
          Drag = | 1 | Drag = 9/  Drag   =  1.5 N/Lift = 7/done | [1.5]
          Drag = | 1 | Drag=1.5, Lift = 7 | [1.5]
          Drag = | 1 | Drag = 9 then Drag = 1.5 | [1.5]
          Drag = | 1 | Drag = 1.5/FormDrag = 9 | [1.5]
          Drag = | 2 | Drag =//1.5 -2/3 4 | [1.5, -2.0]
          f1 | 1 | f1: 1.5/f10 = 9 | [1.5]
          "cost": | 1 | {"cost": 1.5} | [1.5]
          c(x) | 1 | c(x) = 1.5 | [1.5]
          Drag = | 1 | Drag = 9/Drag = | none
          Drag = | 1 | Drag = 9/Drag = ***** | none
          Drag = | 1 | Drag = 1,5 | none
          Drag = | 1 | Drag = 1,234.5 | none
          Drag = | 1 | Lift = 7 | none
          """)
  void theNumbersAreThoseOfTheLastLineOrAfterTheLastLabel(
      String label, int count, String printed, String numbers) throws IOException {
    Answer answer = new Answer(count, null, label);
    OutputLines lines = answer.newOutput();
    lines.read(new StringReader(printed.replace('/', '\n')));

    assertThat(answer.numbers(lines.take().last()).map(Arrays::toString).orElse("none"))
        .isEqualTo(numbers);
  }
}
