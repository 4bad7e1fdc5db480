package org.oledgateway.render.values;

/**
 * What a person asks for at a panel: a value for a key, or the press of a button.
 *
 * @param item tells apart the list item that they meant from one that takes its key later; empty outside a list
 */
public record Change(String key, String value, String item, boolean isPress) {
    /** Hears what becomes of a change, on any thread. Its methods must not wait. */
    public interface Outcome {
        /** It has been made, or is on its way to the owner. */
        void sent();

        /** It has not left, and never will. */
        void notSent(String reason);

        /** The owner has refused it, or stayed silent. */
        void notChanged(String reason);
    }

    /** False if it was meant for another item, which had this key until the list moved. */
    public boolean concerns(String otherItem) {
        return item.isEmpty() || otherItem.isEmpty() || item.equals(otherItem);
    }

    /** Stands for it among the pending changes, where a button may have the name of a key. */
    String slot() {
        return isPress ? slotOfButton(key) : key;
    }

    static String slotOfButton(String name) {
        return "!" + name;
    }
}
