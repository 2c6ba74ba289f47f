package org.goalpost.language.syntax;

import java.util.Map;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.impl.DatatypeRuleToken;

/** Refuses a property that is given twice, where Xtext would silently keep the last. */
public final class StrictFactory extends DefaultEcoreElementFactory {
  private static final Map<String, String> DESCRIPTIONS =
      Map.of(
          "lower", "the lower bound",
          "upper", "the upper bound",
          "kind", "'integer' or 'binary'",
          "perScenario", "'per scenario'",
          "expansionCost", "the price of expansion");

  @Override
  public void set(EObject object, String feature, Object value, String rule, INode node) {
    if (object.eIsSet(object.eClass().getEStructuralFeature(feature))) {
      String what = DESCRIPTIONS.getOrDefault(feature, "'" + feature + "'");
      throw new ValueConverterException(what + " is given twice", node, null);
    }
    super.set(object, feature, value, rule, node);
  }

  /** Needs no injected converter, so that {@link Parsing} can make one by hand. */
  @Override
  protected Object getTokenAsStringIfPossible(Object value) {
    return value instanceof Token token
        ? token.getText()
        : value instanceof DatatypeRuleToken word ? word.getText() : value;
  }
}
