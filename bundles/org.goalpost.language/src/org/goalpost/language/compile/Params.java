package org.goalpost.language.compile;

import org.goalpost.language.compile.Term.Data;
import org.goalpost.language.source.Limit;
import org.goalpost.model.core.Declaration;
import org.goalpost.model.core.ParamDeclaration;
import org.goalpost.model.core.Reference;

/** Works out the numbers of a param from its formula or its file, and from the run's changes. */
final class Params {
  private final Binder binder;
  private final TableData tables;
  private final Requests requests;

  Params(Binder binder, TableData tables, Requests requests) {
    this.binder = binder;
    this.tables = tables;
    this.requests = requests;
  }

  Meaning.Numbers numbers(ParamDeclaration param) {
    Loop loop = new Loop(param, Scope.EMPTY, binder);
    Scope scope = loop.scope().allAtHand();
    Data fallback = param.getFallback() == null ? null : binder.data(param.getFallback(), scope);
    Shape shape = Shape.of(loop, param, Limit.VALUES, binder.budget);
    Data value =
        param.getTable() == null
            ? binder.data(param.getValue(), scope.withFallback(fallback))
            : tables.param(param, shape, fallback);
    for (Requests.NewValue change : requests.valuesFor(param)) {
      Data other = binder.data(change.value(), scope.withFallback(fallback));
      value =
          References.isWord(change.target())
              ? other
              : patched(value, change.target(), other, shape);
    }
    return evaluate(param, loop, shape, value);
  }

  private Data patched(Data old, Reference target, Data other, Shape shape) {
    Subscripts at = Subscripts.of(target, shape.sets(), shape.sets().size(), Scope.EMPTY, binder);
    int changed = shape.entry(at.cell(new Frame()));
    if (changed < 0) {
      throw at.missing(new Frame());
    }
    return new Data(
        old.needs() | other.needs(),
        frame -> (shape.entry(frame) == changed ? other : old).at(frame));
  }

  Meaning.Numbers evaluate(Declaration owner, Loop loop, Shape shape, Data value) {
    int scenarios = binder.scenarios.copies(binder.varies(value)).size();
    binder.budget.spend(Limit.VALUES, (double) shape.size() * scenarios, owner);
    double[][] values = new double[scenarios][shape.size()];
    Frame frame = new Frame();
    for (frame.scenario = 0; frame.scenario < scenarios; frame.scenario++) {
      double[] row = values[frame.scenario];
      int[] next = {0};
      loop.run(frame, () -> row[next[0]++] = value.at(frame));
    }
    return new Meaning.Numbers(shape, values);
  }
}
