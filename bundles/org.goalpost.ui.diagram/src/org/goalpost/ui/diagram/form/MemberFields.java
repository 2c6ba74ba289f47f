package org.goalpost.ui.diagram.form;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.goalpost.diagram.edit.SetMembers;
import org.goalpost.diagram.edit.SetMembers.Member;
import org.goalpost.diagram.source.Kind;
import org.goalpost.diagram.source.Uses;
import org.goalpost.ui.diagram.state.Entry;

/**
 * The rows of a factor's outcomes, or of the products. Probabilities can only change together, so
 * the rows are a draft, which goes into the model whenever it is valid as a whole.
 */
final class MemberFields {
  private final Form form;
  private final boolean outcomes;
  private final Composite rows;
  private final List<Member> draft = new ArrayList<>();
  private final List<Runnable> shows = new ArrayList<>();
  private List<Member> inModel = List.of();

  MemberFields(Form form) {
    this.form = form;
    outcomes = form.shape().kind() == Kind.FACTOR;
    rows = form.section(outcomes ? 3 : 2);
  }

  void add() {
    Form.link(form.section(1), outcomes ? "+ Add outcome" : "+ Add product", this::addRow);
    form.onRead(this::read);
  }

  private void read() {
    List<Member> now = SetMembers.read(form.statement());
    if (form.hasOtherSubjects() || !now.equals(inModel)) {
      boolean sameRows = now.size() == draft.size();
      inModel = now;
      draft.clear();
      draft.addAll(now);
      if (sameRows) {
        shows.forEach(Runnable::run);
      } else {
        build();
      }
    }
  }

  private void build() {
    Stream.of(rows.getChildren()).forEach(Control::dispose);
    shows.clear();
    if (outcomes) {
      Form.label(rows, "Outcome");
      GridDataFactory.swtDefaults().span(2, 1).applyTo(Form.label(rows, "Probability"));
    }
    for (int i = 0; i < draft.size(); i++) {
      int row = i;
      field(
          "Name " + (row + 1),
          row,
          Member::name,
          typed -> new Member(draft.get(row).was(), typed, draft.get(row).probability()));
      if (outcomes) {
        field(
                "Probability " + (row + 1),
                row,
                Member::probability,
                typed -> new Member(draft.get(row).was(), draft.get(row).name(), typed))
            .setMessage("all equally likely");
      }
      // Removing disposes the link, which its own listener must not do.
      Form.link(rows, "Remove", () -> rows.getDisplay().asyncExec(() -> remove(row)));
    }
    form.layout();
  }

  private Text field(
      String name, int row, Function<Member, String> read, Function<String, Member> write) {
    Text text = form.text(rows, name);
    GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(text);
    var entry =
        new Entry(
            text,
            typed -> {
              draft.set(row, write.apply(typed));
              offer();
              return true;
            });
    Runnable show = () -> entry.show(read.apply(draft.get(row)), form.hasOtherSubjects());
    shows.add(show);
    show.run();
    return text;
  }

  private void addRow() {
    Set<String> taken = new HashSet<>(Uses.names(form.source()));
    draft.forEach(member -> taken.add(member.name()));
    boolean weighted = draft.stream().anyMatch(member -> !member.probability().isEmpty());
    String name = Uses.numbered(outcomes ? "outcome" : "product", draft.size() + 1, taken);
    draft.add(new Member("", name, weighted ? "0" : ""));
    build();
    offer();
    form.focus("Name " + draft.size());
  }

  private void remove(int row) {
    if (!rows.isDisposed()) {
      draft.remove(row);
      build();
      offer();
    }
  }

  private void offer() {
    var edit = new SetMembers(form.subject(), List.copyOf(draft));
    form.report(form.editing().apply(edit).map(reason -> "Not yet in the model. " + reason));
  }
}
