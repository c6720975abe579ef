package gnmodel.api.study;

import org.osgi.annotation.versioning.ProviderType;

/** One link as one of its parameters varies. Segments count from 0. It is thread-safe. */
@ProviderType
public interface Sweep {
    /** At a mean power per channel of the spectrum. Every span's launch powers move in step with it. */
    SweepPoint atPower(double powerDbm);

    /** With one segment at a length, and the best power. The others share the rest of the span as they did before. */
    SweepPoint atLength(int segment, double lengthM);

    /** With one segment at a length as above, at a mean power per channel. */
    SweepPoint atLengthAndPower(int segment, double lengthM, double powerDbm);

    /** With a fraction of the multipath interference removed, and the best lengths and power for that. */
    SweepPoint atCompensation(int segment, double fraction);
}
