package org.goalpost.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.goalpost.cli.text.DialogueText;
import org.goalpost.cli.text.ResultText;
import org.goalpost.cli.text.Text;
import org.goalpost.core.InputException;
import org.goalpost.core.result.Result;
import org.goalpost.engine.EngineListener;
import org.goalpost.engine.Output;
import org.goalpost.io.run.Request;
import org.goalpost.method.interactive.session.Snapshot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "explore",
    description = {
      "Find your preferred plan by replying to proposals.",
      "Every step is saved. At the end of input, or after Ctrl-C, the present plan is printed."
    },
    footer = {
      "goalpost explore examples/wine.goal --method nimbus",
      "goalpost explore examples/wine.goal --method swt --session mine.session",
      "goalpost explore examples/wine.goal --session examples/wine-stem.session --json < /dev/null"
    })
final class ExploreCommand extends Subcommand {
  private static final String QUIT = "quit";

  @Mixin RunFlags flags;

  @Option(
      names = "--method",
      paramLabel = "ID",
      order = 0,
      completionCandidates = Installed.DialogueIds.class,
      description = "The method. A saved session knows its own.")
  String method = "";

  @Option(
      names = "--session",
      paramLabel = "FILE",
      order = 1,
      description =
          "Where to save each step; what the file already holds is worked out again first."
              + " Without it, a new file in the folder results beside the model.")
  @Nullable Path session;

  private final CompletableFuture<String> interrupted = new CompletableFuture<>();
  private final Set<String> warned = new HashSet<>();
  private volatile Optional<Progress> progress = Optional.empty();

  @Override
  int run(Terminal terminal) {
    Request request = flags.request(method);
    Output output = Output.of(request);
    terminal.onInterrupt(() -> interrupted.complete(QUIT));
    EngineListener listener =
        new EngineListener() {
          @Override
          public void activity(String text) {
            progress.ifPresent(shown -> shown.activity(text));
          }
        };
    Explorer explorer;
    try {
      Optional<Path> file = Optional.ofNullable(session);
      explorer = busy(terminal, () -> new Explorer(request, file, listener, interrupted::isDone));
    } catch (InputException e) {
      if (!interrupted.isDone()) {
        throw e;
      }
      terminal.say("Stopped before there was a proposal.");
      return NO_SOLUTION;
    }
    Result result = explorer.snapshot().result();
    if (!result.solutions().isEmpty()) {
      converse(explorer, terminal);
      result = explorer.snapshot().result();
    }
    if (explorer.isSaved()) {
      terminal.say("The exploration is saved in " + explorer.snapshot().file());
    }
    // On a terminal one plan in detail says more than several in a row; files get them all.
    boolean whole = flags.json || request.out().isPresent();
    Result shown = whole ? result : DialogueText.inDetail(explorer.snapshot());
    SolveCommand.show(shown, List.copyOf(warned), flags.json, output, terminal);
    return result.solutions().isEmpty() ? NO_SOLUTION : DONE;
  }

  @Override
  String moreHelp(int width) {
    return "\nMethods (their options: goalpost list methods):\n" + Listing.dialoguesInBrief(width);
  }

  private void converse(Explorer explorer, Terminal terminal) {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(terminal.in(), StandardCharsets.UTF_8));
    DialogueText text = new DialogueText(terminal.width());
    present(explorer.snapshot(), text, terminal);
    terminal.say(text.questions(explorer.snapshot()));
    for (String line = ask(in, terminal);
        !verb(line).matches("quit|exit");
        line = ask(in, terminal)) {
      switch (verb(line)) {
        case "" -> terminal.say(text.reminder(explorer.snapshot()));
        case "help", "?" -> terminal.say(text.questions(explorer.snapshot()));
        case "history" -> terminal.say(text.history(explorer.snapshot()));
        case "show" ->
            terminal.say(
                ResultText.of(DialogueText.inDetail(explorer.snapshot()), terminal.width()));
        default -> {
          if (follow(line, explorer, text, terminal) && verb(line).equals("accept")) {
            return;
          }
        }
      }
    }
  }

  private boolean follow(String line, Explorer explorer, DialogueText text, Terminal terminal) {
    Snapshot next = busy(terminal, () -> explorer.say(line));
    if (!next.refusal().isEmpty()) {
      terminal.say(text.paragraph("Not taken: " + next.refusal()));
    } else if (!verb(line).matches("accept|note")) {
      present(next, text, terminal);
      terminal.say(text.reminder(next));
    }
    return next.refusal().isEmpty();
  }

  private void present(Snapshot snapshot, DialogueText text, Terminal terminal) {
    terminal.say(text.step(snapshot));
    snapshot.result().warnings().stream().filter(warned::add).forEach(terminal::warn);
  }

  /** The next line; the end of input and Ctrl-C both read as quit. */
  private String ask(BufferedReader in, Terminal terminal) {
    if (interrupted.isDone()) {
      return QUIT;
    }
    terminal.errors().print("> ");
    terminal.errors().flush();
    String line =
        CompletableFuture.supplyAsync(() -> read(in)).applyToEither(interrupted, s -> s).join();
    if (!terminal.isLive() || interrupted.isDone() || line.equals(QUIT)) {
      terminal.errors().println(terminal.isLive() ? "" : Text.printable(line));
    }
    return line;
  }

  private static String read(BufferedReader in) {
    try {
      return Optional.ofNullable(in.readLine()).orElse(QUIT);
    } catch (IOException closed) {
      return QUIT;
    }
  }

  private static String verb(String line) {
    return line.strip().split("\\s+", 2)[0].toLowerCase(Locale.ROOT);
  }

  private <T> T busy(Terminal terminal, Supplier<T> work) {
    try (Progress shown = new Progress(terminal)) {
      progress = Optional.of(shown);
      return work.get();
    }
  }
}
