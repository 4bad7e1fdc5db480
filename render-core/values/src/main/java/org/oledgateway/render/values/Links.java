package org.oledgateway.render.values;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The open links, in the order in which they came. */
final class Links {
    private final List<DeviceLink> links = new CopyOnWriteArrayList<>();

    void add(DeviceLink link) {
        links.add(link);
    }

    void remove(DeviceLink link) {
        links.remove(link);
    }

    /** The first that has a command for this key or button. */
    @Nullable
    DeviceLink commanding(String name) {
        return first(link -> link.commands(name));
    }

    /** The one that wants a change confirmed: that of this report, or any if there is no report. */
    @Nullable
    DeviceLink confirming(@Nullable Report report) {
        return first(link -> link.confirms() && (report == null || link.gave(report)));
    }

    /** Whether this report came through a link that is down now. */
    boolean isCutOff(@Nullable Report report) {
        return first(link -> link.gave(report) && !link.isConnected()) != null;
    }

    private @Nullable DeviceLink first(Predicate<DeviceLink> wanted) {
        for (DeviceLink link : links) {
            if (wanted.test(link)) {
                return link;
            }
        }
        return null;
    }
}
