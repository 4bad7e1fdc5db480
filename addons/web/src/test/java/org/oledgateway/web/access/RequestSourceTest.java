package org.oledgateway.web.access;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oledgateway.web.http.Refusal;

/** Other machines appear here only as addresses in text; nothing connects to them. */
class RequestSourceTest {
    @ParameterizedTest
    @CsvSource({
        "true,  127.0.0.1,         127.0.0.1,         localhost:8080,     http://localhost:8080",
        "true,  127.0.0.1,         127.0.0.1,         127.0.0.1:9000,",
        "true,  127.0.0.1,         127.0.0.1,         0.0.0.0:8080,",
        "true,  [0:0:0:0:0:0:0:1], [0:0:0:0:0:0:0:1], [::1]:8080,         http://[::1]:8080",
        "true,  192.0.2.1,         192.0.2.1,         192.0.2.1,",
        "false, 192.0.2.9,         192.0.2.1,         localhost,",
        "false, [2001:db8::9],     [2001:db8::1],     [2001:db8::1],",
        "false, unknown,           unknown,           localhost,",
        "false, 127.0.0.1,         127.0.0.1,         192.0.2.1,",
        "false, 127.0.0.1,         127.0.0.1,         127.0.0.1.invalid,",
        "false, 127.0.0.1,         127.0.0.1,         localhost.invalid,",
        "false, 127.0.0.1,         127.0.0.1,         [:::::],",
        "false, 127.0.0.1,         127.0.0.1,         localhost:8080,     http://localhost:3000",
        "false, 127.0.0.1,         127.0.0.1,         localhost:8080,     null",
    })
    void withoutATokenOnlyThisMachinesOwnPagesAreServed(
            boolean served, String remote, String local, String host, String origin) {
        Map<String, String> headers = new HashMap<>(Map.of("Host", host));
        headers.put("Origin", origin);
        assertEquals(served, admits(new Policy.ThisMachine(), new RequestSource(remote, local, headers::get)));
    }

    @ParameterizedTest
    @CsvSource({
        "true, Bearer abc",
        "true, BEARER  abc",
        "false, Bearer ab",
        "false, Bearer abcd",
        "false, 'Bearer '",
        "false, abc",
        "false, Basic  abc"
    })
    void withATokenAnyMachineThatHasItIsServed(boolean served, String authorization) {
        var source = new RequestSource(
                "192.0.2.9", "192.0.2.1", Map.of("Host", "gateway.invalid", "Authorization", authorization)::get);
        assertEquals(served, admits(new Policy.Bearer("abc"), source));
    }

    private static boolean admits(Policy policy, RequestSource source) {
        try {
            policy.admit(source, true);
            return true;
        } catch (Refusal refused) {
            return false;
        }
    }
}
