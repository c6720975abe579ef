package gnmodel.qot.input;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns a file's bytes into text, whichever way an editor or spreadsheet encoded it. */
public final class Text {
    private Text() {}

    public static String read(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
            if (bytes.length > Limits.FILE_BYTES) {
                throw new InputException(
                        file + ": is larger than the limit of " + Limits.FILE_BYTES / 1_000_000 + " MB");
            }
            return decode(file.toString(), bytes);
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": there is no such file", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": may not be read", e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + e.getMessage(), e);
        }
    }

    /** Takes UTF-8, UTF-16 and UTF-32 with or without a byte-order mark; what is none of them is Windows-1252. */
    public static String decode(String source, byte[] bytes) {
        Charset charset = guess(bytes);
        String text = strictly(charset, bytes)
                .or(() -> charset.equals(StandardCharsets.UTF_8) && !startsWith(bytes, 0xef, 0xbb, 0xbf)
                        ? strictly(Charset.forName("windows-1252"), bytes)
                        : Optional.empty())
                .filter(decoded -> decoded.indexOf(0) < 0)
                .orElseThrow(() -> new InputException(source + ": is not text in UTF-8, UTF-16 or Windows-1252"
                        + (startsWith(bytes, 'P', 'K')
                                ? "; if it is a spreadsheet, save it as CSV or convert it to JSON"
                                : "")));
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    private static Charset guess(byte[] bytes) {
        if (startsWith(bytes, 0, 0)) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
            return StandardCharsets.UTF_16;
        }
        // Without a mark, UTF-16 shows by the zero byte in each ASCII character.
        int[] zeros = new int[2];
        for (int i = 0; i < Math.min(bytes.length, 400); i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        return zeros[0] == zeros[1]
                ? StandardCharsets.UTF_8
                : zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static Optional<String> strictly(Charset charset, byte[] bytes) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xff) == prefix[i]);
    }

    /** A value as messages quote it: short, and without control characters. */
    public static String quote(String value) {
        return "'" + (value.length() > 80 ? value.substring(0, 77) + "..." : value).replaceAll("\\p{Cc}", "?") + "'";
    }

    /** A number as messages show it, the same in every locale. */
    public static String plain(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "not a number" : "infinite";
        }
        BigDecimal decimal = new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
        return value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e8)
                ? decimal.toPlainString()
                : decimal.toString().toLowerCase(Locale.ROOT).replace("+", "");
    }
}
