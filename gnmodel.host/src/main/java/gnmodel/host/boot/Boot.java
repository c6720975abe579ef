package gnmodel.host.boot;

import java.nio.file.Path;
import java.util.Locale;

/** Starts a launcher in the root locale. Felix 7.0.5 cannot start in one with other digits, such as Arabic. */
public final class Boot {
    private Boot() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
        Locale.setDefault(Locale.ROOT);
        // Drawing a PNG must not depend on a display.
        System.setProperty("java.awt.headless", "true");
        String folder = System.getProperty("gnmodel.connect");
        if (folder != null) {
            System.exit(ConnectLauncher.run(Path.of(folder), arguments));
        }
        // The launcher script has unpacked the jar already.
        boolean unpacked = ClassLoader.getSystemResource("aQute/launcher/Launcher.class") != null;
        Class.forName(unpacked ? "aQute.launcher.Launcher" : "aQute.launcher.pre.EmbeddedLauncher")
                .getMethod("main", String[].class)
                .invoke(null, (Object) arguments);
    }
}
