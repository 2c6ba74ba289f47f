package org.goalpost.ui.diagram.canvas;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.goalpost.core.text.Numbers;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.diagram.source.Source;
import org.goalpost.language.source.Finding;
import org.goalpost.ui.Widgets;
import org.goalpost.ui.diagram.state.Stage;

/** The strip under the canvas: what to do next, the model's faults, and the choice of scenario. */
final class StatusLine {
  private final DiagramCanvas canvas;
  private final Stage stage;
  private final Label hint;
  private final Link faults;
  private final SolutionChooser chooser;
  private int visited;

  StatusLine(Composite strip, DiagramCanvas canvas, Stage stage, Actions actions) {
    this.canvas = canvas;
    this.stage = stage;
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 2).spacing(10, 0).applyTo(strip);
    hint = new Label(strip, SWT.NONE);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, true)
        .hint(0, SWT.DEFAULT)
        .applyTo(hint);
    faults = new Link(strip, SWT.NONE);
    faults.setToolTipText("Go to the next one");
    faults.addListener(SWT.Selection, event -> visitFault(actions));
    chooser = new SolutionChooser(strip, stage, this::update);
    stage.listen(strip, this::update);
    canvas.listen(strip, this::update);
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = "Diagram. " + hint.getText()));
    chooser.update();
  }

  private void update() {
    String text =
        Widgets.literal(
            canvas
                .gesture()
                .map(Gesture::hint)
                .filter(each -> !each.isEmpty())
                .or(this::selection)
                .or(chooser::remark)
                .orElseGet(this::summary));
    if (!text.equals(hint.getText())) {
      hint.setText(text);
      hint.setToolTipText(text);
    }
    int count = findings().size();
    String noun = stage.editing().source().errors().isEmpty() ? "warning" : "error";
    String link = count == 0 ? "" : "<a>" + Numbers.count(count, noun) + "</a>";
    if (!link.equals(faults.getText())) {
      faults.setText(link);
      faults.requestLayout();
    }
  }

  /** The errors, or the warnings if there are none. */
  private List<Finding> findings() {
    Source source = stage.editing().source();
    if (stage.editing().whyReadOnly().isPresent()) {
      return List.of();
    }
    return source.errors().isEmpty() ? source.findings() : source.errors();
  }

  private void visitFault(Actions actions) {
    Finding next = findings().get(visited++ % findings().size());
    stage.editing().select(List.of(stage.editing().source().elementAt(next.span().offset())));
    canvas.revealSelection();
    actions.showProperties();
  }

  private Optional<String> selection() {
    Set<Element> selected = canvas.selection();
    if (selected.isEmpty() || stage.editing().whyReadOnly().isPresent()) {
      return Optional.empty();
    }
    Element first = selected.iterator().next();
    if (selected.size() > 1) {
      long kinds = selected.stream().map(Element::kind).filter(Kind::isSite).distinct().count();
      return Optional.of(selected.size() + " selected." + (kinds > 1 ? " L links them." : ""));
    }
    String advice =
        switch (first.kind()) {
          case SUPPLIER, PLANT, WAREHOUSE -> " F2 renames, L links, Enter edits.";
          case LINK -> " F2 sets its cost; its ends can be dragged.";
          case GOAL ->
              stage.showsNetwork() || stage.editing().source().find(first).isEmpty()
                  ? ""
                  : " Drag it to change its priority.";
          case CUSTOMER -> " F2 renames, Enter edits.";
          default -> "";
        };
    return Optional.of(first.title() + "." + advice);
  }

  private String summary() {
    Source source = stage.editing().source();
    if (!stage.showsNetwork()) {
      return source.elements(Kind.GOAL).isEmpty() ? "" : "Drag a goal to change its priority.";
    }
    int links = source.elements(Kind.LINK).size();
    long sites = source.elements().stream().filter(each -> each.kind().isSite()).count();
    return Numbers.count(sites, "site")
        + ", "
        + Numbers.count(links, "link")
        + (links == 0 ? "." : "; links show their unit cost.");
  }
}
