package gnmodel.qot.request;

import gnmodel.api.network.TransceiverMode;
import java.util.List;

/** Gives routed requests a mode and spectrum, one after another. */
interface Admission {
    /** There is at least one mode, and the best comes first. */
    Answer admit(Demand demand, List<TransceiverMode> modes);

    /** An answer as it stands once all requests have had their turn. */
    default Answer settled(Answer answer) {
        return answer;
    }
}
