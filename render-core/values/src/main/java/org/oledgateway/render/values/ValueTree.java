package org.oledgateway.render.values;

import java.util.LongSummaryStatistics;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sorted map of values, as a treap. A change copies one path and shares the rest, so a frame can keep the
 * version that it began with while messages go on arriving.
 */
final class ValueTree {
    static final ValueTree EMPTY = new ValueTree(null);

    private record Node(
            String key,
            Report value,
            int priority,
            @Nullable Node left,
            @Nullable Node right) {
        Node withLeft(@Nullable Node node) {
            return new Node(key, value, priority, node, right);
        }

        Node withRight(@Nullable Node node) {
            return new Node(key, value, priority, left, node);
        }
    }

    /** Differs after any change to the reports under a stem, since a new report has a higher serial than all before. */
    record Fingerprint(long count, long newest) {}

    private final @Nullable Node root;

    private ValueTree(@Nullable Node root) {
        this.root = root;
    }

    @Nullable
    Report get(String key) {
        Node node = root;
        while (node != null) {
            int order = key.compareTo(node.key());
            if (order == 0) {
                return node.value();
            }
            node = order < 0 ? node.left() : node.right();
        }
        return null;
    }

    ValueTree with(String key, Report value) {
        return new ValueTree(put(root, key, value));
    }

    ValueTree without(String key) {
        return new ValueTree(remove(root, key));
    }

    /** Visits the values whose keys begin with {@code prefix}, in order. */
    void forEach(String prefix, BiConsumer<String, Report> visitor) {
        visit(root, prefix, visitor);
    }

    /** The nearest key above this one that has a report; null if none has. */
    @Nullable
    String parentOf(String key) {
        for (int dot = key.lastIndexOf('.'); dot > 0; dot = key.lastIndexOf('.', dot - 1)) {
            if (get(key.substring(0, dot)) != null) {
                return key.substring(0, dot);
            }
        }
        return null;
    }

    Fingerprint fingerprint(String stem) {
        var serials = new LongSummaryStatistics();
        forEach(stem, (key, report) -> serials.accept(report.serial()));
        return new Fingerprint(serials.getCount(), serials.getMax());
    }

    private static Node put(@Nullable Node node, String key, Report value) {
        if (node == null) {
            return new Node(key, value, ThreadLocalRandom.current().nextInt(), null, null);
        }
        int order = key.compareTo(node.key());
        if (order == 0) {
            return new Node(node.key(), value, node.priority(), node.left(), node.right());
        }
        if (order < 0) {
            Node left = put(node.left(), key, value);
            return left.priority() > node.priority()
                    ? left.withRight(node.withLeft(left.right()))
                    : node.withLeft(left);
        }
        Node right = put(node.right(), key, value);
        return right.priority() > node.priority()
                ? right.withLeft(node.withRight(right.left()))
                : node.withRight(right);
    }

    private static @Nullable Node remove(@Nullable Node node, String key) {
        if (node == null) {
            return null;
        }
        int order = key.compareTo(node.key());
        if (order == 0) {
            return join(node.left(), node.right());
        }
        return order < 0 ? node.withLeft(remove(node.left(), key)) : node.withRight(remove(node.right(), key));
    }

    private static @Nullable Node join(@Nullable Node left, @Nullable Node right) {
        if (left == null || right == null) {
            return left == null ? right : left;
        }
        return left.priority() > right.priority()
                ? left.withRight(join(left.right(), right))
                : right.withLeft(join(left, right.left()));
    }

    private static void visit(@Nullable Node node, String prefix, BiConsumer<String, Report> visitor) {
        if (node == null) {
            return;
        }
        if (node.key().startsWith(prefix)) {
            visit(node.left(), prefix, visitor);
            visitor.accept(node.key(), node.value());
            visit(node.right(), prefix, visitor);
        } else {
            visit(prefix.compareTo(node.key()) < 0 ? node.left() : node.right(), prefix, visitor);
        }
    }
}
