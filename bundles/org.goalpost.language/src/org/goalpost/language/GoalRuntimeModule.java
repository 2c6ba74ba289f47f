package org.goalpost.language;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.naming.SimpleNameProvider;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.eclipse.xtext.validation.IResourceValidator;
import org.goalpost.language.syntax.BoundedParser;
import org.goalpost.language.syntax.PlainNames;
import org.goalpost.language.syntax.StatementLinker;
import org.goalpost.language.syntax.StatementScopes;
import org.goalpost.language.syntax.StrictFactory;
import org.goalpost.language.syntax.ValueConverters;

/** The services in which the language differs from Xtext's defaults. */
public class GoalRuntimeModule extends AbstractGoalRuntimeModule {
  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return ValueConverters.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return StatementScopes.class;
  }

  @Override
  public Class<? extends ILinkingService> bindILinkingService() {
    return StatementLinker.class;
  }

  @Override
  public Class<? extends IQualifiedNameProvider> bindIQualifiedNameProvider() {
    return SimpleNameProvider.class;
  }

  @Override
  public Class<? extends IParser> bindIParser() {
    return BoundedParser.class;
  }

  @Override
  public Class<? extends IAstFactory> bindIAstFactory() {
    return StrictFactory.class;
  }

  /** None is generated, since edits are made to the text; Xtext's resources still ask for one. */
  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return Serializer.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return ModelValidator.class;
  }

  public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
    return PlainNames.class;
  }
}
