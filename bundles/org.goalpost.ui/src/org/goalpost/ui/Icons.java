package org.goalpost.ui;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The pictures in a bundle's {@code icons} folder. */
public final class Icons {
  private Icons() {}

  /** The file {@code icons/NAME.svg} of the bundle that holds a class. */
  public static ImageDescriptor of(Class<?> owner, String name) {
    return ResourceLocator.imageDescriptorFromBundle(owner, "icons/" + name + ".svg")
        .orElseGet(ImageDescriptor::getMissingImageDescriptor);
  }
}
