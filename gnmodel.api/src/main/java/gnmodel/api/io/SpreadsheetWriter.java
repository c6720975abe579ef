package gnmodel.api.io;

import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The service that saves a table as an {@code .xlsx} workbook. An optional bundle provides it. */
@ProviderType
public interface SpreadsheetWriter {
    /**
     * Writes one sheet, and leaves the stream open.
     *
     * @param rows each cell is a {@link Number}, a {@link Boolean}, or a {@link String} that stays text; "" for none
     * @throws UncheckedIOException if the stream fails
     */
    void write(Iterable<? extends List<?>> rows, OutputStream out);
}
