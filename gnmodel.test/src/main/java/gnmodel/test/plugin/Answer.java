package gnmodel.test.plugin;

import gnmodel.api.ChannelNoise;

/** A class that is first loaded during an estimate, which fails if the bundle has gone by then. */
final class Answer {
    private Answer() {}

    static ChannelNoise of(String noise) {
        return ChannelNoise.ofSpans(Double.parseDouble(noise));
    }
}
