package org.oledgateway.render.values.system;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * An IPv6 address that others can use without naming an interface.
 *
 * @param passing whether it is a temporary or deprecated one, which will soon be gone
 */
record Ipv6(String interfaceName, String text, boolean passing) {
    private static final int GROUPS = 8;
    /** IFA_F_TEMPORARY and IFA_F_DEPRECATED. */
    private static final int PASSING = 0x01 | 0x20;
    /** IFA_F_DADFAILED and IFA_F_TENTATIVE. */
    private static final int UNUSABLE = 0x08 | 0x40;

    /** Lasting ones first, and of those the quickest to type. Java does not tell these flags, so this reads the table. */
    static List<Ipv6> all(File root) {
        List<Ipv6> all = new ArrayList<>();
        try {
            // address, index, prefix length, scope, flags, interface
            for (String line : SmallFiles.whole(new File(root, "proc/net/if_inet6"))
                    .lines()
                    .toList()) {
                int flags = Integer.parseInt(SmallFiles.word(line, 0, 4), 16);
                String scope = SmallFiles.word(line, 0, 3);
                if ((scope.equals("00") || scope.equals("40")) && (flags & UNUSABLE) == 0) {
                    all.add(new Ipv6(
                            SmallFiles.word(line, 0, 5), shorten(SmallFiles.word(line, 0, 0)), (flags & PASSING) != 0));
                }
            }
        } catch (IOException noIpv6) {
            return List.of();
        }
        all.sort(Comparator.comparing(Ipv6::passing)
                .thenComparingInt(address -> address.text().length())
                .thenComparing(Ipv6::text));
        return all;
    }

    /** From 32 hexadecimal digits to the form of RFC 5952: the first longest run of zero groups becomes {@code ::}. */
    static String shorten(String digits) {
        List<String> groups = new ArrayList<>();
        int longest = 1;
        int longestEnd = 0;
        for (int i = 0, run = 0; i < GROUPS; i++) {
            int group = Integer.parseInt(digits, 4 * i, 4 * i + 4, 16);
            groups.add(Integer.toHexString(group));
            run = group == 0 ? run + 1 : 0;
            if (run > longest) {
                longest = run;
                longestEnd = i + 1;
            }
        }
        return longestEnd == 0
                ? String.join(":", groups)
                : String.join(":", groups.subList(0, longestEnd - longest)) + "::"
                        + String.join(":", groups.subList(longestEnd, GROUPS));
    }
}
