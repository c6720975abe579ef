package gnmodel.host.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** A line chart as SVG, with real text and a legend below it. */
public final class Plot {
    private static final double WIDTH = 760;
    private static final double LEFT = 72;
    private static final double RIGHT = WIDTH - 28;
    private static final double TOP = 48;
    private static final double BOTTOM = 380;
    private static final double LEGEND_STEP = 20;
    private static final int MOST_MARKERS = 50;
    private static final int LONGEST_LABEL = 88;
    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    private record Point(double x, double y) {}

    private record Series(String name, List<Point> points, boolean joined) {}

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Series> series = new ArrayList<>();

    /** The labels of the axes include their units. */
    public Plot(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    /** Adds a curve. Values that are not finite are left out. */
    public <T> Plot line(String name, List<T> rows, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return add(name, rows.stream().map(row -> new Point(x.applyAsDouble(row), y.applyAsDouble(row))), true);
    }

    /** Adds points that no line joins. */
    public Plot dots(String name, double[] xs, double[] ys) {
        return add(name, IntStream.range(0, xs.length).mapToObj(i -> new Point(xs[i], ys[i])), false);
    }

    private Plot add(String name, Stream<Point> points, boolean joined) {
        List<Point> finite =
                points.filter(point -> Double.isFinite(point.x() + point.y())).toList();
        if (!finite.isEmpty()) {
            series.add(new Series(name, finite, joined));
        }
        return this;
    }

    public void save(Path file) {
        OutputFile.write(file, out -> {
            try {
                draw(new Svg(out));
            } catch (XMLStreamException e) {
                throw new UncheckedIOException(new IOException(file + ": cannot be written: " + e.getMessage(), e));
            }
        });
    }

    private void draw(Svg svg) throws XMLStreamException {
        double height = BOTTOM + 64 + LEGEND_STEP * series.size();
        svg.begin(WIDTH, height);
        svg.shape("rect", "width", WIDTH, "height", height, "fill", "white");
        svg.text(shortened(title), WIDTH / 2, 28, "middle", "font-size", "15");
        Axis xs = axis(Point::x);
        Axis ys = axis(Point::y);
        drawAxes(svg, xs, ys);
        for (int k = 0; k < series.size(); k++) {
            Series one = series.get(k);
            List<Point> placed = one.points().stream()
                    .map(point -> new Point(
                            LEFT + xs.fraction(point.x()) * (RIGHT - LEFT),
                            BOTTOM - ys.fraction(point.y()) * (BOTTOM - TOP)))
                    .toList();
            double y = BOTTOM + 66 + LEGEND_STEP * k;
            drawSeries(svg, k, placed, !one.joined() || placed.size() <= MOST_MARKERS ? placed : List.of());
            drawSeries(
                    svg,
                    k,
                    List.of(new Point(LEFT, y), new Point(LEFT + 30, y)),
                    one.joined() ? List.of() : List.of(new Point(LEFT + 15, y)));
            svg.text(shortened(one.name()), LEFT + 38, y + 4, "start");
        }
        svg.end();
    }

    private Axis axis(ToDoubleFunction<Point> value) {
        return Axis.around(series.stream()
                .flatMap(one -> one.points().stream())
                .mapToDouble(value)
                .summaryStatistics());
    }

    private void drawAxes(Svg svg, Axis xs, Axis ys) throws XMLStreamException {
        for (int tick = 0; tick <= xs.steps(); tick++) {
            double x = LEFT + (RIGHT - LEFT) * tick / xs.steps();
            svg.shape("line", "x1", x, "y1", TOP, "x2", x, "y2", BOTTOM, "stroke", "#ddd");
            svg.text(xs.label(tick), x, BOTTOM + 18, "middle");
        }
        for (int tick = 0; tick <= ys.steps(); tick++) {
            double y = BOTTOM - (BOTTOM - TOP) * tick / ys.steps();
            svg.shape("line", "x1", LEFT, "y1", y, "x2", RIGHT, "y2", y, "stroke", "#ddd");
            svg.text(ys.label(tick), LEFT - 8, y + 4, "end");
        }
        svg.shape(
                "rect",
                "x",
                LEFT,
                "y",
                TOP,
                "width",
                RIGHT - LEFT,
                "height",
                BOTTOM - TOP,
                "fill",
                "none",
                "stroke",
                "#444");
        svg.text(xLabel, (LEFT + RIGHT) / 2, BOTTOM + 40, "middle");
        svg.text(yLabel, -(TOP + BOTTOM) / 2, 20, "middle", "transform", "rotate(-90)");
    }

    private void drawSeries(Svg svg, int index, List<Point> line, List<Point> markers) throws XMLStreamException {
        String colour = COLOURS.get(index % COLOURS.size());
        if (series.get(index).joined()) {
            String points = line.stream()
                    .map(point -> Values.fixed(point.x(), 1) + "," + Values.fixed(point.y(), 1))
                    .collect(Collectors.joining(" "));
            svg.shape(
                    "polyline",
                    "points",
                    points,
                    "fill",
                    "none",
                    "stroke",
                    colour,
                    "stroke-width",
                    "2",
                    "stroke-dasharray",
                    index < COLOURS.size() ? "none" : "6 3");
        }
        for (Point point : markers) {
            svg.shape("circle", "cx", point.x(), "cy", point.y(), "r", "2.8", "fill", colour);
        }
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_LABEL ? text.substring(0, LONGEST_LABEL - 3) + "..." : text;
    }
}
