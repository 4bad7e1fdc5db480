package org.oledgateway.render.service;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.guard.TimedCalls;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.support.settings.Texts;

/** Gathers the problems for the status. A source that throws or hangs is a problem itself, and holds up no other. */
public final class ProblemSources {
    private record Published(ProblemSource source, TimedCalls caller) {}

    private final Scheduler scheduler;
    private final List<ProblemSource> own;
    private final List<Published> published = new CopyOnWriteArrayList<>();

    ProblemSources(Scheduler scheduler, List<ProblemSource> own) {
        this.scheduler = scheduler;
        this.own = own;
    }

    public void add(ProblemSource source) {
        String name = "problems of " + source.getClass().getName();
        published.add(new Published(source, new TimedCalls(scheduler, name, Guard.LIMIT_MILLIS)));
    }

    public void remove(ProblemSource source) {
        published.stream()
                .filter(each -> each.source() == source)
                .forEach(each -> each.caller().close());
        published.removeIf(each -> each.source() == source);
    }

    void close() {
        published.forEach(each -> remove(each.source()));
    }

    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        own.forEach(source -> problems.addAll(source.problems()));
        for (Published each : published) {
            try {
                problems.addAll(
                        each.caller().call(() -> List.copyOf(each.source().problems())));
            } catch (TimedCalls.FailedException e) {
                problems.add(new Problem(each.source().getClass().getName(), Texts.reason(e)));
            }
        }
        return problems;
    }
}
