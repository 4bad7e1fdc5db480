package org.oledgateway.standalone.bundles;

import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Asks SCR how a started bundle's components fare. Their failures leave the bundle active. */
record ComponentStates(BundleContext context) {
    /** Why each that should run does not, by its name. One that waits for a configuration is no trouble. */
    SortedMap<String, String> troubles(Bundle bundle) {
        SortedMap<String, String> troubles = new TreeMap<>();
        ServiceReference<ServiceComponentRuntime> reference =
                context.getServiceReference(ServiceComponentRuntime.class);
        // Kept until this bundle stops.
        ServiceComponentRuntime runtime = reference == null ? null : context.getService(reference);
        if (runtime == null) {
            return troubles;
        }
        for (ComponentDescriptionDTO description : runtime.getComponentDescriptionDTOs(bundle)) {
            for (ComponentConfigurationDTO component : runtime.getComponentConfigurationDTOs(description)) {
                String why = trouble(component);
                if (why != null) {
                    troubles.put(description.name, "its component " + description.name + " " + why);
                }
            }
        }
        return troubles;
    }

    private static @Nullable String trouble(ComponentConfigurationDTO component) {
        if (component.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
            // A stack trace, whose last cause is the component's own.
            return "fails to activate: "
                    + String.valueOf(component.failure)
                            .lines()
                            .reduce((cause, line) ->
                                    line.startsWith("Caused by: ") ? line.substring("Caused by: ".length()) : cause)
                            .orElse("");
        }
        if (component.state != ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
            return null;
        }
        Set<String> lacking = Stream.of(component.unsatisfiedReferences)
                .map(reference -> reference.name)
                .collect(Collectors.toSet());
        return Stream.of(component.description.references)
                .filter(reference -> lacking.contains(reference.name))
                .map(reference -> reference.interfaceName + Objects.toString(reference.target, ""))
                .collect(Collectors.joining(" and ", "waits for the service ", ""));
    }
}
