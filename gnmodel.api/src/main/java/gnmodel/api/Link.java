package gnmodel.api;

import gnmodel.api.input.InputException;
import java.util.List;

/** The spans that a signal crosses, in order. What lies between them changes power only, and adds no dispersion. */
public final class Link {
    private final List<Span> spans;
    private final int spanCount;

    private Link(List<Span> spans) {
        long count = 0;
        for (Span span : spans) {
            count += span.count();
        }
        if (count < 1 || count > Integer.MAX_VALUE) {
            throw new InputException("a link cannot have " + count + " spans");
        }
        this.spans = spans;
        this.spanCount = (int) count;
    }

    /** A link of at least one span. */
    public static Link of(List<Span> spans) {
        return new Link(List.copyOf(spans));
    }

    /** A link of at least one span. */
    public static Link of(Span... spans) {
        return new Link(List.of(spans));
    }

    /** The entries, each of which may stand for several identical spans. */
    public List<Span> spans() {
        return spans;
    }

    /** The sum of the entries' counts. */
    public int spanCount() {
        return spanCount;
    }

    /** The length of all the fibre. */
    public double lengthM() {
        return spans.stream().mapToDouble(span -> span.count() * span.lengthM()).sum();
    }

    @Override
    public String toString() {
        return spans.toString();
    }
}
