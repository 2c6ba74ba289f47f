package org.goalpost.architecture;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** The public extension points, what their schemas allow and demand, and our ids in them. */
final class ExtensionPoints {
  private ExtensionPoints() {}

  static List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (BundleSource bundle : BundleSource.all()) {
      if (bundle.text("plugin.xml").isEmpty()) {
        continue;
      }
      Element plugin = parse(bundle.text("plugin.xml"));
      for (Element point : find(plugin, "extension-point")) {
        String id = bundle.name() + "." + point.getAttribute("id");
        Element schema = parse(bundle.text(point.getAttribute("schema")));
        if (!isInternal(schema)) {
          lines.add(id);
          addSchema(id, schema, lines);
        }
      }
      for (Element extension : find(plugin, "extension")) {
        String point = extension.getAttribute("point");
        for (Element offer : find(extension, "*")) {
          if (point.startsWith("org.goalpost.core.") && offer.hasAttribute("id")) {
            lines.add(point + " offers " + offer.getTagName() + " " + offer.getAttribute("id"));
          }
        }
      }
    }
    return lines;
  }

  private static void addSchema(String point, Element schema, List<String> lines) {
    for (Element element : find(schema, "element")) {
      String name = element.getAttribute("name");
      if (!name.isEmpty() && !name.equals("extension")) {
        String place = point + "/" + name;
        lines.add(place);
        for (Element attribute : find(element, "attribute")) {
          lines.add(place + " takes " + attribute.getAttribute("name"));
          if (attribute.getAttribute("use").equals("required")) {
            lines.add(place + Promises.NEEDS + attribute.getAttribute("name"));
          }
        }
      }
    }
  }

  private static boolean isInternal(Element schema) {
    return find(schema, "meta.element").stream()
        .anyMatch(element -> element.getAttribute("internal").equals("true"));
  }

  private static List<Element> find(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  private static Element parse(String xml) {
    try {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .parse(new InputSource(new StringReader(xml)))
          .getDocumentElement();
    } catch (IOException | ParserConfigurationException | SAXException malformed) {
      throw new IllegalStateException(xml, malformed);
    }
  }
}
