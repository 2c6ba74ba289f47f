package org.goalpost.language;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.goalpost.model.core.CorePackage;
import org.goalpost.model.supplychain.SupplyChainPackage;

/** Registers the language and its metamodels with EMF, with or without OSGi. */
public class GoalStandaloneSetup extends GoalStandaloneSetupGenerated {
  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    EPackage.Registry.INSTANCE.putIfAbsent(CorePackage.eNS_URI, CorePackage.eINSTANCE);
    EPackage.Registry.INSTANCE.putIfAbsent(
        SupplyChainPackage.eNS_URI, SupplyChainPackage.eINSTANCE);
    return super.createInjectorAndDoEMFRegistration();
  }
}
