package org.oledgateway.standalone;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.oledgateway.content.ChangeRequest;
import org.oledgateway.content.ValueOwner;
import org.oledgateway.content.Values;

/** The settings of a made-up boiler. It takes its time and refuses some changes, so that the demo shows both. */
record DemoBoiler(Values values) implements ValueOwner {
    private static final Map<String, String> SETTINGS =
            Map.of("boiler.target", "60", "boiler.mode", "auto", "boiler.pump", "on");
    private static final long DELAY_MILLIS = 1_500;

    void start() {
        values.claim(SETTINGS.keySet(), this);
        values.accept(SETTINGS, null);
    }

    @Override
    public void change(ChangeRequest request) {
        CompletableFuture.delayedExecutor(DELAY_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> answer(request));
    }

    private void answer(ChangeRequest request) {
        boolean heats = !"off".equals(values.get("boiler.mode").text());
        if (request.key().equals("boiler.pump") && request.value().equals("off") && heats) {
            request.refuse("Mode is not off");
        } else {
            request.accept();
        }
    }
}
