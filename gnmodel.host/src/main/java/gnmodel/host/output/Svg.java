package gnmodel.host.output;

import java.io.Writer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes SVG elements through the JDK's XML writer, which escapes their text. Attributes come as name and value in turn. */
final class Svg {
    private final XMLStreamWriter xml;

    Svg(Writer out) throws XMLStreamException {
        xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
    }

    void begin(double width, double height) throws XMLStreamException {
        xml.writeStartElement("svg");
        xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
        attributes(
                "width",
                width,
                "height",
                height,
                "viewBox",
                "0 0 " + width + " " + height,
                "font-family",
                "sans-serif",
                "font-size",
                "13");
        xml.writeCharacters("\n");
    }

    void shape(String name, Object... attributes) throws XMLStreamException {
        xml.writeEmptyElement(name);
        attributes(attributes);
        xml.writeCharacters("\n");
    }

    void text(String text, double x, double y, String anchor, Object... attributes) throws XMLStreamException {
        xml.writeStartElement("text");
        attributes("x", x, "y", y, "text-anchor", anchor);
        attributes(attributes);
        xml.writeCharacters(Values.printable(text));
        xml.writeEndElement();
        xml.writeCharacters("\n");
    }

    void end() throws XMLStreamException {
        xml.writeEndElement();
        xml.writeCharacters("\n");
        xml.flush();
    }

    private void attributes(Object... pairs) throws XMLStreamException {
        for (int k = 0; k < pairs.length; k += 2) {
            xml.writeAttribute(
                    pairs[k].toString(),
                    pairs[k + 1] instanceof Double number ? Values.fixed(number, 1) : pairs[k + 1].toString());
        }
    }
}
