package curb.journal.surveillance;

import curb.journal.ledger.Instrument;

/** One member in one stock or series, which is what every alert is about. */
record Trader(String member, Instrument instrument) {}
