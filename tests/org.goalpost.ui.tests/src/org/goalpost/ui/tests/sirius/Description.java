package org.goalpost.ui.tests.sirius;

import java.io.StringReader;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.goalpost.model.supplychain.Site;
import org.goalpost.model.supplychain.SupplyChainPackage;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/**
 * Checks an .odesign without Sirius. That is possible because each expression in ours is a feature
 * or one call of a service on variables; any other form counts as a fault.
 */
final class Description {
  private static final Pattern CALL = Pattern.compile("aql:(\\w+)\\.(\\w+)\\((\\w*)\\)");
  private static final Set<String> CONSTANTS = Set.of("var:self", "aql:false");

  private final Document document;
  private final List<Method> services = new ArrayList<>();
  private final Set<Method> used = new HashSet<>();
  private final Set<String> faults = new TreeSet<>();

  private Description(String xml) throws Exception {
    document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(xml)));
  }

  /** What the description asks of the metamodel, the services or itself, and does not get. */
  static Set<String> faults(String xml) throws Exception {
    var description = new Description(xml);
    description.check();
    return description.faults;
  }

  private void check() {
    for (Node name : select(document, "//@qualifiedClassName")) {
      try {
        Class<?> type = Platform.getBundle("org.goalpost.sirius").loadClass(name.getNodeValue());
        // Sirius makes an instance of each.
        type.getConstructor().newInstance();
        Stream.of(type.getMethods())
            .filter(m -> m.getDeclaringClass() == type)
            .forEach(services::add);
      } catch (ReflectiveOperationException e) {
        faults.add("no service class " + name.getNodeValue());
      }
    }
    for (Node uri : select(document, "//metamodel/@href")) {
      require(EPackage.Registry.INSTANCE.containsKey(uri.getNodeValue().replace("#/", "")), uri);
    }
    for (Element element : select(document, "//*").stream().map(Element.class::cast).toList()) {
      select(element, "@*").forEach(attribute -> check(element, attribute));
    }
    services.stream()
        .filter(m -> !used.contains(m))
        .forEach(m -> faults.add("unused " + m.getName()));
  }

  private void check(Element element, Node attribute) {
    String name = attribute.getNodeName();
    String value = attribute.getNodeValue().replaceFirst("^aql:'(.*)'$", "$1");
    Matcher call = CALL.matcher(value);
    if (value.startsWith("//@")) {
      require(!targets(value).contains(null), attribute);
    } else if (name.equals("domainClass") || name.equals("targetClass")) {
      require(type(value) != null, attribute);
    } else if (value.startsWith("feature:")) {
      List<EClass> owners =
          name.equals("semanticCandidatesExpression") ? List.of(diagramType()) : selfTypes(element);
      require(
          !owners.isEmpty()
              && owners.stream().allMatch(t -> t.getEStructuralFeature(value.substring(8)) != null),
          attribute);
    } else if (call.matches()) {
      List<Class<?>> arguments =
          call.group(3).isEmpty() ? List.of() : types(call.group(3), element).subList(0, 1);
      List<Class<?>> receivers = types(call.group(1), element);
      require(
          !receivers.isEmpty()
              && receivers.stream().allMatch(r -> serves(call.group(2), r, arguments)),
          attribute);
    } else if (value.matches("\\w+:.*") && !name.matches("xsi:type|xmlns:.*|href")) {
      require(CONSTANTS.contains(value), attribute);
    }
  }

  private boolean serves(String name, Class<?> receiver, List<Class<?>> arguments) {
    List<Class<?>> given = Stream.concat(Stream.of(receiver), arguments.stream()).toList();
    List<Method> fitting =
        services.stream()
            .filter(m -> m.getName().equals(name) && m.getParameterCount() == given.size())
            .filter(
                m ->
                    IntStream.range(0, given.size())
                        .allMatch(i -> m.getParameterTypes()[i].isAssignableFrom(given.get(i))))
            .toList();
    used.addAll(fitting);
    return fitting.size() == 1;
  }

  /** What Sirius puts in a variable. */
  private List<Class<?>> types(String variable, Element place) {
    return switch (variable) {
      case "self", "element" ->
          selfTypes(place).stream().<Class<?>>map(EClass::getInstanceClass).toList();
      case "container" -> List.of(diagramType().getInstanceClass());
      case "source", "target" -> List.of(Site.class);
      case "preSource", "preTarget", "copiedElement" -> List.of(EObject.class);
      case "arg0" -> List.of(String.class);
      default -> List.of(Void.class);
    };
  }

  private EClass diagramType() {
    return selfTypes(select(document, "//ownedRepresentations").get(0)).get(0);
  }

  /** The classes of the mapping or rule around a place, or of those that it applies to. */
  private List<EClass> selfTypes(Node place) {
    Element element = (Element) place;
    String own = element.getAttribute("domainClass") + element.getAttribute("targetClass");
    if (!own.isEmpty()) {
      return List.of(Objects.requireNonNullElse(type(own), EcorePackage.Literals.EOBJECT));
    } else if (element.hasAttribute("predicateExpression")) {
      return List.of(EcorePackage.Literals.EOBJECT);
    } else if (element.hasAttribute("appliedOn")) {
      return selfTypes(
          targets(element.getAttribute("appliedOn")).stream().filter(Objects::nonNull));
    } else if (element.getTagName().equals("ownedTools")) {
      return selfTypes(
          select(document, "//*[@deletionDescription]").stream()
              .filter(
                  mapping ->
                      select(mapping, "@*").stream()
                          .anyMatch(a -> targets(a.getNodeValue()).contains(element))));
    }
    return selfTypes(element.getParentNode());
  }

  private List<EClass> selfTypes(Stream<Node> places) {
    return places.flatMap(place -> selfTypes(place).stream()).toList();
  }

  private static EClass type(String name) {
    return (EClass)
        SupplyChainPackage.eINSTANCE.getEClassifier(
            name.replace(SupplyChainPackage.eNAME + "::", ""));
  }

  /** The elements that a list of EMF paths names; null for each that leads nowhere. */
  private List<Node> targets(String paths) {
    List<Node> found = new ArrayList<>();
    for (String path : paths.startsWith("//@") ? paths.split("\\s+(?=//@)") : new String[0]) {
      String query =
          Pattern.compile("\\.(\\d+)")
              .matcher(path.replace("//@", "/*/").replace("/@", "/").replace("[name=", "[@name="))
              .replaceAll(index -> "[" + (Integer.parseInt(index.group(1)) + 1) + "]");
      // EMF splits a list at any space, so a name in a path cannot have one.
      found.add(
          path.contains(" ") ? null : select(document, query).stream().findFirst().orElse(null));
    }
    return found;
  }

  private void require(boolean holds, Node attribute) {
    if (!holds) {
      faults.add(attribute.getNodeName() + " " + attribute.getNodeValue());
    }
  }

  private static List<Node> select(Node from, String query) {
    try {
      var nodes =
          (NodeList)
              XPathFactory.newInstance().newXPath().evaluate(query, from, XPathConstants.NODESET);
      return IntStream.range(0, nodes.getLength()).mapToObj(nodes::item).toList();
    } catch (XPathExpressionException e) {
      throw new IllegalArgumentException(query, e);
    }
  }
}
