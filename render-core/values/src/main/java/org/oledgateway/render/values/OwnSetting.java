package org.oledgateway.render.values;

import java.util.Set;

/** A setting of the gateway's own. Anybody may set it, and it then stays, whatever becomes of them. */
final class OwnSetting implements Owner {
    private final SettingSpec spec;
    private final Origin origin;
    private final Runnable onChange;
    /** Empty while it has its default. */
    private volatile String chosen;

    OwnSetting(SettingSpec spec, String chosen, Sender sender, Runnable onChange) {
        this.spec = spec;
        this.chosen = chosen;
        this.onChange = onChange;
        origin = new Origin(sender, 0, Origin.Kind.SETTING);
    }

    @Override
    public String name() {
        return origin.sender().name();
    }

    @Override
    public Rank rank() {
        return Rank.EXCLUSIVE;
    }

    @Override
    public Set<String> patterns() {
        return Set.of(key());
    }

    @Override
    public boolean reportsAs(Sender sender) {
        return origin.sender().equals(sender);
    }

    @Override
    public void dismiss() {}

    String key() {
        return spec.key();
    }

    Origin origin() {
        return origin;
    }

    boolean isKept() {
        return spec.keep();
    }

    boolean isUntouchedBuiltIn() {
        return spec.builtIn() && chosen.isEmpty();
    }

    String chosen() {
        return chosen;
    }

    /** Empty if it has no value. */
    String text() {
        String text = chosen;
        return text.isEmpty() ? spec.fallback() : text;
    }

    void check(String text) {
        if (!text.isEmpty()) {
            spec.check().accept(text);
        }
    }

    /** Empty text brings the default back. */
    void take(String text) {
        check(text);
        if (!text.equals(chosen)) {
            chosen = text;
            onChange.run();
        }
    }
}
