package gnmodel.host.boot;

import java.util.Locale;

/** Starts Bnd's launcher in the root locale. Felix 7.0.5 cannot start in one with other digits, such as Arabic. */
public final class Boot {
    private Boot() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
        Locale.setDefault(Locale.ROOT);
        // Drawing a PNG must not depend on a display.
        System.setProperty("java.awt.headless", "true");
        // The launcher script has unpacked the jar already.
        boolean unpacked = ClassLoader.getSystemResource("aQute/launcher/Launcher.class") != null;
        Class.forName(unpacked ? "aQute.launcher.Launcher" : "aQute.launcher.pre.EmbeddedLauncher")
                .getMethod("main", String[].class)
                .invoke(null, (Object) arguments);
    }
}
