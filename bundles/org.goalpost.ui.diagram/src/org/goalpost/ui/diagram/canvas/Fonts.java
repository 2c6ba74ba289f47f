package org.goalpost.ui.diagram.canvas;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;
import org.goalpost.diagram.scene.Type;

/** The system's font in each size that a zoom asks for, since a scaled font is hard to read. */
final class Fonts {
  /** A point is 4/3 of a pixel, but on macOS it is one. */
  private static final double POINTS_PER_PIXEL = SWT.getPlatform().equals("cocoa") ? 1 : 0.75;

  private record Face(int points, boolean bold) {}

  private final Map<Face, Font> fonts = new HashMap<>();
  private final LocalResourceManager resources;
  private final Control owner;

  Fonts(Control owner) {
    this.owner = owner;
    resources = new LocalResourceManager(JFaceResources.getResources(), owner);
  }

  /** Sizes are whole points, and are rounded up only a little, so that texts still fit. */
  Font get(Type type, double zoom) {
    int points = (int) Math.max(1, type.size() * zoom * POINTS_PER_PIXEL + 0.25);
    return fonts.computeIfAbsent(new Face(points, type.isBold()), this::create);
  }

  private Font create(Face face) {
    return resources.create(
        FontDescriptor.createFrom(owner.getDisplay().getSystemFont())
            .setHeight(face.points())
            .setStyle(face.bold() ? SWT.BOLD : SWT.NORMAL));
  }
}
