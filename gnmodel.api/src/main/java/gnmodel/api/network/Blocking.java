package gnmodel.api.network;

/** Why a request gets no service. Later releases may add reasons. */
public enum Blocking {
    /** Its ends are not connected. */
    NO_PATH,
    /** No path keeps its constraints. */
    NO_PATH_WITH_CONSTRAINT,
    /** The search for a path that keeps its constraints reached its limit, so one may exist. */
    SEARCH_GAVE_UP,
    /** No mode is narrow enough for its spacing. */
    NO_FEASIBLE_BAUDRATE_WITH_SPACING,
    /** No channel of the transceiver lies in the route's bands. */
    NO_COMPUTED_SNR,
    /** It names no mode, and none works. */
    NO_FEASIBLE_MODE,
    /** Its mode does not work. */
    MODE_NOT_FEASIBLE,
    /** Too little spectrum is free within its transceiver's tuning range. */
    NO_SPECTRUM,
    /** The slots that it asks for are too narrow for its bit rate. */
    NOT_ENOUGH_RESERVED_SPECTRUM
}
