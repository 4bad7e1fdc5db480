package org.oledgateway.kura.packages;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads descriptors as Kura does: by plain tag names, without namespaces. */
record Xml(Element element) {
    static Xml parse(InputStream in) {
        try (in) {
            return new Xml(DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(in)
                    .getDocumentElement());
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new AssertionError(e);
        }
    }

    List<Xml> all(String tag) {
        NodeList nodes = element.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> new Xml((Element) nodes.item(index)))
                .toList();
    }

    /** Empty if it is absent. */
    String get(String attribute) {
        return element.getAttribute(attribute);
    }
}
