package gnmodel.impl.egn;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gnmodel.impl.kernel.Field;
import gnmodel.impl.kernel.Piece;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FieldGridTest {
    /** Odd seeds mix the signs of dispersion. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void matchesTheFieldSummedPieceByPiece(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Piece> pieces = Stream.generate(() -> new Piece(
                        random.nextInt(8) == 0 ? 0 : random.nextDouble(0.5, 2),
                        random.nextInt(8) == 0 ? 1e-10 : random.nextDouble(-1e-5, 6e-5),
                        random.nextDouble(-28e-27, seed % 2 == 0 ? 0 : 20e-27),
                        random.nextDouble(1e3, 1e5)))
                .limit(150)
                .toList();
        double step =
                1 / Math.abs(pieces.stream().mapToDouble(Piece::dispersion).sum());
        FieldGrid.Samples samples = new FieldGrid(pieces).sample(step, 20_001);
        double peak = samples.re()[0];
        for (int j = 0; j <= 20_000; j += j < 20 ? 1 : 111) {
            Field field = new Field(j * step);
            for (Piece piece : pieces) {
                double lost = -Math.expm1(-piece.attenuationPerM() * piece.lengthM());
                field.add(piece.weight(), piece.attenuationPerM(), piece.beta2S2PerM(), piece.lengthM(), lost);
            }
            assertEquals(Math.sqrt(field.norm()), Math.hypot(samples.re()[j], samples.im()[j]), 3e-6 * peak, "at " + j);
        }
    }
}
