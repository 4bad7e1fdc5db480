package org.oledgateway.mqtt;

import io.moquette.broker.Server;
import io.moquette.broker.config.MemoryConfig;
import io.moquette.broker.security.IAuthorizatorPolicy;
import io.moquette.broker.subscriptions.Topic;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** Moquette on loopback. It takes guests, and the user gw with one password; nobody may read the topic forbidden. */
final class EmbeddedBroker implements AutoCloseable {
    static final String PASSWORD = "s3cr3t word";

    final int port = Gateway.freePort();
    final String address = "tcp://127.0.0.1:" + port;
    private final Server server = new Server();

    EmbeddedBroker(Path folder) throws IOException {
        var properties = new Properties();
        properties.putAll(Map.of(
                "host", "127.0.0.1",
                "port", Integer.toString(port),
                "websocket_port", "disabled",
                "telemetry_enabled", "false",
                "persistence_enabled", "false",
                "data_path", folder.toString(),
                "buffer_flush_millis", "0",
                "netty.mqtt.message_size", "2000000"));
        server.startServer(
                new MemoryConfig(properties),
                List.of(),
                null,
                (client, user, password) ->
                        user.equals("gw") && new String(password, StandardCharsets.UTF_8).equals(PASSWORD),
                new IAuthorizatorPolicy() {
                    @Override
                    public boolean canWrite(Topic topic, String user, String client) {
                        return true;
                    }

                    @Override
                    public boolean canRead(Topic topic, String user, String client) {
                        return !topic.toString().equals("forbidden");
                    }
                });
    }

    @Override
    public void close() {
        server.stopServer();
    }
}
