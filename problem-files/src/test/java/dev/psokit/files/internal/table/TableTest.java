package dev.psokit.files.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.InvalidInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @TempDir Path folder;

  private DataTable read(String text, String encoding, String... names) throws IOException {
    Path file = Files.write(folder.resolve("d.csv"), text.getBytes(Charset.forName(encoding)));
    return DataTable.read(file, List.of(names));
  }

  private static void assertClean(DataTable table) {
    assertThat(table.numbers("t")).containsExactly(1, 2.5);
    assertThat(table.numbers("T")).containsExactly(-0.25, 1234);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,T\n1,-0.25\n2.5,1234\n",
        "\uFEFFt,T\r\n1,-.25\r\n2.5,1.234E+03",
        "t;T\r1;-0,25\r2,5;1.234\r",
        "sep=;\nt;T\n1;−0,25\n2,5;1\u00A0234,0\n",
        "t\tT\n1\t-0,25\n2,5\t1234\n",
        "# t   T\n  1  -0.25 \n2.5\t1.234D3\n",
        "Cooling of T, run 3\n,,\n\n t , T ,\n1, -0.25,\n,,\n\n2.5,\"1,234\",\n\n",
        "\"\",note,T (°C),\"t\n[s]\"\n0,\"a; b,\nc\",-0.25,1\n1,5\" pipe,1234,2.5\n",
        "t,T,note\n\"1\",\"-0,25\"\n\"2,5\",1234,late\n"
      })
  void everySavedFormGivesTheCleanNumbers(String text) throws IOException {
    assertClean(read(text, "UTF-8", "t", "T", "absent"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-32", "windows-1252", "GBK"})
  void everyEncodingGivesTheCleanNumbers(String encoding) throws IOException {
    assertClean(read("t;T (°C);note\n1;-0,25;é\n2,5;1234;\n", encoding, "t", "T"));
  }

  @Test
  void letterCaseCountsInSymbolsAndBetweenWordsThatDifferInNothingElse() throws IOException {
    DataTable table = read("TIME,T,Rate,rate\n1,2,3,4", "UTF-8", "time", "t", "rate");

    assertThat(table.has("t")).isFalse();
    assertThat(table.numbers("time")).containsExactly(1);
    assertThat(table.numbers("rate")).containsExactly(4);
  }

  @Test
  void textInAnUnknownEncodingIsNotGuessed() throws IOException {
    DataTable table = read("name\nplain\nRéseau\n", "windows-1252", "name");

    assertThat(table.text(0, "name")).isEqualTo("plain");
    assertThatThrownBy(() -> table.text(1, "name")).hasMessageContainingAll("line 3", "UTF-8");
  }

  @Test
  void headingsBecomeNamesAndRowsKeepTheirLines() throws IOException {
    Path file = Files.writeString(folder.resolve("r.csv"), "Best Value,Run-no\n\n1,\"a\nb\"\n2,c");
    DataTable table = DataTable.readAnyCase(file, List.of("best_value", "error"));

    assertThat(table.names()).containsExactly("Best_Value", "Run_no");
    assertThat(table.has("error")).isFalse();
    assertThat(table.numbers("best_value")).containsExactly(1, 2);
    assertThat(List.of(table.line(0), table.line(1))).containsExactly(3, 5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x,y/1,2/3, | line 3, column 'y': the cell is empty
          x,y/1,2/3 | line 3, column 'y': the cell is empty
          x,y/s,K/1,2 | line 2, column 'y': 'K' is not a plain number
          x,y/1,NaN | 'NaN' is not a plain number
          x,y/1,1e999 | '1e999' is not a plain number
          x,y/1,5% | '5%' is not a plain number
          x,y/1,5,2,5 | line 2: the row has 4 cells
          x y z/1 2 | line 2: the row has 2 cells
          x;y/1;1,234 | '1,234' may have decimals or thousands
          x;y/1;1.234 | '1.234' may have decimals or thousands
          x;y/1;1,5/2;2.5/3;1.234 | line 4, column 'y': '1.234' may have
          1,2/x,y/3,4 | line 1: these numbers stand above the header
          x,y/1,2/x,y/3,4 | line 3, column 'y': 'y' is not a plain number
          x,y,y/1,2,3 | line 1: two columns are named y
          x,y,n/1,2,"a/3,4,b | line 2: a quote (") is never closed
          x,y,n/1,2,"/3,4,"/5,6, | line 2: a quote (") runs on
          n,x,y/a,1,2/Total,1,2 | line 3: 'Total' marks a summary
          n,x,y/a,1,2/b,2,4/c,4,9/,7,15 | line 5: the row has no label, and holds the totals
          n,x,y/a,1,2/b,2,4/Total all,3,6 | line 4: 'Total all' marks a summary
          n,x,y/a,1,2/b,2,4/Std dev,0.7,1.4 | line 4: 'Std dev' marks a summary
          x y/1 2/# 9 99/3 6 | line 3: the row is commented out
          x y/# 9 99/3 6 | line 2: the row is commented out
          n,x,y/a,1,2/#b,9,99/c,3,6 | line 3: the row is commented out
          n;x;y/a;1;2/% b;9;99 | line 3: the row is commented out
          ,n,x,y/,A,1,3/,B,2,5/,C,3,7/,Total,6,15 | line 5: 'Total' marks a summary
          x,y,n/1,3,/2,5,/9,9,Mean (all):/7,7,sum | line 4: 'Mean (all):' marks a summary
          x,y,n/1,3,/2,5,/3,8,Subtotal/4,9, | line 4: 'Subtotal' marks a summary
          Run 1, 2 May/t;U [V]/1,5;2 | x or y: its headings are 't', 'U [V]' (write U_V); use
          1,2/3,4 | has no column named x or y: it begins with '1,2'
          x,y | there are no rows
          """)
  void whatCannotBeReadIsRefusedByItsLine(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n'), "UTF-8", "x", "y").numbers("y"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n,x,y/#1,1,2/#2,2,5/#3,4,6",
        "n,x,y/a,1,2/#VALUE!,2,5/c,4,6",
        "x,y,grade/1,2,poor/2,5,good/4,6,average",
        "n,x,y/low,1,2/median,2,5/high,4,6",
        "x,y,grade/1,2,poor/2,5,average/4,6,good",
        "x,y,phosphorus/1,2,total/2,5,dissolved/4,6,total"
      })
  void aLabelThatOnlyLooksLikeACommentOrASummaryIsData(String lines) throws IOException {
    assertThat(read(lines.replace('/', '\n'), "UTF-8", "x", "y").numbers("y"))
        .containsExactly(2, 5, 6);
  }

  @Test
  void tooManyRowsAreRefused() {
    assertThatThrownBy(() -> read("x\n" + "1\n".repeat(1_000_000), "UTF-8", "x"))
        .hasMessageContainingAll("number of lines", "1,000,000");
  }
}
