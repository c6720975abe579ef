package gnmodel.host.output;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws with Java 2D, at two pixels to the unit so that text stays sharp. */
final class Png implements Canvas {
    private static final int SCALE = 2;

    private final Graphics2D graphics;

    private Png(Graphics2D graphics) {
        this.graphics = graphics;
    }

    /** Fails with whatever this JDK throws if it cannot draw text. */
    static void tryFonts() {
        font(TEXT_SIZE).getStringBounds("0", new FontRenderContext(null, true, true));
    }

    static void write(OutputStream out, double width, double height, Consumer<Canvas> drawing) {
        BufferedImage image =
                new BufferedImage((int) (SCALE * width), (int) (SCALE * height), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setBackground(Color.WHITE);
        graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(SCALE, SCALE);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        drawing.accept(new Png(graphics));
        graphics.dispose();
        try {
            // ImageIO would otherwise cache in a temporary file.
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ImageOutputStream cache = new MemoryCacheImageOutputStream(bytes)) {
                ImageIO.write(image, "png", cache);
            }
            bytes.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void title(String text, double x, double y) {
        label(text, x, y, Anchor.MIDDLE, TITLE_SIZE);
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor) {
        label(text, x, y, anchor, TEXT_SIZE);
    }

    @Override
    public void uprightText(String text, double x, double y) {
        AffineTransform level = graphics.getTransform();
        graphics.rotate(-Math.PI / 2, x, y);
        text(text, x, y, Anchor.MIDDLE);
        graphics.setTransform(level);
    }

    @Override
    public void gridLine(double x1, double y1, double x2, double y2) {
        stroke(new Line2D.Double(x1, y1, x2, y2), "#dddddd", new BasicStroke(1));
    }

    @Override
    public void frame(double x, double y, double width, double height) {
        stroke(new Rectangle2D.Double(x, y, width, height), "#444444", new BasicStroke(1));
    }

    @Override
    public void curve(List<Point> points, String colour, boolean dashed) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x(), points.get(0).y());
        points.forEach(point -> path.lineTo(point.x(), point.y()));
        stroke(
                path,
                colour,
                new BasicStroke(
                        2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashed ? new float[] {6, 3} : null, 0));
    }

    @Override
    public void dot(Point centre, String colour) {
        graphics.setColor(Color.decode(colour));
        graphics.fill(
                new Ellipse2D.Double(centre.x() - DOT_RADIUS, centre.y() - DOT_RADIUS, 2 * DOT_RADIUS, 2 * DOT_RADIUS));
    }

    private void stroke(Shape shape, String colour, BasicStroke stroke) {
        graphics.setColor(Color.decode(colour));
        graphics.setStroke(stroke);
        graphics.draw(shape);
    }

    private void label(String text, double x, double y, Anchor anchor, int size) {
        String shown = Values.printable(text);
        graphics.setColor(Color.BLACK);
        graphics.setFont(font(size));
        double width =
                graphics.getFontMetrics().getStringBounds(shown, graphics).getWidth();
        double left = switch (anchor) {
            case START -> x;
            case MIDDLE -> x - width / 2;
            case END -> x - width;
        };
        graphics.drawString(shown, (float) left, (float) y);
    }

    private static Font font(int size) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, size);
    }
}
