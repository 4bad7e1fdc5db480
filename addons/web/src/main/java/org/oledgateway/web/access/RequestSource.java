package org.oledgateway.web.access;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a request comes from. Only literal addresses are compared, so DNS is never asked.
 *
 * @param remote the client's address
 * @param local the address that it connected to
 */
record RequestSource(String remote, String local, Function<String, @Nullable String> headers) {
    private static final Pattern AUTHORITY = Pattern.compile("(\\[[^]]*]|[^:]*)(?::\\d{1,5})?");
    private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern IP4 = Pattern.compile(OCTET + "(?:\\." + OCTET + "){3}");
    private static final Pattern IP6 = Pattern.compile("\\[?([0-9a-fA-F]*:[0-9a-fA-F:.]+)(?:%[\\w.-]+)?]?");
    private static final List<String> PROXY_HEADERS =
            List.of("Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Forwarded-Server", "X-Real-IP", "Via");

    Optional<String> header(String name) {
        return Optional.ofNullable(headers.apply(name));
    }

    /** A request that came through a proxy is not local, even if the proxy runs on this machine. */
    boolean isLocal() {
        return PROXY_HEADERS.stream().allMatch(name -> header(name).isEmpty())
                && address(remote).filter(this::isOurs).isPresent();
    }

    /** The Host header must be localhost or an address of this machine, since any other name allows DNS rebinding. */
    boolean namesThisMachine() {
        Matcher authority = AUTHORITY.matcher(header("Host").orElse("localhost"));
        return authority.matches()
                && (authority.group(1).equalsIgnoreCase("localhost")
                        || address(authority.group(1))
                                .filter(address -> address.isAnyLocalAddress() || isOurs(address))
                                .isPresent());
    }

    /** The Origin header, if there is one, must match the Host header, including its port. */
    boolean isSameOrigin() {
        String host = header("Host").orElse("");
        return header("Origin")
                .map(origin -> origin.equalsIgnoreCase("http://" + host) || origin.equalsIgnoreCase("https://" + host))
                .orElse(true);
    }

    private boolean isOurs(InetAddress address) {
        return address.isLoopbackAddress() || address(local).equals(Optional.of(address));
    }

    private static Optional<InetAddress> address(String literal) {
        Matcher ip6 = IP6.matcher(literal);
        if (!ip6.matches() && !IP4.matcher(literal).matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(InetAddress.getAllByName(ip6.matches() ? "[" + ip6.group(1) + "]" : literal)[0]);
        } catch (UnknownHostException e) {
            return Optional.empty();
        }
    }
}
