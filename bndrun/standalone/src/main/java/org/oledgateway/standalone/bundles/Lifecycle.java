package org.oledgateway.standalone.bundles;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.support.time.LateCall;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Resolves, starts, stops and removes bundles. Each step that runs a bundle's own code has a deadline. */
final class Lifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Lifecycle.class);

    private final FrameworkWiring wiring;
    private final Duration patience;

    private interface Step {
        void run() throws BundleException;
    }

    Lifecycle(BundleContext context, Duration patience) {
        wiring = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
        this.patience = patience;
    }

    /** Returns what the bundle lacks, or null once it is resolved. */
    @Nullable
    String resolve(Bundle bundle) {
        if (wiring.resolveBundles(List.of(bundle))) {
            return null;
        }
        List<String> lacking = new ArrayList<>();
        for (Requirement needed : bundle.adapt(BundleRevision.class).getRequirements(null)) {
            if (isMandatory(needed) && wiring.findProviders(needed).isEmpty()) {
                lacking.add(inWords(needed));
            }
        }
        if (!lacking.isEmpty()) {
            return "it needs " + String.join(" and ", lacking);
        }
        // The cause lies in another bundle, and only a refused start tells it.
        try {
            bundle.start();
            return null;
        } catch (BundleException e) {
            return Texts.reason(e);
        }
    }

    /** Returns why the bundle has not started, or null. */
    @Nullable
    String start(Bundle bundle) throws InterruptedException {
        boolean fragment = bundle.adapt(BundleRevision.class).getTypes() == BundleRevision.TYPE_FRAGMENT;
        return fragment ? null : attempt("start", bundle::start);
    }

    void stop(Bundle bundle) throws InterruptedException {
        if (bundle.getState() == Bundle.ACTIVE) {
            warn(bundle, attempt("stop", bundle::stop));
        }
    }

    /** Uninstalls them, and has the bundles that used their packages wired anew. */
    void remove(List<Bundle> bundles) throws InterruptedException {
        List<Bundle> removed = new ArrayList<>();
        for (Bundle bundle : bundles) {
            if (bundle.getState() != Bundle.UNINSTALLED) {
                warn(bundle, attempt("stop", bundle::uninstall));
            }
            if (bundle.getState() == Bundle.UNINSTALLED) {
                removed.add(bundle);
            }
        }
        if (!removed.isEmpty()) {
            var refreshed = new CountDownLatch(1);
            wiring.refreshBundles(removed, event -> refreshed.countDown());
            if (!refreshed.await(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                LOG.warn("a bundle that used a removed one is slow to restart");
            }
        }
    }

    /** The framework's own message only says which bundle failed. */
    static String reason(Throwable failure) {
        Throwable cause = failure instanceof BundleException ? failure.getCause() : null;
        return cause == null ? Texts.reason(failure) : cause.getClass().getSimpleName() + ": " + Texts.reason(cause);
    }

    private @Nullable String attempt(String verb, Step step) throws InterruptedException {
        var task = new FutureTask<>(() -> {
            step.run();
            return true;
        });
        var thread = new Thread(task, "oled bundle " + verb);
        thread.setDaemon(true);
        thread.start();
        try {
            thread.join(patience.toMillis());
            for (var late = new LateCall(thread, /* first= */ true); !task.isDone() && late.isGettingOn(); ) {
                thread.join(LateCall.LOOK_MILLIS);
            }
            task.get(0, TimeUnit.MILLISECONDS);
            return null;
        } catch (ExecutionException e) {
            Throwable failure = e.getCause() == null ? e : e.getCause();
            if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
                Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(thread, failure);
            }
            return "it failed to " + verb + ": " + reason(failure);
        } catch (TimeoutException e) {
            thread.interrupt();
            return "it did not " + verb + " within " + patience.toSeconds() + " s";
        }
    }

    private static void warn(Bundle bundle, @Nullable String failure) {
        if (failure != null) {
            LOG.warn("bundle {}: {}", bundle.getSymbolicName(), failure);
        }
    }

    /** An import as {@code package a.b [1.5.0,2.0.0)}, and anything else as its filter. */
    private static String inWords(Requirement requirement) {
        String filter = requirement
                .getDirectives()
                .getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, requirement.getNamespace());
        return filter.replaceFirst(
                        "^\\(&(\\([^()]+\\))\\(version>=([^()]+)\\)\\(!\\(version>=([^()]+)\\)\\)\\)$", "$1 [$2,$3)")
                .replaceFirst("^\\(osgi\\.wiring\\.(\\w+)=([^()]+)\\)", "$1 $2");
    }

    private static boolean isMandatory(Requirement requirement) {
        var directives = requirement.getDirectives();
        return directives
                        .getOrDefault(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, "mandatory")
                        .equals("mandatory")
                && directives
                        .getOrDefault(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, "resolve")
                        .equals("resolve");
    }
}
