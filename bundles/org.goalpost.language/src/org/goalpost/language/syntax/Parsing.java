package org.goalpost.language.syntax;

import java.io.StringReader;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.goalpost.language.parser.antlr.GoalAntlrTokenFileProvider;
import org.goalpost.language.services.GoalGrammarAccess;
import org.goalpost.model.benchmark.BenchmarkPackage;
import org.goalpost.model.choice.ChoicePackage;
import org.goalpost.model.core.CorePackage;
import org.goalpost.model.portfolio.PortfolioPackage;
import org.goalpost.model.reinsurance.ReinsurancePackage;
import org.goalpost.model.roster.RosterPackage;
import org.goalpost.model.supplychain.SupplyChainPackage;
import org.goalpost.model.treatment.TreatmentPackage;

/**
 * The parser, wired by hand. Starting Guice and the rest of Xtext would take longer than reading,
 * compiling and solving a small model.
 */
public final class Parsing {
  static final GoalGrammarAccess GRAMMAR = grammar();
  private static final BoundedParser PARSER = parser();

  private Parsing() {}

  /** Makes the metamodels known to EMF, which outside OSGi nothing else does. */
  public static void registerMetamodels() {
    for (EPackage metamodel :
        new EPackage[] {
          XtextPackage.eINSTANCE,
          CorePackage.eINSTANCE,
          PortfolioPackage.eINSTANCE,
          ReinsurancePackage.eINSTANCE,
          BenchmarkPackage.eINSTANCE,
          ChoicePackage.eINSTANCE,
          RosterPackage.eINSTANCE,
          SupplyChainPackage.eINSTANCE,
          TreatmentPackage.eINSTANCE
        }) {
      EPackage.Registry.INSTANCE.putIfAbsent(metamodel.getNsURI(), metamodel);
    }
  }

  static IParseResult parse(ParserRule rule, String text) {
    return PARSER.parse(rule, new StringReader(text));
  }

  private static GoalGrammarAccess grammar() {
    // Unless the host has set up logging, log4j would complain of that on standard error.
    if (!Logger.getRootLogger().getAllAppenders().hasMoreElements()) {
      Logger.getLogger("org.eclipse").setLevel(Level.OFF);
    }
    registerMetamodels();
    Resource.Factory.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .putIfAbsent("xtextbin", new BinaryGrammarResourceFactoryImpl());
    var provider = new GrammarProvider("org.goalpost.language.Goal", XtextResourceSet::new);
    provider.setClassLoader(Parsing.class.getClassLoader());
    return new GoalGrammarAccess(provider);
  }

  private static BoundedParser parser() {
    var tokens = new AntlrTokenDefProvider();
    tokens.setAntlrTokenFileProvider(new GoalAntlrTokenFileProvider());
    var factory = new StrictFactory();
    factory.setConverterService(new ValueConverters());
    var parser =
        new BoundedParser() {
          @Override
          protected NodeModelBuilder createNodeModelBuilder() {
            return new NodeModelBuilder();
          }
        };
    parser.setGrammarAccess(GRAMMAR);
    parser.setTokenDefProvider(tokens);
    parser.setElementFactory(factory);
    parser.setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
    parser.setUnorderedGroupHelper(IUnorderedGroupHelper.Null::new);
    return parser;
  }
}
