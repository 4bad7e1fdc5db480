package org.oledgateway.console;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeInformation;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;

/** Reads the bundles' Metatype forms. It is a class of its own, since a framework may lack that package. */
final class Forms {
    private Forms() {}

    /** The keys of each of the gateway's PIDs. An outside bundle's password is left out, and so counts as unknown. */
    static Map<String, Set<String>> keys(BundleContext context, ServiceReference<?> reference) {
        var service = (MetaTypeService) context.getService(reference);
        Map<String, Set<String>> keys = new HashMap<>();
        for (Bundle bundle : service == null ? new Bundle[0] : context.getBundles()) {
            MetaTypeInformation forms = Objects.requireNonNull(service).getMetaTypeInformation(bundle);
            Stream.ofNullable(forms)
                    .flatMap(own -> Stream.of(own.getPids(), own.getFactoryPids()))
                    .flatMap(pids -> pids == null ? Stream.empty() : Stream.of(pids))
                    .filter(pid -> pid.startsWith("oled."))
                    .forEach(pid -> keys.put(pid, keysOf(forms.getObjectClassDefinition(pid, null))));
        }
        context.ungetService(reference);
        return keys;
    }

    private static Set<String> keysOf(ObjectClassDefinition form) {
        return Stream.of(form.getAttributeDefinitions(ObjectClassDefinition.ALL))
                .filter(field -> field.getType() != AttributeDefinition.PASSWORD || Redaction.isSecret(field.getID()))
                .map(AttributeDefinition::getID)
                .collect(Collectors.toSet());
    }
}
