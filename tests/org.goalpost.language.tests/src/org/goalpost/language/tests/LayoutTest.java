package org.goalpost.language.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.goalpost.language.GoalLanguage;
import org.goalpost.language.source.ModelText;
import org.junit.jupiter.api.Test;

class LayoutTest {
  @Test
  void examplesAndTemplatesAreLaidOutAlready() {
    for (ModelText sample : Models.samples()) {
      assertEquals(sample.text(), GoalLanguage.format(sample.text()), sample.file());
    }
  }

  @Test
  void spacesAndIndentationAreSetAndLineBreaksKept() {
    String messy =
        """

          supply   chain M// title
        set S={ a,b }



           // on p
         param p [ S , 1 .. 2 ]=[
        [ - 1.5,2 ^ - 1 ] ,
              [.5,3e2]
            ]
        plant P{capacity 1,
        // why
        cost(2+3)*4}
        constraint c [s in S] :sum( p[s,i] for i in{1,2} if(i>1))-1
        <=-(2)""";
    String tidy =
        """
        supply chain M // title
        set S = {a, b}

        // on p
        param p[S, 1..2] = [
          [-1.5, 2^-1],
          [.5, 3e2]
        ]
        plant P { capacity 1,
          // why
          cost (2 + 3) * 4 }
        constraint c[s in S]: sum(p[s, i] for i in {1, 2} if (i > 1)) - 1
          <= -(2)
        """;
    assertEquals(tidy, GoalLanguage.format(messy));
    assertEquals(tidy.replace("\n", "\r\n"), GoalLanguage.format(messy.replace("\n", "\r\n")));
  }

  @Test
  void aTextWithASyntaxErrorIsLeftAlone() {
    assertEquals("model  M\nvar  x >=", GoalLanguage.format("model  M\nvar  x >="));
  }
}
