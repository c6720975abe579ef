package gnmodel.qot.gnpy;

import java.util.Optional;

/**
 * What a topology is read with.
 *
 * @param raman whether every fibre has Raman transfer, by its own gain table or else silica's
 */
public record Catalogue(Library library, boolean raman, Optional<SegmentTable> segments) {}
