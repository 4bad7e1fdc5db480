package org.oledgateway.render.catalog;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Values;
import org.oledgateway.render.values.ForwardingReadings;
import org.oledgateway.render.values.Items;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.Setting;
import org.oledgateway.render.values.ValueLimits;
import org.oledgateway.render.values.history.Curve;
import org.oledgateway.render.values.history.History;
import org.oledgateway.render.values.history.Span;
import org.oledgateway.render.values.history.Summary;

/** The present values, with a preview's samples in front of them. */
final class SampleReadings extends ForwardingReadings {
    private final Map<String, String> samples = new HashMap<>();

    /** A sample that is empty counts for nothing. */
    SampleReadings(Readings present, Map<String, String> samples) {
        super(present);
        if (samples.size() > Values.MOST) {
            throw new IllegalArgumentException("too many samples: the limit is " + Values.MOST);
        }
        samples.forEach((key, text) -> {
            ValueLimits.checkLength("a sample", text);
            if (!text.isEmpty()) {
                this.samples.put(key, text);
            }
        });
    }

    @Override
    public @Nullable String value(String key) {
        String sample = samples.get(key);
        return sample == null ? super.value(key) : sample;
    }

    @Override
    public Setting setting(String key) {
        String sample = samples.get(key);
        return sample == null ? super.setting(key) : new Setting(sample, sample, false, null);
    }

    @Override
    public boolean isEmptyList(String key) {
        return Items.isEmptyList(samples.get(key)) || super.isEmptyList(key);
    }

    @Override
    public List<String> items(String key) {
        List<String> keys = new ArrayList<>(super.items(key));
        keys.addAll(samples.keySet());
        return Items.among(keys, key);
    }

    /** A sample has always been as it is. So has a value whose history no saved screen needs yet. */
    @Override
    public History history(String key) {
        History steady = History.steady(value(key));
        return samples.containsKey(key) ? steady : new Either(super.history(key), steady);
    }

    @Override
    public @Nullable Duration age(String key) {
        return samples.containsKey(key) ? Duration.ZERO : super.age(key);
    }

    private record Either(History recorded, History steady) implements History {
        @Override
        public double rate() {
            return Double.isNaN(recorded.rate()) ? steady.rate() : recorded.rate();
        }

        @Override
        public @Nullable Summary over(Span span) {
            Summary summary = recorded.over(span);
            return summary == null ? steady.over(span) : summary;
        }

        @Override
        public Curve curve(@Nullable Span span) {
            Curve curve = recorded.curve(span);
            return curve.size() == 0 ? steady.curve(span) : curve;
        }
    }
}
