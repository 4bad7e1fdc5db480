package org.oledgateway.display;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** The service by which a display driver lists its modules, so that no other bundle names a chip. */
@ConsumerType
public interface Driver {
    String factoryPid();

    List<ModuleInfo> modules();

    /** What its {@link Display} would make of these properties. A swap tries this before it stores anything. */
    Setup<DisplaySettings> read(Map<String, ?> properties);
}
