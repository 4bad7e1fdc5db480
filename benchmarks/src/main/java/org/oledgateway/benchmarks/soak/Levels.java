package org.oledgateway.benchmarks.soak;

import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.oledgateway.benchmarks.Jvm;

/** What must not grow. */
record Levels(long threads, long descriptors, long staleLoaders, long heapKibibytes) {
    /** Pools breathe by a few threads or files. A leak at each update of even one bundle comes to more. */
    private static final int POOL_SLACK = 4;

    /** A leak of one byte a frame, or of 100 a swap, comes to more. */
    private static final int HEAP_SLACK_KIBIBYTES = 512;

    static Levels of(Site site) {
        long heap = Jvm.liveHeap();
        return new Levels(
                ManagementFactory.getThreadMXBean().getThreadCount(),
                ((UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getOpenFileDescriptorCount(),
                site.staleLoaders(),
                heap / 1024);
    }

    /** What has grown since {@code start}. */
    List<String> leaksSince(Levels start) {
        return Stream.of(
                        growth("threads", start.threads, threads, POOL_SLACK),
                        growth("descriptors", start.descriptors, descriptors, POOL_SLACK),
                        growth("stale class loaders", start.staleLoaders, staleLoaders, 0),
                        growth("KiB of heap", start.heapKibibytes, heapKibibytes, HEAP_SLACK_KIBIBYTES))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> growth(String what, long from, long to, int slack) {
        return to > from + slack ? Optional.of(what + " grew from " + from + " to " + to) : Optional.empty();
    }
}
