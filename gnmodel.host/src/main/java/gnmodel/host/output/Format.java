package gnmodel.host.output;

/** How results are printed. */
public enum Format {
    TABLE,
    JSON,
    CSV
}
