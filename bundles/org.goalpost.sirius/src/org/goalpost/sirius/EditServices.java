package org.goalpost.sirius;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.InputException;
import org.goalpost.diagram.edit.AddLink;
import org.goalpost.diagram.edit.AddSite;
import org.goalpost.diagram.edit.Checks;
import org.goalpost.diagram.edit.Delete;
import org.goalpost.diagram.edit.Edit;
import org.goalpost.diagram.edit.Paste;
import org.goalpost.diagram.edit.Reconnect;
import org.goalpost.diagram.edit.Rename;
import org.goalpost.diagram.edit.SetAttribute;
import org.goalpost.diagram.source.Attribute;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.language.ide.Messages;
import org.goalpost.model.core.Statement;
import org.goalpost.model.supplychain.Link;
import org.goalpost.model.supplychain.Site;
import org.goalpost.model.supplychain.SupplyChain;
import org.goalpost.ui.Log;

/**
 * What the viewpoint's tools do: the edits of the built-in diagram. One that is refused changes
 * nothing, and a dialog says why. Sirius wants each to return an object.
 */
public final class EditServices {
  private static final Runnable NOTHING = () -> {};

  public EObject addSupplier(SupplyChain chain) {
    return addSite(chain, Kind.SUPPLIER);
  }

  public EObject addPlant(SupplyChain chain) {
    return addSite(chain, Kind.PLANT);
  }

  public EObject addWarehouse(SupplyChain chain) {
    return addSite(chain, Kind.WAREHOUSE);
  }

  public EObject addCustomer(SupplyChain chain) {
    return addSite(chain, Kind.CUSTOMER);
  }

  private static EObject addSite(SupplyChain chain, Kind kind) {
    return edit(chain, source -> AddSite.numbered(source, kind).plan(source), NOTHING);
  }

  /** Asked while the mouse is over any part of the diagram. */
  public boolean canLinkTo(EObject from, EObject to) {
    return from instanceof Site start
        && to instanceof Site end
        && TextResource.of(start)
            .filter(
                file -> Checks.whyNoLink(file.legible(), start.getName(), end.getName()).isEmpty())
            .isPresent();
  }

  public EObject linkTo(Site from, Site to) {
    return edit(from, new AddLink(from.getName(), to.getName()), NOTHING);
  }

  public EObject rename(Site site, String name) {
    var rename = new Rename(Mirror.element(site), name);
    return edit(site, rename, () -> site.setName(rename.renamed().name()));
  }

  public EObject changeCost(Link link, String cost) {
    return change(link, Attribute.COST, cost);
  }

  static EObject change(EObject statement, Attribute attribute, String value) {
    return edit(statement, new SetAttribute(Mirror.element(statement), attribute, value), NOTHING);
  }

  public EObject startAt(Link link, Site site) {
    Element old = Mirror.element(link);
    return edit(link, new Reconnect(old, site.getName(), old.target()), () -> link.setSource(site));
  }

  public EObject endAt(Link link, Site site) {
    Element old = Mirror.element(link);
    return edit(link, new Reconnect(old, old.name(), site.getName()), () -> link.setTarget(site));
  }

  /** A link that was selected along with its site has gone by the time it is asked to. */
  public EObject remove(Statement statement) {
    return edit(statement, new Delete(Set.of(Mirror.element(statement))), NOTHING);
  }

  /** Sirius pastes one element at a time, so a copied link would have no new ends to join. */
  public EObject paste(SupplyChain chain, EObject copied) {
    if (!(copied instanceof Site)) {
      return chain;
    }
    Element original = Mirror.element(copied);
    return edit(
        chain,
        source -> {
          source.get(original);
          return new Paste(Paste.copy(source, Set.of(original))).plan(source);
        },
        NOTHING);
  }

  private static EObject edit(EObject subject, Edit edit, Runnable keepIdentity) {
    try {
      TextResource.of(subject).ifPresent(file -> file.apply(edit, keepIdentity));
    } catch (InputException refusal) {
      Log.refuse("Model Not Changed", Messages.sentences(refusal));
    }
    return subject;
  }
}
