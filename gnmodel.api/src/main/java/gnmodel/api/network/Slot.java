package gnmodel.api.network;

import gnmodel.api.internal.Check;

/** A range of the flexible grid of ITU-T G.694.1: a centre of 193.1 THz + n·6.25 GHz and a width of m·12.5 GHz. */
public record Slot(int n, int m) {
    public Slot {
        Check.positive("a slot's width M", m);
    }

    public double centreHz() {
        return 193.1e12 + n * 6.25e9;
    }

    public double widthHz() {
        return m * 12.5e9;
    }
}
