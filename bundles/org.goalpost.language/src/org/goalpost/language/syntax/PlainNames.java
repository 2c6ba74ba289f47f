package org.goalpost.language.syntax;

import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.QualifiedName;

/** Names have one part, so a dot in "St. Louis" is only a dot. */
public final class PlainNames implements IQualifiedNameConverter {
  @Override
  public String toString(QualifiedName name) {
    return name.toString();
  }

  @Override
  public QualifiedName toQualifiedName(String name) {
    return QualifiedName.create(name);
  }
}
