package org.goalpost.ui.diagram.canvas;

import java.util.EnumMap;
import java.util.Map;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;
import org.goalpost.diagram.scene.Type;

/** The system's font in the diagram's sizes, for as long as a control lives. */
final class Fonts {
  private final Map<Type, Font> fonts = new EnumMap<>(Type.class);
  private final LocalResourceManager resources;
  private final Control owner;

  Fonts(Control owner) {
    this.owner = owner;
    resources = new LocalResourceManager(JFaceResources.getResources(), owner);
  }

  Font get(Type type) {
    return fonts.computeIfAbsent(type, this::create);
  }

  private Font create(Type type) {
    // A point is 4/3 of a pixel, but on macOS it is one.
    double points = type.size() * (SWT.getPlatform().equals("cocoa") ? 1 : 0.75);
    return resources.create(
        FontDescriptor.createFrom(owner.getDisplay().getSystemFont())
            .setHeight((int) Math.round(points))
            .setStyle(type.isBold() ? SWT.BOLD : SWT.NORMAL));
  }
}
