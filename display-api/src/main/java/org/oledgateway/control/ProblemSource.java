package org.oledgateway.control;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Publish this service to add problems to the status. It must answer at once. */
@ConsumerType
public interface ProblemSource {
    List<Problem> problems();
}
