package org.oledgateway.render.values;

/**
 * Who gave a report, and by which way.
 *
 * @param way the hash of the message's topic, or else of its key. A topic can be far longer than the value that it gave
 */
record Origin(Sender sender, int way) {}
