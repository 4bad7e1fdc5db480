package org.oledgateway.kura.wires;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.kura.configuration.ConfigurableComponent;
import org.eclipse.kura.type.TypedValue;
import org.eclipse.kura.type.TypedValues;
import org.eclipse.kura.wire.WireComponent;
import org.eclipse.kura.wire.WireEmitter;
import org.eclipse.kura.wire.WireHelperService;
import org.eclipse.kura.wire.WireRecord;
import org.eclipse.kura.wire.WireSupport;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.touch.TouchEvent;
import org.oledgateway.touch.TouchListener;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;
import org.osgi.service.wireadmin.Producer;
import org.osgi.service.wireadmin.Wire;

/** Sends touches and buttons into the graph. Kura gives a node that provides {@link WireEmitter} one output. */
@Component(
        name = TouchEmitter.PID,
        immediate = true,
        configurationPolicy = ConfigurationPolicy.REQUIRE,
        service = {
            ConfigurableComponent.class,
            WireComponent.class,
            WireEmitter.class,
            Producer.class,
            TouchListener.class,
            ProblemSource.class
        },
        property = Nodes.ONLY_IN_THE_GRAPH)
@Designate(ocd = TouchEmitter.Form.class, factory = true)
public final class TouchEmitter implements WireEmitter, ConfigurableComponent, TouchListener, ProblemSource {
    static final String PID = "oled.wire.OledTouches";

    @ObjectClassDefinition(
            id = PID,
            name = "OLED touches",
            description = "Emits a record for each touch: display, type, x, y, finger and, for a button's tap, button.")
    interface Form {
        @AttributeDefinition(
                name = "Events",
                description = "Which events to emit.",
                required = false,
                defaultValue = "gestures",
                options = {
                    @Option(label = "Taps on buttons", value = "buttons"),
                    @Option(label = "Taps, holds and swipes", value = "gestures"),
                    @Option(label = "Also each finger's down, move and up", value = "all")
                })
        String events();

        @AttributeDefinition(
                name = "Display",
                description = "Emit only what happens on the display of this name. Empty: on any.",
                required = false)
        String display();

        @AttributeDefinition(
                name = "Button",
                description = "Emit only taps on the button of this name. Empty: whatever Events says.",
                required = false)
        String button();
    }

    private final NodeSettings<TouchFilter> settings = new NodeSettings<>(TouchFilter::read);
    private final WireSupport support;

    @Activate
    public TouchEmitter(ComponentContext context, @Reference WireHelperService wires) {
        support = Nodes.support(wires, this, context);
    }

    @Activate
    @Modified
    void configure(Map<String, ?> properties) {
        settings.configure(properties);
    }

    @Override
    public void touched(TouchEvent event) {
        TouchFilter filter = settings.current();
        if (filter != null && filter.passes(event)) {
            Map<String, TypedValue<?>> fields = new LinkedHashMap<>();
            event.fields().forEach((name, value) -> fields.put(name, TypedValues.newTypedValue(value)));
            support.emit(List.of(new WireRecord(fields)));
        }
    }

    @Override
    public List<Problem> problems() {
        return settings.problems();
    }

    @Override
    public Object polled(Wire wire) {
        return support.polled(wire);
    }

    @Override
    public void consumersConnected(Wire[] wires) {
        support.consumersConnected(wires);
    }
}
