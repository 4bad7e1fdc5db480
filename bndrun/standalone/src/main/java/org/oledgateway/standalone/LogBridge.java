package org.oledgateway.standalone;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.log.FormatterLogger;
import org.osgi.service.log.Logger;
import org.osgi.service.log.LoggerConsumer;
import org.osgi.service.log.LoggerFactory;
import org.slf4j.helpers.MessageFormatter;

/** OSGi's {@code LoggerFactory} for outside bundles. It writes to the gateway's own log and keeps no entries. */
final class LogBridge implements LoggerFactory {
    private LogBridge() {}

    static void publish(BundleContext context) {
        context.registerService(LoggerFactory.class, new LogBridge(), null);
    }

    @Override
    public Logger getLogger(String name) {
        return getLogger(name, Logger.class);
    }

    @Override
    public Logger getLogger(Class<?> type) {
        return getLogger(type.getName());
    }

    @Override
    public <L extends Logger> L getLogger(Class<?> type, Class<L> kind) {
        return getLogger(type.getName(), kind);
    }

    @Override
    public <L extends Logger> L getLogger(Bundle bundle, String name, Class<L> kind) {
        return getLogger(name, kind);
    }

    /** A proxy, since the interface has each of its six levels in six forms. */
    @Override
    public <L extends Logger> L getLogger(String name, Class<L> kind) {
        var lines = new Lines(org.slf4j.LoggerFactory.getLogger(name), kind == FormatterLogger.class);
        return kind.cast(Proxy.newProxyInstance(kind.getClassLoader(), new Class<?>[] {kind}, lines));
    }

    private record Lines(org.slf4j.Logger log, boolean printf) implements InvocationHandler {
        @Override
        @SuppressWarnings("unchecked") // a consumer is made for the kind of logger that it is given to
        public @Nullable Object invoke(Object logger, Method method, Object[] arguments) throws Exception {
            String name = method.getName();
            if (method.getDeclaringClass() == Object.class) {
                return name.equals("equals") ? logger == arguments[0] : method.invoke(this);
            }
            if (name.equals("getName")) {
                return log.getName();
            }
            String level = name.replaceAll("^is|Enabled$", "").toLowerCase(Locale.ROOT);
            if (name.startsWith("is") || !isEnabled(level)) {
                return isEnabled(level);
            }
            if (arguments[0] instanceof LoggerConsumer<?> consumer) {
                consumer.accept((Logger) logger);
            } else {
                Object[] rest = Arrays.copyOfRange(arguments, 1, arguments.length);
                write(level, String.valueOf(arguments[0]), method.isVarArgs() ? (Object[]) rest[0] : rest);
            }
            return null;
        }

        private boolean isEnabled(String level) {
            return switch (level) {
                case "trace" -> log.isTraceEnabled();
                case "debug" -> log.isDebugEnabled();
                case "info" -> log.isInfoEnabled();
                case "warn" -> log.isWarnEnabled();
                default -> log.isErrorEnabled();
            };
        }

        private void write(String level, String format, Object[] values) {
            Throwable failure = MessageFormatter.arrayFormat("", values).getThrowable();
            String line = values.length == 0
                    ? format
                    : printf
                            ? format.formatted(values)
                            : MessageFormatter.arrayFormat(format, values).getMessage();
            switch (level) {
                case "trace" -> log.trace(line, failure);
                case "debug" -> log.debug(line, failure);
                case "info", "audit" -> log.info(line, failure);
                case "warn" -> log.warn(line, failure);
                default -> log.error(line, failure);
            }
        }
    }
}
