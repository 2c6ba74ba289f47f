package org.goalpost.language.syntax;

import com.google.inject.Singleton;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.nodemodel.INode;
import org.goalpost.model.Spelling;
import org.jspecify.annotations.Nullable;

/** Turns names, quoted text and numbers into values, and back. */
@Singleton
public final class ValueConverters implements IValueConverterService {
  @Override
  public @Nullable Object toValue(@Nullable String text, String rule, @Nullable INode node) {
    if (text == null) {
      return null;
    }
    return switch (simple(rule)) {
      case "Number" -> number(text, node);
      case "Name", "Label", "STRING" -> Spelling.nameOf(text);
      default -> text;
    };
  }

  @Override
  public String toString(Object value, String rule) {
    return switch (simple(rule)) {
      case "Number" -> Spelling.number((Double) value);
      case "Name", "Label" -> Spelling.name((String) value);
      case "STRING" -> Spelling.quoted((String) value);
      default -> value.toString();
    };
  }

  private static String simple(String rule) {
    return rule.substring(rule.lastIndexOf('.') + 1);
  }

  private static Double number(String text, @Nullable INode node) {
    double value;
    try {
      value = Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw new ValueConverterException("'" + text + "' is not a number", node, e);
    }
    if (Double.isInfinite(value)) {
      throw new ValueConverterException(text + " is too large for a number", node, null);
    }
    return value;
  }
}
