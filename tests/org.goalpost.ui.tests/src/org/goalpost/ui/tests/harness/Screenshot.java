package org.goalpost.ui.tests.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;

/** Pictures of the screen. */
public final class Screenshot {
  private Screenshot() {}

  /** Saves the screen as {@code target/screenshots/NAME.png} in the repository. */
  public static Path take(String name) {
    return save(Bench.repository().resolve("target/screenshots/" + name + ".png"));
  }

  /** Saves the screen as a PNG file. */
  public static Path save(Path file) {
    return save(file, Display.getCurrent().getBounds());
  }

  /** Saves a part of the screen as a PNG file. */
  public static Path save(Path file, Rectangle screen) {
    try {
      Files.createDirectories(file.getParent());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {pixels(screen)};
    loader.save(file.toString(), SWT.IMAGE_PNG);
    return file;
  }

  /** What is on the screen, once it has had time to be painted. */
  public static ImageData pixels() {
    return pixels(Display.getCurrent().getBounds());
  }

  private static ImageData pixels(Rectangle screen) {
    Wait.pause(400);
    Display display = Display.getCurrent();
    Image image = new Image(display, screen.width, screen.height);
    GC gc = new GC(display);
    try {
      gc.copyArea(image, screen.x, screen.y);
      return image.getImageData();
    } finally {
      gc.dispose();
      image.dispose();
    }
  }
}
