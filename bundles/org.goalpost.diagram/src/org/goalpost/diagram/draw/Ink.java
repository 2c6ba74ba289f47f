package org.goalpost.diagram.draw;

import org.goalpost.diagram.source.Kind;

/** The colours of a diagram, in a light and a dark theme. */
public enum Ink {
  BACKGROUND(0xffffff, 0x1e1f22),
  CARD(0xffffff, 0x2a2d32),
  BAND(0xf1f4f8, 0x25272b),
  TEXT(0x1d2530, 0xe3e6ea),
  MUTED(0x525d6a, 0xaab2bd),
  LINE(0x8793a1, 0x7c8692),
  FAINT(0xd5dbe3, 0x3f434a),
  SELECTED(0xd95f02, 0xffa14a),
  GOOD(0x1c7c45, 0x5cc98a),
  WARNING(0xb07800, 0xe8c05a),
  BAD(0xc22f2f, 0xff7f78),
  GREEN(0x2b8256, 0x62c492),
  GREEN_TINT(0xdff2e7, 0x27443a),
  BLUE(0x1f6fc4, 0x62aaf5),
  BLUE_TINT(0xdfecfa, 0x263f5a),
  VIOLET(0x7550b8, 0xb499ee),
  VIOLET_TINT(0xebe4f8, 0x3d3559),
  OCHRE(0x9a6a14, 0xddb35f),
  OCHRE_TINT(0xf9efd6, 0x4a4029),
  GREY_TINT(0xe8ecf1, 0x383c43);

  private final int light;
  private final int dark;

  Ink(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  /** The colour as {@code 0xRRGGBB}. */
  public int rgb(boolean darkTheme) {
    return darkTheme ? dark : light;
  }

  /** The colour of a kind of element. */
  public static Ink of(Kind kind) {
    return switch (kind) {
      case SUPPLIER, VARIABLE, QUANTITY -> GREEN;
      case PLANT, GOAL -> BLUE;
      case WAREHOUSE, OBJECTIVE -> VIOLET;
      case CUSTOMER, PARAM -> OCHRE;
      case UNKNOWN_SITE -> BAD;
      default -> MUTED;
    };
  }

  /** A ground on which this colour and text can be read. */
  public Ink tint() {
    return switch (this) {
      case GREEN -> GREEN_TINT;
      case BLUE -> BLUE_TINT;
      case VIOLET -> VIOLET_TINT;
      case OCHRE -> OCHRE_TINT;
      default -> GREY_TINT;
    };
  }
}
