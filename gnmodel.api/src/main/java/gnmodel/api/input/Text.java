package gnmodel.api.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;

/** Values as messages show them. */
public final class Text {
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[-=+@]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

    private Text() {}

    /** As a cell of a CSV file. An apostrophe keeps a spreadsheet from running it as a formula. */
    public static String csv(String value) {
        String text = (FORMULA.matcher(value).lookingAt() ? "'" : "") + value;
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /** In quotes, short, and without control characters. */
    public static String quote(String value) {
        return "'" + (value.length() > 80 ? value.substring(0, 77) + "..." : value).replaceAll("\\p{Cc}", "?") + "'";
    }

    /** With at most twelve digits, and the same in every locale. */
    public static String plain(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "not a number" : "infinite";
        }
        BigDecimal decimal = new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
        return value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e8)
                ? decimal.toPlainString()
                : decimal.toString().toLowerCase(Locale.ROOT).replace("+", "");
    }

    static String placed(String place, String text) {
        return place.isEmpty() ? text : place + ": " + text;
    }

    /** To two decimals at most. */
    public static String rounded(double value) {
        return plain(Math.rint(value * 100) / 100);
    }
}
