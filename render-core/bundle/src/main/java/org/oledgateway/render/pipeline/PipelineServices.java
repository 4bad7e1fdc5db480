package org.oledgateway.render.pipeline;

import java.util.function.Supplier;
import org.oledgateway.render.care.Care;
import org.oledgateway.render.care.ExtraFont;
import org.oledgateway.render.catalog.Screens;
import org.oledgateway.render.guard.Watchdog;
import org.oledgateway.render.input.InputActions;
import org.oledgateway.render.schedule.Activity;
import org.oledgateway.render.schedule.AlertQueue;
import org.oledgateway.render.schedule.Annunciators;
import org.oledgateway.render.schedule.Commands;
import org.oledgateway.render.schedule.Layers;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.LiveValues;

/** What all pipelines draw on. Each part is safe for any thread, and calls no other bundle under a lock. */
public record PipelineServices(
        Scheduler scheduler,
        Watchdog watchdog,
        Supplier<Care> care,
        ExtraFont extraFont,
        LiveValues values,
        Screens screens,
        Layers layers,
        Commands commands,
        AlertQueue alerts,
        Annunciators annunciators,
        Activity activity,
        InputActions actions) {}
