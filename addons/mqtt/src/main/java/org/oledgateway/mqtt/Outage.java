package org.oledgateway.mqtt;

import java.io.EOFException;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.GeneralSecurityException;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.oledgateway.support.settings.Texts;

/**
 * Why there is no connection, in an operator's words.
 *
 * @param refusal whether it takes a change of settings or files, where the rest may pass by itself
 */
record Outage(boolean refusal, String reason) {
    static Outage of(Throwable failure) {
        Throwable root = failure;
        boolean tls = false;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            root = cause;
            tls |= cause instanceof SSLException;
        }
        if (root instanceof MqttException mqtt) {
            return ofCode(mqtt);
        } else if (root instanceof UnknownHostException) {
            return new Outage(false, "the host name is unknown");
        } else if (root instanceof EOFException && !tls) {
            return new Outage(false, "the broker closed the connection");
        } else if (root instanceof SocketTimeoutException || root instanceof TimeoutException) {
            return new Outage(false, "the broker does not answer");
        } else if (tls && root instanceof IOException && !(root instanceof SSLException)) {
            return new Outage(true, "the broker broke off TLS; if that lasts, check the port and tls.certificate");
        } else if (root instanceof CertPathBuilderException) {
            return new Outage(true, "no trusted authority vouches for the broker's certificate; name one in tls.ca");
        } else if (root instanceof CertificateExpiredException || root instanceof CertificateNotYetValidException) {
            return new Outage(
                    true, "the broker's certificate is not valid by this gateway's clock: " + Texts.reason(root));
        }
        boolean refusal = root instanceof SSLException
                || root instanceof GeneralSecurityException
                || root instanceof IllegalArgumentException;
        return new Outage(refusal, (tls ? "TLS failed: " : "") + Texts.reason(root));
    }

    private static Outage ofCode(MqttException failure) {
        return switch (failure.getReasonCode()) {
            case MqttException.REASON_CODE_FAILED_AUTHENTICATION, MqttException.REASON_CODE_NOT_AUTHORIZED ->
                new Outage(true, "the broker refused the login; check username and password");
            case MqttException.REASON_CODE_INVALID_CLIENT_ID -> new Outage(true, "the broker refused client.id");
            case MqttException.REASON_CODE_INVALID_PROTOCOL_VERSION ->
                new Outage(true, "the broker does not speak MQTT 3.1.1");
            default -> new Outage(false, Texts.reason(failure));
        };
    }
}
