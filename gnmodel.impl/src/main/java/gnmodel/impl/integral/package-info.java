/**
 * The GN integral for any spectrum, as {@code hybrid-gn} and {@code hybrid-egn} evaluate it:
 *
 * <pre>P_NLI = (16/27) ∫_(f in i) df ∬ G(f+x)·G(f+y)·G(f+x+y)·K(4π²xy) dx dy</pre>
 *
 * <p>The inner integral is eq. (18) of Carena et al., J. Lightwave Technol. 30, 1524 (2012). G is the launched power
 * density, and K = |X|² with X as in {@link gnmodel.impl.kernel.Field}. Start reading at {@link GnIntegral#evaluate};
 * docs/model.md outlines the method.
 *
 * <h2>Words</h2>
 *
 * <ul>
 *   <li>An <i>entry</i> is one item of a link's list of spans, which may stand for several identical ones.
 *   <li>A <i>piece</i> is a stretch of fibre along which every channel's power is one exponential.
 *   <li>A <i>carrier</i> is a channel that is lit somewhere. It is <i>observed</i> if its noise is asked for, and a
 *       <i>pump</i> where it causes noise. A span is <i>pumped</i> if it has Raman pumps.
 *   <li>An <i>island</i> is the part of the domain with f + x in carrier m, f + y in n and f + x + y in k.
 * </ul>
 *
 * <h2>One evaluation</h2>
 *
 * <p>G has a fixed shape on an island, and K depends on x and y mainly through u = |xy|. So an island's integral is a dot
 * product over u of two vectors, one from the link and one from the grid, which meet on the {@link Lattice}.
 *
 * <ol>
 *   <li><b>Input.</b> {@link Load} turns the request into {@link Glass}, the pieces, and a {@link Carrier} for each lit
 *       channel, whose power along each span comes from {@link SpanProfile}, or {@link PumpedPieces} if it is pumped.
 *   <li><b>The link's vector.</b> {@link FrequencyNodes} picks a few frequencies and {@link Anchors} a few carriers. A
 *       {@link DispersionMap} at each frequency sums an anchor's kernel in a {@link RaySum}, and gives a {@link
 *       KernelTable}. {@link Kernels} makes the tables on demand, in cells of the two or four that surround an island.
 *       Where there are many anchors, {@link Blends} or {@link DistantPumps} derives most tables from a few.
 *   <li><b>The grid's vector.</b> {@link IslandWeights} spreads the volume of an {@link Island} over the lattice.
 *       With roll-off, G follows each carrier's {@link Pulse}, and {@link SoftVolume} and {@link RidgeWeights} put that
 *       into the weights.
 *   <li><b>One island.</b> A {@link Term}, which {@link Terms} finds, takes the dot products and interpolates within the cell.
 *   <li><b>One channel.</b> {@link IslandSum} picks the islands that matter and adds them up. {@link Ripple} corrects
 *       them for uneven launch powers, and a {@link FormatCorrection} for the constellation; {@link gnmodel.impl.egn}
 *       supplies that. On an even grid, {@link CombSum} does the same for a whole batch of channels at once.
 *   <li><b>Output.</b> {@link SpanShares} divides the channel's noise among the spans.
 * </ol>
 *
 * <p>Where dispersion crosses zero in the band, K is no function of u alone. For the channels that this reaches, another
 * {@link ChannelSum} replaces steps 2 to 5: {@link MirrorSum} by quadrature, or {@link SampledSum} where that declines.
 *
 * <h2>Lifetimes</h2>
 *
 * <p>{@link Caches} lives as long as the model, and is thread-safe. Kernels, Terms, IslandSum and CombSum are mutable, and
 * each thread has its own. The threads of one evaluation share its Load, Overlaps, Anchors, FrequencyNodes, Comb, Ripple,
 * SpanShares, SampledSum and FormatCorrection.
 */
@NullMarked
package gnmodel.impl.integral;

import org.jspecify.annotations.NullMarked;
