package org.goalpost.sirius;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.CommandParameter;
import org.eclipse.emf.edit.command.CopyCommand;
import org.eclipse.emf.edit.command.CreateCopyCommand;
import org.eclipse.emf.edit.command.InitializeCopyCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.IEditingDomainItemProvider;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.emf.edit.provider.IStructuredItemContentProvider;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;
import org.goalpost.diagram.source.Attribute;
import org.goalpost.model.core.CorePackage;
import org.goalpost.model.core.Model;
import org.goalpost.model.supplychain.Link;
import org.goalpost.model.supplychain.Site;
import org.goalpost.model.supplychain.SupplyChainPackage;
import org.jspecify.annotations.Nullable;

/**
 * How a model's objects appear in Sirius's explorer and Properties view. EMF's default would change
 * the objects and not the text, and such a change would be lost on saving.
 */
public final class Items extends AdapterFactoryImpl {
  private final Item item = new Item(this);

  @Override
  public boolean isFactoryForType(Object type) {
    return type instanceof Class<?> wanted
        ? wanted.isInstance(item)
        : type == CorePackage.eINSTANCE || type == SupplyChainPackage.eINSTANCE;
  }

  @Override
  public @Nullable Object adapt(Object target, Object type) {
    return target instanceof Notifier object && isFactoryForType(type) ? adapt(object, type) : null;
  }

  @Override
  public Adapter adapt(Notifier target, Object type) {
    return super.adapt(target, this);
  }

  @Override
  protected Adapter createAdapter(Notifier target) {
    return item;
  }

  private static final class Item extends ItemProviderAdapter
      implements IEditingDomainItemProvider,
          IStructuredItemContentProvider,
          ITreeItemContentProvider,
          IItemLabelProvider,
          IItemPropertySource {
    Item(Items factory) {
      super(factory);
    }

    @Override
    public String getText(Object object) {
      return object instanceof Model model
          ? Objects.toString(model.getName(), "")
          : Mirror.element((EObject) object).toString();
    }

    /** Sirius's Properties view fails on an object without a picture. */
    @Override
    public URI getImage(Object object) {
      String name = ((EObject) object).eClass().getName().toLowerCase(Locale.ROOT);
      return URI.createPlatformPluginURI(
          object instanceof Site || object instanceof Link
              ? "org.goalpost.sirius/icons/" + name + ".svg"
              : "org.goalpost.ui/icons/model.svg",
          false);
    }

    @Override
    public Collection<?> getChildren(Object object) {
      return object instanceof Model model ? model.getStatements() : List.of();
    }

    @Override
    public boolean hasChildren(Object object) {
      return !getChildren(object).isEmpty();
    }

    @Override
    public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
      return LabelServices.parsed((EObject) object).stream()
          .flatMap(
              parsed ->
                  Attribute.of(parsed).stream()
                      .map(each -> new AttributeProperty(adapterFactory, parsed, each)))
          .collect(Collectors.toList());
    }

    /** Copying changes nothing, and Sirius needs it for its clipboard. */
    @Override
    public Command createCommand(
        Object object, EditingDomain domain, Class<? extends Command> type, CommandParameter how) {
      return type == CopyCommand.class
              || type == CreateCopyCommand.class
              || type == InitializeCopyCommand.class
          ? super.createCommand(object, domain, type, how)
          : UnexecutableCommand.INSTANCE;
    }
  }
}
