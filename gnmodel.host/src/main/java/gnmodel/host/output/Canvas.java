package gnmodel.host.output;

import java.util.List;

/** What a chart is drawn on, with y running down. Colours are written as #rrggbb. */
interface Canvas {
    int TEXT_SIZE = 13;
    int TITLE_SIZE = 15;
    double DOT_RADIUS = 2.8;

    record Point(double x, double y) {}

    /** The part of a text that lies at its position. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    void title(String text, double x, double y);

    void text(String text, double x, double y, Anchor anchor);

    /** Centred, and read from the bottom up. */
    void uprightText(String text, double x, double y);

    void gridLine(double x1, double y1, double x2, double y2);

    void frame(double x, double y, double width, double height);

    void curve(List<Point> points, String colour, boolean dashed);

    void dot(Point centre, String colour);
}
