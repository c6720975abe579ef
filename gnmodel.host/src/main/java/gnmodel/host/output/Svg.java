package gnmodel.host.output;

import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes SVG elements through the JDK's XML writer, which escapes their text. Attributes come as name and value in turn. */
final class Svg implements Canvas {
    private final XMLStreamWriter xml;

    private Svg(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static void write(Writer out, double width, double height, Consumer<Canvas> drawing) {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            Svg svg = new Svg(xml);
            xml.writeStartElement("svg");
            xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
            svg.attributes("width", width, "height", height, "viewBox", "0 0 " + width + " " + height);
            svg.attributes("font-family", "sans-serif", "font-size", TEXT_SIZE);
            xml.writeCharacters("\n");
            svg.shape("rect", "width", width, "height", height, "fill", "white");
            drawing.accept(svg);
            xml.writeEndElement();
            xml.writeCharacters("\n");
            xml.flush();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void title(String text, double x, double y) {
        label(text, x, y, Anchor.MIDDLE, "font-size", TITLE_SIZE);
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor) {
        label(text, x, y, anchor);
    }

    @Override
    public void uprightText(String text, double x, double y) {
        label(text, -y, x, Anchor.MIDDLE, "transform", "rotate(-90)");
    }

    @Override
    public void gridLine(double x1, double y1, double x2, double y2) {
        shape("line", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", "#ddd");
    }

    @Override
    public void frame(double x, double y, double width, double height) {
        shape("rect", "x", x, "y", y, "width", width, "height", height, "fill", "none", "stroke", "#444");
    }

    @Override
    public void curve(List<Point> points, String colour, boolean dashed) {
        String list = points.stream()
                .map(point -> Values.fixed(point.x(), 1) + "," + Values.fixed(point.y(), 1))
                .collect(Collectors.joining(" "));
        shape(
                "polyline",
                "points",
                list,
                "fill",
                "none",
                "stroke",
                colour,
                "stroke-width",
                "2",
                "stroke-dasharray",
                dashed ? "6 3" : "none");
    }

    @Override
    public void dot(Point centre, String colour) {
        shape("circle", "cx", centre.x(), "cy", centre.y(), "r", DOT_RADIUS, "fill", colour);
    }

    private void shape(String name, Object... attributes) {
        try {
            xml.writeEmptyElement(name);
            attributes(attributes);
            xml.writeCharacters("\n");
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private void label(String text, double x, double y, Anchor anchor, Object... attributes) {
        try {
            xml.writeStartElement("text");
            attributes("x", x, "y", y, "text-anchor", anchor.name().toLowerCase(Locale.ROOT));
            attributes(attributes);
            xml.writeCharacters(Values.printable(text));
            xml.writeEndElement();
            xml.writeCharacters("\n");
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private void attributes(Object... pairs) throws XMLStreamException {
        for (int k = 0; k < pairs.length; k += 2) {
            xml.writeAttribute(
                    pairs[k].toString(),
                    pairs[k + 1] instanceof Double number ? Values.fixed(number, 1) : pairs[k + 1].toString());
        }
    }
}
