package curb.tools.scenario;

import curb.protocol.Request;

/** A fresh exchange on a scripted clock, with everyone logged on. One listener hears all that they are sent. */
interface Exchange extends AutoCloseable {
    /** Returns when the listener has heard everything that the command caused. */
    void give(String account, Request command);

    @Override
    void close();
}
