package org.oledgateway.web.jetty;

import java.util.List;
import org.apache.felix.http.jetty.ConnectorFactory;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.oledgateway.web.http.EvictingSet;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;

/**
 * Bounds the connections, each of which takes heap, and gives malformed HTTP a one-line answer. Felix has no setting
 * for either, and hands its server only to a maker of connectors. So this is a connector that opens no socket, and
 * applies both for as long as it runs.
 */
public final class JettyLimits extends ServerConnector implements Connection.Listener {
    private static final int MOST_CONNECTIONS = 128;

    private final EvictingSet<Connection> connections = new EvictingSet<>(MOST_CONNECTIONS);
    private final List<Connector> listening;
    private final Request.@Nullable Handler formerErrors;

    private JettyLimits(Server server) {
        super(server, /* acceptors= */ 0, /* selectors= */ 1);
        listening = List.of(server.getConnectors());
        formerErrors = server.getErrorHandler();
    }

    public static ServiceRegistration<?> publish(BundleContext context) {
        return context.registerService(ConnectorFactory.class, (ConnectorFactory) JettyLimits::new, null);
    }

    @Override
    public void open() {}

    @Override
    protected void doStart() {
        listening.forEach(connector -> connector.addEventListener(this));
        getServer().setErrorHandler(JettyLimits::oneLine);
    }

    @Override
    protected void doStop() {
        listening.forEach(connector -> connector.removeEventListener(this));
        getServer().setErrorHandler(formerErrors);
    }

    @Override
    public void onOpened(Connection connection) {
        connections.add(connection).ifPresent(oldest -> oldest.getEndPoint().close());
    }

    @Override
    public void onClosed(Connection connection) {
        connections.remove(connection);
    }

    private static boolean oneLine(Request request, Response response, Callback callback) {
        response.getHeaders().put("Content-Type", "text/plain;charset=utf-8");
        Content.Sink.write(
                response, true, "not served: " + HttpStatus.getMessage(response.getStatus()) + "\n", callback);
        return true;
    }
}
