package org.goalpost.sirius;

/** Sirius makes one of these as it starts, and expects the viewpoint to be registered by then. */
public final class Registration {
  /** The description, after the name of its bundle. */
  public static final String DESCRIPTION = "org.goalpost.sirius/description/goalpost.odesign";

  public Registration() throws ReflectiveOperationException {
    Sirius.call(registry(), "registerFromPlugin", DESCRIPTION);
  }

  static Object registry() throws ReflectiveOperationException {
    return Sirius.call(
        Sirius.type("business.api.componentization.ViewpointRegistry"), "getInstance");
  }
}
