package gnmodel.impl.support;

import gnmodel.api.NoiseModel;
import gnmodel.api.input.Names;
import gnmodel.api.input.Text;
import java.lang.System.Logger.Level;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A configuration as text, with the marks of a .cfg file taken off. */
public final class ConfigurableModelProperties {
    /** Where File Install notes a configuration's file. */
    public static final String FILE = "felix.fileinstall.filename";

    /** The same in a copy, which File Install must not take for its own. */
    public static final String COPIED_FILE = "copied.from.file";

    public static final String RANKING = "service.ranking";
    public static final String BASE = "gnmodel.base";

    private static final List<String> DOTTED = List.of(RANKING, NoiseModel.NAME, BASE);

    private final Map<String, String> texts = new TreeMap<>();

    public ConfigurableModelProperties(Map<String, Object> properties) {
        properties.forEach(
                (key, value) -> texts.put(unmarked(key), value.toString().strip()));
        texts.remove("");
    }

    /** File Install leaves a byte-order mark on the first key. That of a comment or blank line comes out empty. */
    public static String unmarked(String key) {
        return key.startsWith("\ufeff") || key.startsWith("\u00ef\u00bb\u00bf")
                ? key.replaceFirst("^(\ufeff|\u00ef\u00bb\u00bf)([#!].*)?", "")
                : key;
    }

    /** The logger is got late, since starting it would slow every command. */
    public static void warn(String text) {
        System.getLogger("gnmodel").log(Level.WARNING, text);
    }

    /** The value of a key; empty if it has none. */
    public String text(String key) {
        return texts.getOrDefault(key, "");
    }

    /** The file's name, or else the pid. */
    public String origin() {
        String origin = texts.getOrDefault(COPIED_FILE, texts.getOrDefault(FILE, text("service.pid")));
        return origin.substring(origin.lastIndexOf('/') + 1);
    }

    /** The sentence that reports a fault. */
    public String refusal(IllegalArgumentException fault) {
        return (origin().isEmpty() ? "" : origin() + ": ") + "the model's latest configuration was not applied: "
                + fault.getMessage();
    }

    /** Throws an IllegalArgumentException if it is no whole number. */
    public Optional<Integer> ranking() {
        try {
            return Optional.ofNullable(texts.get(RANKING)).map(Integer::valueOf);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    RANKING + " must be a whole number, but is " + Text.quote(text(RANKING)), e);
        }
    }

    /** The model's own settings. Other dotted keys belong to the framework, unless they are a slip for one of ours. */
    Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>();
        texts.forEach((key, value) -> {
            if (!key.contains(".") && !key.equals("objectClass")) {
                settings.put(key, value);
            } else if (!origin().isEmpty()
                    && !DOTTED.contains(key)
                    && !Names.nearest(key, DOTTED).isEmpty()) {
                throw new IllegalArgumentException(
                        "there is no setting " + Text.quote(key) + Names.suggest(key, DOTTED));
            }
        });
        return settings;
    }
}
