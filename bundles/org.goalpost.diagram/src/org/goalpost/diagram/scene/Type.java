package org.goalpost.diagram.scene;

/** The kinds of lettering. Sizes are estimated, so that a layout is the same with any fonts. */
public enum Type {
  TITLE(13.3, true),
  DETAIL(12, false);

  private final double size;
  private final boolean bold;

  Type(double size, boolean bold) {
    this.size = size;
    this.bold = bold;
  }

  /** The height of the letters, in pixels. */
  public double size() {
    return size;
  }

  public boolean isBold() {
    return bold;
  }

  /** About the width of a text in DejaVu Sans, which is wider than other usual fonts. */
  public double width(String text) {
    double ems = 0;
    for (int i = 0; i < text.length(); i++) {
      ems += ems(text.charAt(i));
    }
    return ems * size * (bold ? 1.14 : 1.02);
  }

  private static double ems(char letter) {
    if (" .,:;'|!ijlI".indexOf(letter) >= 0) {
      return 0.32;
    } else if ("frt()[]-/".indexOf(letter) >= 0) {
      return 0.41;
    } else if ("mwMW%@+=<>≤≥".indexOf(letter) >= 0) {
      return 0.93;
    } else if (letter >= 0x2e80) {
      return 1;
    }
    return Character.isUpperCase(letter) ? 0.73 : 0.63;
  }
}
