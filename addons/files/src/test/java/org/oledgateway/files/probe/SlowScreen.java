package org.oledgateway.files.probe;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A component that takes its time, so that a store which came too early would be noticed. */
public final class SlowScreen {
    public static final Set<Object> TITLES = ConcurrentHashMap.newKeySet();

    public void activate(Map<String, Object> properties) throws InterruptedException {
        Thread.sleep(50);
        TITLES.add(properties.get("title"));
    }

    public void deactivate(Map<String, Object> properties) {
        TITLES.remove(properties.get("title"));
    }
}
