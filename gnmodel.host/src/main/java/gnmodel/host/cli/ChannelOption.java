package gnmodel.host.cli;

import gnmodel.api.Spectrum;
import gnmodel.api.input.InputException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The channels of a link that a command looks at. */
final class ChannelOption {
    @Option(
            names = "--channel",
            paramLabel = "N",
            split = ",",
            description = "Only these channels, counted from 1. The others still interfere.")
    List<Integer> numbers = new ArrayList<>();

    /** Their indices; none for all. */
    int[] indices(Spectrum spectrum) {
        for (int number : numbers) {
            if (number < 1 || number > spectrum.size()) {
                throw new InputException("--channel must be from 1 to " + spectrum.size() + ", but is " + number);
            }
        }
        return numbers.stream().mapToInt(number -> number - 1).toArray();
    }
}
