package org.goalpost.engine.uncertainty;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Limits;
import org.goalpost.io.result.Fingerprint;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.Changes;
import org.goalpost.language.source.ModelText;

/**
 * Has replications made on other machines. A question and its answer are a line of JSON each. The
 * question holds all but the model, which every machine must have at the same path.
 */
public final class RemoteReplications {
  /** Enough under way to keep a cluster of as many cores busy. */
  static final int AT_ONCE = 128;

  private static final Gson JSON = new GsonBuilder().serializeSpecialFloatingPointValues().create();

  private record Question(
      String file,
      String fingerprint,
      Map<String, String> params,
      List<String> where,
      String solver,
      Map<String, String> options,
      long seed,
      Replication replication) {}

  private final Path file;
  private final String fingerprint;
  private final UnaryOperator<String> cluster;

  /** The cluster gets {@link #answer} to a question from some machine. Many threads ask it. */
  public RemoteReplications(Path file, UnaryOperator<String> cluster) {
    this.file = file.toAbsolutePath();
    this.cluster = cluster;
    fingerprint = Fingerprint.of(file);
  }

  /**
   * Makes a replication here.
   *
   * @throws InputException if this machine's copy of the model is another
   */
  public static String answer(String line) {
    Question question = JSON.fromJson(line, Question.class);
    Path file = Path.of(question.file());
    if (!Fingerprint.of(file).equals(question.fingerprint())) {
      throw new InputException(
          SourceLocation.of(question.file()),
          "the worker's copy of the model is missing, or another",
          "");
    }
    var model =
        new StochasticModel(
            ParsedModel.of(ModelText.read(file)),
            new Changes(question.params(), question.where()),
            UnaryOperator.identity(),
            new RunSettings(
                question.solver(),
                question.options(),
                Limits.NONE.withSeed(question.seed()),
                () -> false),
            Double.POSITIVE_INFINITY);
    return JSON.toJson(question.replication().run(model));
  }

  Replication.Finding run(Replication replication, StochasticModel model) {
    var question =
        new Question(
            file.toString(),
            fingerprint,
            model.changes().params(),
            model.changes().where(),
            model.settings().solver(),
            model.settings().options(),
            model.seed(),
            replication);
    return JSON.fromJson(cluster.apply(JSON.toJson(question)), Replication.Finding.class);
  }
}
