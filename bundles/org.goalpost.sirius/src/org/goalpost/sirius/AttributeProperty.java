package org.goalpost.sirius;

import java.util.Objects;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.goalpost.diagram.source.Attribute;
import org.goalpost.model.core.CorePackage;
import org.jspecify.annotations.Nullable;

/** A row of the Properties view: an attribute as it is written in the text. */
final class AttributeProperty extends ItemPropertyDescriptor {
  private final Attribute attribute;

  AttributeProperty(AdapterFactory factory, EObject parsed, Attribute attribute) {
    // The feature only chooses the cell's editor, and any with a text for its value will do.
    super(
        factory, attribute.title(), attribute.help(parsed), CorePackage.Literals.NAMED__NAME, true);
    this.attribute = attribute;
  }

  @Override
  public String getId(Object object) {
    return attribute.name();
  }

  @Override
  public String getPropertyValue(Object object) {
    return LabelServices.parsed((EObject) object).map(attribute::text).orElse("");
  }

  @Override
  public boolean isPropertySet(Object object) {
    return !getPropertyValue(object).isEmpty();
  }

  @Override
  public void resetPropertyValue(Object object) {
    setPropertyValue(object, "");
  }

  @Override
  public void setPropertyValue(Object object, @Nullable Object value) {
    EObject statement = (EObject) object;
    var change =
        new ChangeCommand(statement.eResource()) {
          @Override
          protected void doExecute() {
            EditServices.change(statement, attribute, Objects.toString(value, ""));
          }
        };
    change.setLabel("Set " + attribute.title());
    getEditingDomain(object).getCommandStack().execute(change);
  }
}
