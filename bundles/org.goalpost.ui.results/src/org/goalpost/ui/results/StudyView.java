package org.goalpost.ui.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.goalpost.analysis.points.PointSet;
import org.goalpost.analysis.study.Study;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.result.Result;
import org.goalpost.core.text.Words;
import org.goalpost.report.sheet.Sheet;
import org.goalpost.ui.ShownResult;
import org.jspecify.annotations.Nullable;

/** An analysis of the shown result: a row of settings, above its findings and its tables. */
@SuppressWarnings("NullAway.Init")
abstract class StudyView extends ResultView {
  /** The analysis that the settings ask for. It runs off the UI thread. */
  @FunctionalInterface
  interface Analysis {
    Study of(PointSet points, BooleanSupplier stop);
  }

  private static final String FINDINGS = "Findings";

  private final Latest<Map<String, Tabs.Content>> worker = new Latest<>("Analysing the result");
  private final AtomicInteger requests = new AtomicInteger();
  private Tabs tabs;
  private @Nullable Result analysed;

  /** Fills a row that wraps. Each setting calls {@link #analyse} when it changes. */
  abstract void createSettings(Composite row);

  /** Reads the settings. */
  abstract Analysis analysis();

  @Override
  final void createContent(Composite parent) {
    Composite row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.swtDefaults().center(true).spacing(8).margins(5, 1).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(10, SWT.DEFAULT).applyTo(row);
    createSettings(row);
    tabs = new Tabs(parent);
    filling(tabs.control()).addDisposeListener(event -> requests.incrementAndGet());
  }

  @Override
  final Optional<String> refresh(ShownResult shown) {
    if (shown.activity().isPresent()) {
      return Optional.of("Waiting for the run to end…");
    }
    if (shown.result().solutions().isEmpty()) {
      return noSolution(shown);
    }
    if (shown.result() != analysed) {
      analysed = shown.result();
      analyse();
    }
    return Optional.empty();
  }

  /** Starts afresh, and stops the analysis that is under way. */
  final void analyse() {
    Result result = analysed;
    if (result == null) {
      return;
    }
    Analysis analysis = analysis();
    int request = requests.incrementAndGet();
    tabs.show(words(List.of("Working…")));
    worker.compute(
        () -> contents(analysis, result, () -> requests.get() != request),
        contents -> {
          if (!tabs.control().isDisposed()) {
            tabs.show(contents);
          }
        });
  }

  final Button checkBox(Composite row, String text, String tip, boolean checked) {
    Button box = new Button(row, SWT.CHECK);
    box.setText(text);
    box.setToolTipText(tip);
    box.setSelection(checked);
    box.addListener(SWT.Selection, event -> analyse());
    return box;
  }

  private static Map<String, Tabs.Content> contents(
      Analysis analysis, Result result, BooleanSupplier stop) {
    try {
      Study study = analysis.of(PointSet.of(result, ""), stop);
      Map<String, Tabs.Content> contents =
          words(Stream.concat(study.sentences().stream(), study.warnings().stream()).toList());
      study
          .tables()
          .forEach((title, table) -> contents.put(title, new Tabs.Content.Rows(Sheet.of(table))));
      return contents;
    } catch (InputException e) {
      Diagnostic fault = e.diagnostics().get(0);
      return words(List.of(Words.sentence(fault.cause()), fault.advice()));
    } catch (CancellationException e) {
      return words(List.of("Stopped."));
    }
  }

  private static Map<String, Tabs.Content> words(List<String> sentences) {
    Map<String, Tabs.Content> contents = new LinkedHashMap<>();
    contents.put(FINDINGS, new Tabs.Content.Words(String.join("\n\n", sentences)));
    return contents;
  }
}
