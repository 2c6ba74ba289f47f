package org.goalpost.method.interactive;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.goalpost.core.interactive.Field;
import org.goalpost.core.interactive.Question;
import org.goalpost.core.interactive.Reply;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplyTest {
  private static final List<Question> QUESTIONS =
      List.of(
          new Question(
              "ask",
              "",
              List.of(
                  Field.of("cost", Field.Kind.LEVEL),
                  Field.of("cost of risk", Field.Kind.LEVEL),
                  Field.of("flow[A,E]", Field.Kind.LEVEL),
                  Field.of("order", Field.Kind.TEXT),
                  Field.choice("way", List.of("up", "down"), "up")),
              ""));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ask cost to 2,132,615.31, way down | cost | to 2,132,615.31",
        "ASK cost=5,way=down | way | down",
        "ask cost 5 | way | up",
        "ask cost 5, cost of risk 6 | cost of risk | 6",
        "ask flow[A,E] by 3, cost 1 | flow[A,E] | by 3",
        "ask order X3, X4, X1, cost 1 | order | X3, X4, X1"
      })
  void aReplyReadsTheSameAfterItIsSaved(String text, String field, String value) {
    Reply reply = Reply.parse(text, QUESTIONS);
    assertEquals(value, reply.get(field));
    assertEquals(value, Reply.parse(reply.toString(), QUESTIONS).get(field));
  }
}
