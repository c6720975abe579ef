package gnmodel.host.boot;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;

/** The framework's private folder for one run. */
final class Storage {
    private Storage() {}

    /** Files.createTempDirectory would first start the security providers, which is slow. */
    static Path create() throws IOException {
        Path folder = Path.of(
                System.getProperty("java.io.tmpdir"),
                "gnmodel-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        try {
            return Files.createDirectory(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } catch (FileAlreadyExistsException | UnsupportedOperationException e) {
            return Files.createTempDirectory("gnmodel-");
        }
    }

    static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
        }
        file.delete();
    }
}
