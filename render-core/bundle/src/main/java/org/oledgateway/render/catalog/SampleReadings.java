package org.oledgateway.render.catalog;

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
import org.oledgateway.render.values.expression.Numbers;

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

    /** A sample's trend is a level line. */
    @Override
    public double[] history(String key) {
        String sample = samples.get(key);
        if (sample == null) {
            return super.history(key);
        }
        double number = Numbers.measure(sample);
        return Double.isNaN(number) ? new double[0] : new double[] {number, number};
    }
}
