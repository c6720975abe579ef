package gnmodel.qot.study;

import gnmodel.api.qot.AmplifiedLink;
import java.util.Arrays;
import java.util.stream.IntStream;
import gnmodel.api.Link;
import java.util.List;
import gnmodel.api.Segment;

/** A link of identical spans whose length may be divided in other ways among its segments. */
final class Division {
    /** A shorter segment counts as absent. */
    private static final double SHORTEST_M = 1e-3;

    private final AmplifiedLink link;
    private final List<Segment> segments;

    Division(AmplifiedLink link) {
        this.link = link;
        this.segments = link.link().spans().get(0).segments();
        if (link.link().spans().stream().anyMatch(span -> !span.segments().equals(segments))) {
            throw new IllegalArgumentException("segment lengths can be varied only if all spans have the same segments");
        }
        if (segments.size() < 2) {
            throw new IllegalArgumentException("segment lengths can be varied only in a span of two or more segments, but it has one");
        }
        if (segments.stream().anyMatch(segment -> segment.uniformPieces().size() > 1)) {
            throw new IllegalArgumentException("the length of a segment with point losses cannot be varied");
        }
    }

    double[] lengthsM() {
        return segments.stream().mapToDouble(Segment::lengthM).toArray();
    }

    double spanLengthM() {
        return Arrays.stream(lengthsM()).sum();
    }

    AmplifiedLink with(double... lengthsM) {
        List<Segment> changed = IntStream.range(0, lengthsM.length)
                .filter(k -> lengthsM[k] >= SHORTEST_M)
                .mapToObj(k -> segments.get(k).withLengthM(lengthsM[k]))
                .toList();
        return link.withLink(Link.of(link.link().spans().stream().map(span -> span.withSegments(changed)).toList()));
    }
}
