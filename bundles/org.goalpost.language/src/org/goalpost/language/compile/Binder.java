package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.problem.Expression;
import org.goalpost.language.compile.Term.Amount;
import org.goalpost.language.compile.Term.Data;
import org.goalpost.language.compile.Term.Key;
import org.goalpost.language.compile.Term.Members;
import org.goalpost.language.compile.Term.Test;
import org.goalpost.model.core.Call;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.Group;
import org.goalpost.model.core.ListLiteral;
import org.goalpost.model.core.NumberLiteral;
import org.goalpost.model.core.Power;
import org.goalpost.model.core.Product;
import org.goalpost.model.core.Range;
import org.goalpost.model.core.Reference;
import org.goalpost.model.core.SetLiteral;
import org.goalpost.model.core.Signed;
import org.goalpost.model.core.Sum;

/**
 * Turns formulas into {@link Term}s, and checks that each is of the sort that its place needs. It
 * reports a fault and returns a stand-in, so that the rest of the statement is checked too.
 */
final class Binder {
  final Faults faults;
  final Budget budget;
  final Definitions definitions;
  final Scenarios scenarios;
  final Symbols symbols;
  final Convexity convexity;
  final Pooling pooling;
  final Distributions distributions;
  final Calls calls = new Calls(this);
  final References references = new References(this);
  private final Arithmetic arithmetic = new Arithmetic(this);
  private final Conditions conditions = new Conditions(this);
  private final SetFormulas sets = new SetFormulas(this);
  private final Lists lists = new Lists(this);

  Binder(
      Faults faults,
      Budget budget,
      Definitions definitions,
      Scenarios scenarios,
      Symbols symbols,
      Requests requests,
      Strictness strictness) {
    this.faults = faults;
    this.budget = budget;
    this.definitions = definitions;
    this.scenarios = scenarios;
    this.symbols = symbols;
    convexity = new Convexity(faults, strictness);
    pooling = new Pooling(definitions, requests);
    distributions = new Distributions(this, requests, strictness);
  }

  /** A formula of any sort. */
  Term bind(Formula formula, Scope scope) {
    try {
      return scenarios.seen(dispatch(formula, scope));
    } catch (Fault fault) {
      faults.report(fault);
      return Term.BROKEN;
    }
  }

  private Term dispatch(Formula formula, Scope scope) {
    if (formula instanceof NumberLiteral number) {
      return Data.of(number.getValue());
    } else if (formula instanceof Reference reference) {
      return references.value(reference, scope);
    } else if (formula instanceof Group group) {
      return bind(group.getContent(), scope);
    } else if (formula instanceof Signed signed) {
      return arithmetic.signed(signed, scope);
    } else if (formula instanceof Sum sum) {
      List<Term> terms = bindAll(sum.getOperands(), scope);
      return terms.stream().anyMatch(Members.class::isInstance)
          ? sets.combined(sum, terms)
          : arithmetic.sum(sum, terms);
    } else if (formula instanceof Product product) {
      return arithmetic.product(product, scope);
    } else if (formula instanceof Power power) {
      return arithmetic.power(power, scope);
    } else if (formula instanceof Call call) {
      return calls.bind(call, scope);
    } else if (formula instanceof ListLiteral list) {
      return lists.bind(list, scope);
    } else if (formula instanceof SetLiteral literal) {
      return sets.literal(literal, scope);
    } else if (formula instanceof Range range) {
      return sets.range(range, scope);
    }
    return conditions.bind(formula, scope);
  }

  List<Term> bindAll(List<Formula> formulas, Scope scope) {
    List<Term> terms = new ArrayList<>(formulas.size());
    for (Formula formula : formulas) {
      terms.add(bind(formula, scope));
    }
    return terms;
  }

  /** Data, or an amount. */
  Term numeric(Formula formula, Scope scope) {
    return numeric(bind(formula, scope), formula);
  }

  Term numeric(Term term, Formula part) {
    return term instanceof Amount ? term : data(term, part);
  }

  Data data(Formula formula, Scope scope) {
    return data(bind(formula, scope), formula);
  }

  Data data(Term term, Formula part) {
    if (term instanceof Data data) {
      return data;
    } else if (term instanceof Key key) {
      return (Data) scenarios.seen(new Data(key.needs(), frame -> number(key.at(frame), part)));
    } else if (term instanceof Amount amount) {
      return new Data(
          amount.needs(),
          frame -> Total.constant(amount.at(frame)).orElseThrow(() -> undecided(part)));
    }
    mismatch(term, part, "a number");
    return Term.BROKEN;
  }

  Amount amount(Formula formula, Scope scope) {
    return amount(bind(formula, scope), formula);
  }

  Amount amount(Term term, Formula part) {
    if (term instanceof Amount amount) {
      return amount;
    }
    Data data = data(term, part);
    return new Amount(
        data.needs(), (sum, factor, frame) -> sum.addConstant(factor * data.at(frame)));
  }

  Key key(Term term, Formula part) {
    if (term instanceof Key key) {
      return key;
    }
    Data data = data(term, part);
    return new Key(data.needs(), null, -1, frame -> Member.of(data.at(frame)));
  }

  Test test(Formula formula, Scope scope) {
    Term term = bind(formula, scope);
    if (term instanceof Test test) {
      return test;
    }
    mismatch(term, formula, "a condition, such as 'i < 3',");
    return new Test(0, frame -> Term.fail());
  }

  Members members(Formula formula, Scope scope) {
    return members(bind(formula, scope), formula);
  }

  Members members(Term term, Formula part) {
    if (term instanceof Members members) {
      return members;
    }
    if (term instanceof Key key && key.slot() < 0 && key.isUncertain() && key.home() != null) {
      return Members.of(key.home());
    }
    mismatch(term, part, "a set");
    return new Members(0, null, frame -> Term.fail());
  }

  /** Evaluates an amount that stays in memory. */
  Expression kept(Amount amount, Frame frame, EObject part) {
    Expression value = Total.finite(amount.at(frame), part);
    budget.keep(value, part);
    return value;
  }

  /** Whether what has these {@link Term#needs} can really differ by scenario. */
  boolean varies(long needs) {
    return (needs & Term.SCENARIO) != 0 && scenarios.all().size() > 1;
  }

  boolean varies(Term term) {
    return varies(term.needs());
  }

  /** Refuses a term that differs by scenario. */
  <T extends Term> T certain(T term, EObject part, String what) {
    requireCertain(term.needs(), part, what);
    return term;
  }

  void requireCertain(long needs, EObject part, String what) {
    if (varies(needs)) {
      throw new Fault(
          part,
          what + " differs by scenario",
          "Make one number of it with mean(...), worst(...) or another risk function.");
    }
  }

  private double number(Member member, Formula part) {
    if (!member.isNumber()) {
      throw new Fault(
          part,
          "'" + member.label() + "' is a name, where a number is needed",
          "position(member, set) gives a member's place in its set.");
    }
    return member.number();
  }

  private Fault undecided(Formula part) {
    return new Fault(
        part,
        "'" + faults.quote(part) + "' depends on variables, where a known number is needed",
        "Use only numbers and params here. A rule on variables is a 'constraint'.");
  }

  private void mismatch(Term term, Formula part, String wanted) {
    if (term == Term.BROKEN) {
      return;
    }
    String found = term instanceof Key ? "a member" : "a number";
    String advice = "";
    if (term instanceof Members) {
      found = "a set";
      advice = "count(...) gives the size of a set, and sum(... for s in ...) runs through it.";
    } else if (term instanceof Test) {
      found = "a condition";
      advice = "if(condition, 1, 0) makes a number of a condition.";
    } else if (wanted.equals("a set")) {
      advice = "Write a set as {a, b} or 1..8, or name one.";
    }
    String cause = "'" + faults.quote(part) + "' is " + found + ", where " + wanted + " is needed";
    faults.report(new Fault(part, cause, advice));
  }
}
