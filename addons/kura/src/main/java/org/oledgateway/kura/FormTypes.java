package org.oledgateway.kura;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.settings.Settings;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeInformation;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;

/**
 * Converts text to the types that a Metatype form declares. Kura's web console needs that: it cannot open a form whose
 * Integer field holds {@code 0x6f}, and shows a Boolean field that holds {@code yes} as false.
 */
record FormTypes(BundleContext context, MetaTypeService metatype) {
    /** The typed value of each property that is text in a typed field. Text that means nothing there is left out. */
    Map<String, Object> converted(String factoryPid, Map<String, ?> properties) {
        Map<String, Object> converted = new HashMap<>();
        for (AttributeDefinition field : fields(factoryPid)) {
            if (properties.get(field.getID()) instanceof String text) {
                Object typed = convert(text, field.getType());
                if (typed != null) {
                    converted.put(field.getID(), typed);
                }
            }
        }
        return converted;
    }

    /** The keys of the fields that hold a password. */
    List<String> passwords(String factoryPid) {
        return fields(factoryPid).stream()
                .filter(field -> field.getType() == AttributeDefinition.PASSWORD)
                .map(AttributeDefinition::getID)
                .toList();
    }

    private static @Nullable Object convert(String text, int type) {
        var settings = new Settings(Map.of("field", text));
        if (!settings.has("field")) {
            return null;
        }
        try {
            return switch (type) {
                case AttributeDefinition.INTEGER -> settings.number("field", Integer.MIN_VALUE, Integer.MAX_VALUE, 0);
                case AttributeDefinition.BOOLEAN -> settings.flag("field", false);
                default -> null;
            };
        } catch (IllegalArgumentException reportedByItsComponent) {
            return null;
        }
    }

    private List<AttributeDefinition> fields(String factoryPid) {
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getState() != Bundle.UNINSTALLED
                    && bundle.getEntry("OSGI-INF/metatype/" + factoryPid + ".xml") != null) {
                MetaTypeInformation forms = metatype.getMetaTypeInformation(bundle);
                if (forms != null && Arrays.asList(forms.getFactoryPids()).contains(factoryPid)) {
                    AttributeDefinition[] fields = forms.getObjectClassDefinition(factoryPid, null)
                            .getAttributeDefinitions(ObjectClassDefinition.ALL);
                    return fields == null ? List.of() : List.of(fields);
                }
            }
        }
        return List.of();
    }
}
