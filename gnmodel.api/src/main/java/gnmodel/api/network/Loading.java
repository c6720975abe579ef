package gnmodel.api.network;

/** The channels that are taken to be lit when a request is judged. */
public enum Loading {
    /** Its transceiver's whole grid, so that the verdict holds however the network fills up. */
    FULL,
    /** Only the carriers of the requests that are served. A request is blocked if it would take an earlier one's margin. */
    ACTUAL
}
