package org.goalpost.language;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.goalpost.language.formatting.Layout;
import org.goalpost.language.source.ModelText;

/** The language's Xtext services, started on first use. */
public final class GoalLanguage {
  private GoalLanguage() {}

  private static final class Started {
    static final Injector INJECTOR = new GoalStandaloneSetup().createInjectorAndDoEMFRegistration();
  }

  public static Injector injector() {
    return Started.INJECTOR;
  }

  /** Lays out a model by changing its white space. A text with syntax errors is left as it is. */
  public static String format(String text) {
    ParsedModel parsed = ParsedModel.of(ModelText.of(text));
    return parsed.hasSyntaxErrors() ? text : parsed.model().map(Layout::of).orElse(text);
  }

  /** Parses text, however broken, into a resource in a resource set of its own. */
  public static XtextResource parse(String text) {
    var factory = injector().getInstance(IResourceFactory.class);
    var resource = (XtextResource) factory.createResource(URI.createURI("text:/model.goal"));
    new XtextResourceSet().getResources().add(resource);
    try {
      resource.load(
          new LazyStringInputStream(text, "UTF-8"), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return resource;
  }
}
