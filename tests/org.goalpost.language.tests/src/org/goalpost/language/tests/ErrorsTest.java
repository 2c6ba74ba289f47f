package org.goalpost.language.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.goalpost.core.Diagnostic;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.ModelText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          model M; var x; constraint c x <= 1 \
              | 3:14 | expected '[' or ':', but found 'x'
          model M; var x; minimize m: 2 x \
              | 3:15 | expected an operator or the end of the statement, but found 'x'
          model M; var x; constraint c: x <= ; minimize m: x \
              | 3:17 | expected a value after '<='
          model M; var x; maximise m: x \
              | 3:1 | 'maximise' does not start a statement
          model M; var x var y \
              | 2:7 | 'var' starts a statement in the middle of a line
          model M; param p = 1,5 \
              | 2:12 | expected 'default' or the end of the statement, but found ','
          model M; param p = 1e999 \
              | 2:11 | 1e999 is too large for a number
          model M; var x >= 0 >= 1 \
              | 2:15 | the lower bound is given twice
          model M; set S = {a, "b} \
              | 2:13 | the quote is not closed on its line
          model M; var x; constraint c: x \u2264 1 \
              | 3:17 | the character '\u2264' has no meaning here
          var x \
              | 1:1 | does not start with a header
          model M; param price = 1; var x; minimize m: prise * x \
              | 4:13 | unknown name 'prise'
          model M; var x; minimize m: varience(x) \
              | 3:13 | unknown function 'varience'
          model M; set S = {chair}; var x[S]; minimize m: x[chiar] \
              | 4:15 | 'chiar' is not in S
          model M; set S = {a}; var x[S]; minimize m: x(a) \
              | 4:13 | 'x' is not a function
          model M; set S = {a}; var x[S]; minimize m: x \
              | 4:13 | 'x' takes 1 subscript, not 0
          model M; set S = {a}; var x[S]; minimize m: x[i] \
              | 4:15 | 'i' is not in S
          model M; set S = {ant}; var x[S]; minimize m: sum(x[s] for s in S if s != anr) \
              | 4:41 | unknown name 'anr'
          model M; var x[1..3]; constraint c[t in 1..3]: x[t - 1] <= 1 \
              | 3:28 | '0' is not in 1..3
          model M; var x; constraint c[t in 1..0]: y <= 1 \
              | 3:26 | unknown name 'y'
          model M; var x; param x = 1 \
              | 3:1 | 'x' is already declared on line 2
          model M; var x; constraint c: x <= 1; goal c: x >= 1 \
              | 4:1 | 'c' is already declared on line 3
          model M; param a = b; param b = a \
              | 3:11 | 'a' is defined in terms of itself
          model M; set S = {a, b, a} \
              | 2:16 | 'a' is listed twice
          model M; set S = {a, b}; param p[S] = [1, 2, 3] \
              | 3:14 | the list has 3 values, but S has 2 members
          model M; set S = {a, b}; param p[S] = [a: 1] \
              | 3:14 | the list has no value for 'b'
          model M; set S = {a, b}; param p[S] = [[1, 2], [3, 4]] \
              | 3:15 | nothing says what this list runs over
          model M; set S = {a, b}; param p[S] = [1, 2]; param q[S, S] = p \
              | 4:17 | 'p' takes 1 subscript, not 0
          model M; param p = [1, 2] \
              | 2:11 | nothing says what this list runs over
          model M; param p = 1 / (2 - 2) \
              | 2:15 | division by zero: '(2 - 2)' is 0
          model M; param p = 1e308 * 10 \
              | 2:11 | the result is too large for a number
          model M; param p = sqrt(-1) \
              | 2:11 | sqrt(-1) is not a finite number
          model M; set I = 1..2.5 \
              | 2:12 | a range runs between whole numbers of up to 15 digits, not 2.5
          model M; set S = {a}; param p = sum(s for s in S) \
              | 3:15 | 'a' is a name, where a number is needed
          model M; set S = {a}; param p = S + 1 \
              | 3:15 | '1' is a number, where a set is needed
          model M; param n = 3; var x[n] \
              | 3:7 | 'n' is a number, where a set is needed
          model M; var x; param p = 2 * x \
              | 3:11 | '2 * x' depends on variables, where a known number is needed
          model M; var x; var y <= x \
              | 3:10 | 'x' depends on variables, where a known number is needed
          model M; var x; var y; minimize m: 3 * x * y \
              | 4:13 | '3 * x * y' is a product of two variables, which is not linear
          model M; var x; var y; constraint c: (x + 1) * (y - 1) <= 4 \
              | 4:15 | '(x + 1) * (y - 1)' is a product of two variables, which is not linear
          model M; var x; minimize m: 1 / x \
              | 3:13 | '1 / x' divides by a variable, which is not linear
          model M; var x; minimize m: x^2 \
              | 3:13 | 'x^2' is a power of a variable, which is not linear
          model M; var x; minimize m: sqrt(x) \
              | 3:13 | 'sqrt(x)' is a function of a variable, which is not linear
          model M; var x; minimize m: floor(x) \
              | 3:19 | 'x' depends on variables, where a known number is needed
          model M; var x; constraint c: x < 1 \
              | 3:15 | a solver cannot keep a strict '<'
          model M; var x; constraint c: x \
              | 3:15 | a constraint is one comparison with '<=', '>=' or '=='
          model M; var x; var y; constraint c: 0 <= x <= y \
              | 4:15 | a constraint with several comparisons must read 'number <= formula <= number'
          model M; var x; constraint c: x <= 1 or x >= 2 \
              | 3:15 | a constraint is one comparison with '<=', '>=' or '=='
          model M; var x[1..2]; minimize m: sum(i for i in 1..2 if x[i] > 0) \
              | 3:36 | 'x[i]' depends on variables, where a known number is needed
          model M; var x; maximize m: abs(x) \
              | 3:13 | 'm' maximises 'abs(x)', which is not convex
          model M; var x; var y; minimize m: min(x, y) \
              | 4:13 | 'm' minimises 'min(x, y)', which is not convex
          model M; var x; constraint c: abs(x) == 1 \
              | 3:15 | 'c' puts a lower limit on 'abs(x)', which is not convex
          model M; var x; goal g: max(x, 1) >= 2 \
              | 3:9 | 'g' puts a lower limit on 'max(x, 1)', which is not convex
          model M; var x; minimize m: abs(abs(x) - 1) \
              | 3:13 | 'abs(abs(x) - 1)' is neither convex nor concave, so no solver can prove an answer
          model M; scenarios e { a, b }; var x per scenario; maximize m: variance(x) \
              | 4:13 | 'm' maximises 'variance(x)', which is not convex
          model M; scenarios e { a, b }; var x per scenario; minimize m: 1 - cvar(x, 0.5) \
              | 4:17 | 'm' maximises 'cvar(x, 0.5)', which is not convex
          model M; scenarios e { a, b }; var x per scenario; minimize v: stdev(x); constraint c: v >= 1 \
              | 5:1 | 'c' puts a lower limit on 'stdev(x)', which is not convex
          model M; scenarios e { a, b }; var x per scenario; minimize m: x \
              | 4:13 | the objective 'm' differs by scenario
          model M; scenarios e { a, b }; var x <= [1, 2] by e \
              | 3:10 | this differs by scenario, but 'x' is decided before the scenario is known
          model M; scenarios e { a, b }; var x per scenario; minimize m: cvar(x, 95) \
              | 4:13 | the level of cvar is 95, but must be at least 0 and below 1
          model M; scenarios e { a 0.5, b 0.4 } \
              | 2:1 | the probabilities of 'e' sum to 0.9, not 1
          model M; scenarios e { a 50, b 50 } \
              | 2:17 | the probability 50 is not between 0 and 1
          model M; scenarios e { a 1, b } \
              | 2:20 | 'b' has no probability
          model M; scenarios e { a, b }; param p = [1, 2, 3] by e \
              | 3:11 | the list has 3 values, but e has 2 members
          model M; var x; goal g: x >= 1 weight -1 \
              | 3:23 | the weight -1 is negative
          model M; var x; goal g: x >= 1 priority 0 \
              | 3:25 | the priority 0 is not a whole number from 1
          model M; var x; goal g: x >= 1 tolerance 0 \
              | 3:26 | the tolerance 0 is not above 0
          model M; var x; goal g: x >= 1 weight 2 above \
              | 3:23 | being above the target does not miss this goal
          model M; param p from "p.csv" \
              | 2:1 | the model is not saved, so there is no file beside it
          model M; supplier A \
              | 2:1 | 'supplier' does not start a statement
          supply chain M; supplier A; link A -> B \
              | 3:11 | there is no site 'B'
          supply chain M; supplier Alpha; customer C; link Alpah -> C \
              | 4:6 | there is no site 'Alpah'
          supply chain M; supplier A; plant A \
              | 3:1 | there is already a site 'A', on line 2
          supply chain M; supplier A; customer C; link C -> A \
              | 4:1 | the link starts at the customer 'C'
          supply chain M; plant P; link P -> P \
              | 3:1 | the link leads from 'P' to itself
          supply chain M; supplier A; customer C; link A -> C; link A -> C \
              | 5:1 | there is already a link from 'A' to 'C', on line 4
          supply chain M; supplier A { reliability 90 } \
              | 2:26 | the reliability 90 is not between 0 and 1
          supply chain M; supplier A { supply -1 } \
              | 2:21 | the supply is negative: -1
          supply chain M; supplier A { capacity 1 } \
              | 2:14 | expected 'supply', 'cost', 'reliability' or '}', but found 'capacity'
          supply chain M; plant P { capacity 1 cost 2 } \
              | 2:22 | expected ',' or '}', but found 'cost'
          supply chain M; plant P { capacity 1, capacity 2 } \
              | 2:32 | 'capacity' is given twice
          supply chain M; products {a, b}; plant P { capacity [1, 2] by product } \
              | 3:20 | the capacity is for all products together, so it cannot differ by product
          supply chain M; customer C { demand [1, 2] } \
              | 2:21 | the list has 2 values, but Products has 1 member
          supply chain M; customer C { demand [1, 2] by economy } \
              | 2:31 | unknown scenario factor 'economy'
          supply chain M; customer C { demand totalCost } \
              | 2:21 | unknown name 'totalCost'
          supply chain M; supplier A; plant P; constraint c: open[A] <= 1 \
              | 4:20 | 'A' is not in Facilities
          supply chain M; supplier A; plant P; constraint c: flow[A, P] <= 1 \
              | 4:15 | there is no flow[A,P]
          supply chain M; plant P { current 2 } \
              | 2:19 | 'current' must be 1 or 0
          supply chain M; var flow \
              | 2:1 | this kind of model already has a quantity 'flow'
          supply chain M; supplier A { reliability 0.5 }; minimize m: totalCost \
              | 3:13 | the objective 'm' differs by scenario
          model M; set I = 1..1e9 \
              | 2:9 | the model has more than 5,000,000 members in one set
          model M; set I = 1..100000; var x[I, I] \
              | 3:1 | the model has more than 1,000,000,000 steps through sets
          model M; set I = 1..100000; var x; constraint c[I, 1..100]: x <= 1 \
              | 4:1 | the model has more than 5,000,000 constraints and goals
          model M; set I = 1..100000; param p = sum(1 for i in I, j in I) \
              | 3:11 | the model has more than 1,000,000,000 steps through sets
          model M; param q[1..2] = [1, 0]; param p[i in 1..2] = 1 / q[i] \
              | 3:26 | 'q[i]' is 0 (where i is 2)
          """)
  void namesThePlaceAndTheCause(String text, String place, String cause) {
    Diagnostic first = Models.errors(text).get(0);
    assertEquals("model.goal:" + place, first.location().toString(), first::toString);
    assertTrue(first.cause().contains(cause), first::toString);
  }

  @Test
  void oneFaultHidesNoOtherAndCausesNoMore() {
    List<Diagnostic> errors =
        Models.errors(
            "model M; set S = {a, a}; var x[S]; constraint c[s in S]: x[s] <= 1; "
                + "var y; minimize m: z + y + w; goal g: y * y >= 1");
    assertEquals(
        List.of(2, 6, 6, 7), errors.stream().map(error -> error.location().line()).toList());
    errors = Models.errors("model M; var x >=; var y; param p 3; minimize m: (x");
    assertEquals(List.of(2, 4, 5), errors.stream().map(error -> error.location().line()).toList());
  }

  @Test
  void aSlipInANameComesWithItsRepair() {
    String text = "model M\nset S = {\"New York\"}\nvar x[S]\nminimize m: x[\"New Yrok\"]";
    Finding finding = ParsedModel.of(ModelText.of(text)).analyze().findings().get(0);
    String mended =
        text.substring(0, finding.span().offset())
            + finding.replacements().get(0)
            + text.substring(finding.span().end());
    assertEquals(List.of(), ParsedModel.of(ModelText.of(mended)).analyze().findings());
  }
}
