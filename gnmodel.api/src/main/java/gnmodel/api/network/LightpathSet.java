package gnmodel.api.network;

import gnmodel.api.input.InputException;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Established lightpaths, each with its margin under the load that is really on every link. A change estimates again only those that share a link with it, all with one model. A change that throws leaves the set as it was. Not thread-safe.
 *
 * <p>Each ROADM is taken to level a neighbour that joins there as if it had been added there, so a neighbour's earlier links do not matter.
 */
@ProviderType
public interface LightpathSet {
    /**
     * Lights one more, whatever that does to the margins.
     *
     * @return by id, its margin and the new ones of those that share a link with it
     * @throws InputException if its id is taken, or a slot overlaps another on a link or lies outside an amplifier's bands
     */
    default Map<String, ModeMargin> add(Lightpath lightpath) {
        return addAll(List.of(lightpath));
    }

    /** Like {@link #add} for several, but estimates each only once. */
    Map<String, ModeMargin> addAll(List<Lightpath> lightpaths);

    /**
     * Puts one out.
     *
     * @return by id, the new margins of those that shared a link with it
     */
    Map<String, ModeMargin> remove(String id);

    /** Estimates all of them again, as after a swap of the model, and returns {@link #margins}. */
    Map<String, ModeMargin> refresh();

    /** A copy of all the margins by id, in the order of adding. */
    Map<String, ModeMargin> margins();

    /** A copy, in the same order. */
    List<Lightpath> lightpaths();
}
