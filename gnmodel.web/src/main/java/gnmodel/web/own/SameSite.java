package gnmodel.web.own;

import gnmodel.api.input.Text;
import jakarta.servlet.http.HttpServletRequest;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps other sites' pages out. A browser lets any page post to loopback, which Origin gives away, and lets one read from it under a name of its own that now resolves there, which Host gives away.
 */
record SameSite(List<String> names) {
    private static final Pattern AUTHORITY = Pattern.compile("(\\[[\\p{XDigit}:.]+]|[\\w.-]+)(:\\d+)?");
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    Optional<String> objection(HttpServletRequest request) {
        String host = Objects.requireNonNullElse(request.getHeader("Host"), "");
        String name = name(host);
        if (!LOOPBACK.matcher(name).matches() && !isNamed(name) && !isAddress(name, request.getLocalAddr())) {
            return Optional.of("the Host " + Text.quote(host) + " is not this server's; --allow-host adds a name");
        }
        String origin = request.getHeader("Origin");
        String from = origin == null ? host : origin.replaceFirst("^https?://", "");
        // A proxy may put its target into Host.
        return from.equalsIgnoreCase(host)
                        || (isNamed(name(from)) && !name(from).equalsIgnoreCase(name))
                ? Optional.empty()
                : Optional.of(
                        "pages from the Origin " + Text.quote(String.valueOf(origin)) + " may not call this server");
    }

    private static String name(String authority) {
        Matcher parts = AUTHORITY.matcher(authority);
        return parts.matches() ? parts.group(1) : "";
    }

    private boolean isNamed(String name) {
        return names.stream().anyMatch(name::equalsIgnoreCase);
    }

    /** Only literals are parsed, so nothing is looked up. */
    private static boolean isAddress(String name, String local) {
        try {
            return name.equals(local)
                    || (name.startsWith("[") && InetAddress.getByName(name).equals(InetAddress.getByName(local)));
        } catch (UnknownHostException e) {
            return false;
        }
    }
}
