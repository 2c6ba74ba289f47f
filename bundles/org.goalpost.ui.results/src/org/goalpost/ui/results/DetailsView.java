package org.goalpost.ui.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.registry.PluginException;
import org.goalpost.core.result.Result;
import org.goalpost.report.Gallery;
import org.goalpost.report.HtmlReport;
import org.goalpost.report.chart.Picture;
import org.goalpost.report.sheet.Sheets;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.results.Tabs.Content;
import org.jspecify.annotations.Nullable;

/** The chosen solution in its domain's pictures and tables, and what the run says as a whole. */
@SuppressWarnings("NullAway.Init")
public final class DetailsView extends ResultView {
  private static final String NOTES = "Notes";

  private final Extensions<ResultPage> pages =
      Extensions.of("org.goalpost.ui.results.pages", "page", ResultPage.class);
  private final Latest<List<Gallery>> painter = new Latest<>("Drawing the solution");
  private Tabs tabs;
  private @Nullable ShownResult subject;
  private int chosen;
  private boolean stale;

  /** The pictures of the solution, and those of the whole result. */
  private List<Gallery> galleries = List.of();

  @Override
  void createContent(Composite parent) {
    tabs = new Tabs(parent);
    filling(tabs.control());
  }

  @Override
  String invitation() {
    return "After a run, the tables and pictures of the chosen solution appear here.";
  }

  @Override
  Optional<String> refresh(ShownResult shown) {
    int position = ResultSelection.get().picked().stream().findFirst().orElse(-1);
    if (subject == null || !subject.isSameRun(shown)) {
      galleries = List.of();
    } else if (subject.result() == shown.result()
        && chosen == position
        && stale == exploration.stale()) {
      return tabs.isEmpty() ? noSolution(shown) : Optional.empty();
    }
    subject = shown;
    chosen = position;
    stale = exploration.stale();
    tabs.show(contents(shown.result()));
    painter.compute(
        () -> draw(shown, position),
        drawn -> {
          galleries = drawn;
          if (!tabs.control().isDisposed()) {
            tabs.show(contents(shown.result()));
          }
        });
    return tabs.isEmpty() ? noSolution(shown) : Optional.empty();
  }

  void showNotes() {
    tabs.choose(NOTES);
  }

  private static List<Gallery> draw(ShownResult shown, int position) {
    Optional<Path> model = shown.unchangedModel();
    return List.of(
        position < 0 ? Gallery.EMPTY : Gallery.of(shown.result(), position, model),
        Gallery.of(shown.result()));
  }

  private Map<String, Content> contents(Result result) {
    Map<String, Content> contents = new LinkedHashMap<>();
    List<String> notes = new ArrayList<>();
    result.warnings().forEach(warning -> notes.add("Warning: " + warning));
    notes.addAll(result.notes());
    if (!result.method().isEmpty()) {
      notes.add("Method: " + HtmlReport.provenance(result) + ".");
    }
    for (Extension<ResultPage> page : pages.all()) {
      try {
        if (page.call(each -> each.suits(result))) {
          contents.put(page.name(), new Content.Page(page.get()));
        }
      } catch (PluginException e) {
        notes.add("A page is missing: " + e.getMessage());
      }
    }
    galleries.forEach(gallery -> notes.addAll(gallery.faults()));
    List<Picture> pictures = galleries.stream().flatMap(each -> each.pictures().stream()).toList();
    pictures.stream()
        .filter(Picture.Drawing.class::isInstance)
        .forEach(picture -> contents.putIfAbsent(picture.title(), new Content.Drawn(picture)));
    if (chosen >= 0) {
      Sheets.details(result.solutions().get(chosen))
          .forEach((title, sheet) -> add(contents, title, new Content.Rows(sheet)));
    }
    Sheets.titled(result.tables())
        .forEach((title, sheet) -> add(contents, title, new Content.Rows(sheet)));
    // A finished picture has to shrink to fit, so it is not the first thing to be seen.
    pictures.forEach(picture -> contents.putIfAbsent(picture.title(), new Content.Drawn(picture)));
    if (!notes.isEmpty()) {
      add(contents, NOTES, new Content.Words(String.join("\n\n", notes)));
    }
    return contents;
  }

  /** A table keeps its own tab beside a picture of the same title. */
  private static void add(Map<String, Content> contents, String title, Content content) {
    contents.put(contents.containsKey(title) ? title + " table" : title, content);
  }
}
