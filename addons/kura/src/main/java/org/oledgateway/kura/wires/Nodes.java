package org.oledgateway.kura.wires;

import org.eclipse.kura.wire.WireComponent;
import org.eclipse.kura.wire.WireHelperService;
import org.eclipse.kura.wire.WireSupport;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.ComponentContext;

/** What Kura asks of every node of its graph. */
final class Nodes {
    /** Keeps a node out of the web console's list of services. */
    static final String ONLY_IN_THE_GRAPH = "kura.ui.service.hide:Boolean=true";

    private Nodes() {}

    @SuppressWarnings("unchecked") // the component provides WireComponent
    static WireSupport support(WireHelperService wires, WireComponent node, ComponentContext context) {
        return wires.newWireSupport(node, (ServiceReference<WireComponent>) context.getServiceReference());
    }
}
