package org.oledgateway.mqtt;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The form of a bridge's settings, for Kura and other editors. Its elements are the known keys. */
@ObjectClassDefinition(
        id = MqttSettings.FACTORY_PID,
        name = "OLED MQTT bridge",
        description = "Takes values and alerts from an MQTT broker, and publishes commands, the status and touches.")
public @interface MqttConfig {
    String COMMAND = "NAME TOPIC [PAYLOAD]";
    String FIRST_COMMAND = COMMAND + ": publishes a change of the value NAME, or a press of that button."
            + " The payload is {value} unless given. Example: plug.POWER cmnd/plug/POWER";
    String ASK = "[every PERIOD] TOPIC [PAYLOAD]";
    String FIRST_ASK = ASK + ": makes a device report, at each connect and then that often."
            + " Example: every 5m cmnd/plug/State";

    @AttributeDefinition(name = "Broker", description = "tcp://HOST:1883, or ssl://HOST:8883 for TLS.")
    String broker();

    @AttributeDefinition(name = "User name", required = false, description = "If the broker asks for one.")
    String username();

    @AttributeDefinition(
            name = "Password",
            required = false,
            type = AttributeType.PASSWORD,
            description = "Goes with the user name.")
    String password();

    @AttributeDefinition(
            name = "Topic",
            required = false,
            description = "The prefix of this gateway's topics. If empty, oled/ and the host name.")
    String topic();

    @AttributeDefinition(
            name = "Other topics",
            required = false,
            description =
                    "Topics to take values from, as FILTER or KEY=FILTER, with commas. Example: room=sensors/+/state")
    String subscribe();

    @AttributeDefinition(
            name = "Group topics",
            required = false,
            description = "Prefixes, with commas, under which several gateways take the same values and alerts.")
    String group();

    @AttributeDefinition(
            name = "Lifetime of values",
            required = false,
            description = "How long a value passes for current, such as 30s or 5m, or off.")
    String lifetime() default MqttSettings.LIFETIME;

    @AttributeDefinition(name = "Name", required = false, description = "What the status and the log call this bridge.")
    String name();

    @AttributeDefinition(
            name = "Client ID",
            required = false,
            description =
                    "Must be unique on the broker. If empty, it is derived from the machine, the name and the topic.")
    String client_id();

    @AttributeDefinition(
            name = "Keep-alive",
            required = false,
            description = "How long the connection may be silent before it is tested, from 1s to 18h.")
    String keepalive() default MqttSettings.KEEPALIVE;

    @AttributeDefinition(
            name = "CA file",
            required = false,
            description =
                    "A PEM file with the authorities that vouch for the broker. If empty, those that Java trusts.")
    String tls_ca();

    @AttributeDefinition(
            name = "Client certificate file",
            required = false,
            description = "A PEM file with this gateway's certificate, then any intermediate ones.")
    String tls_certificate();

    @AttributeDefinition(
            name = "Client key file",
            required = false,
            description =
                    "A PEM file with the certificate's private key. If empty, the key is in the certificate's file.")
    String tls_key();

    @AttributeDefinition(
            name = "Client key password",
            required = false,
            type = AttributeType.PASSWORD,
            description = "If the private key is encrypted.")
    String tls_key_password();

    @AttributeDefinition(
            name = "Screens from the broker",
            required = false,
            description = "Takes a JSON object on TOPIC/screens/NAME, or a group's, as a screen.")
    boolean screens() default false;

    @AttributeDefinition(
            name = "Home Assistant discovery",
            required = false,
            description = "Announces this gateway to Home Assistant.")
    boolean homeassistant() default false;

    @AttributeDefinition(
            name = "Home Assistant prefix",
            required = false,
            description = "The topic under which Home Assistant looks for devices.")
    String homeassistant_prefix() default MqttSettings.DISCOVERY_PREFIX;

    @AttributeDefinition(
            name = "Confirm changes",
            required = false,
            description =
                    "How long a change of any of this bridge's values waits for its report, such as 10s. With off, only commands wait, for 5s.")
    String confirm() default Commands.CONFIRM;

    @AttributeDefinition(name = "Command 1", required = false, description = FIRST_COMMAND)
    String command_1();

    @AttributeDefinition(name = "Command 2", required = false, description = COMMAND)
    String command_2();

    @AttributeDefinition(name = "Command 3", required = false, description = COMMAND)
    String command_3();

    @AttributeDefinition(name = "Command 4", required = false, description = COMMAND)
    String command_4();

    @AttributeDefinition(name = "Command 5", required = false, description = COMMAND)
    String command_5();

    @AttributeDefinition(name = "Command 6", required = false, description = COMMAND)
    String command_6();

    @AttributeDefinition(name = "Command 7", required = false, description = COMMAND)
    String command_7();

    @AttributeDefinition(name = "Command 8", required = false, description = COMMAND)
    String command_8();

    @AttributeDefinition(name = "Command 9", required = false, description = COMMAND)
    String command_9();

    @AttributeDefinition(name = "Command 10", required = false, description = COMMAND)
    String command_10();

    @AttributeDefinition(name = "Command 11", required = false, description = COMMAND)
    String command_11();

    @AttributeDefinition(name = "Command 12", required = false, description = COMMAND)
    String command_12();

    @AttributeDefinition(name = "Command 13", required = false, description = COMMAND)
    String command_13();

    @AttributeDefinition(name = "Command 14", required = false, description = COMMAND)
    String command_14();

    @AttributeDefinition(name = "Command 15", required = false, description = COMMAND)
    String command_15();

    @AttributeDefinition(name = "Command 16", required = false, description = COMMAND)
    String command_16();

    @AttributeDefinition(name = "Command 17", required = false, description = COMMAND)
    String command_17();

    @AttributeDefinition(name = "Command 18", required = false, description = COMMAND)
    String command_18();

    @AttributeDefinition(name = "Command 19", required = false, description = COMMAND)
    String command_19();

    @AttributeDefinition(name = "Command 20", required = false, description = COMMAND)
    String command_20();

    @AttributeDefinition(name = "Ask 1", required = false, description = FIRST_ASK)
    String ask_1();

    @AttributeDefinition(name = "Ask 2", required = false, description = ASK)
    String ask_2();

    @AttributeDefinition(name = "Ask 3", required = false, description = ASK)
    String ask_3();

    @AttributeDefinition(name = "Ask 4", required = false, description = ASK)
    String ask_4();

    @AttributeDefinition(name = "Ask 5", required = false, description = ASK)
    String ask_5();

    @AttributeDefinition(name = "Ask 6", required = false, description = ASK)
    String ask_6();

    @AttributeDefinition(name = "Ask 7", required = false, description = ASK)
    String ask_7();

    @AttributeDefinition(name = "Ask 8", required = false, description = ASK)
    String ask_8();
}
