package gnmodel.web.http;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** The one user and password that HTTP Basic authentication accepts (RFC 7617). */
final class BasicAuthentication {
    private static final String SCHEME = "Basic ";

    private final byte[] expected;

    BasicAuthentication(String credentials) {
        expected = credentials.getBytes(StandardCharsets.UTF_8);
    }

    boolean accepts(@Nullable String header) {
        if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return false;
        }
        try {
            // Its time depends on the length of the first argument alone.
            return MessageDigest.isEqual(
                    Base64.getDecoder().decode(header.substring(SCHEME.length()).strip()), expected);
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
