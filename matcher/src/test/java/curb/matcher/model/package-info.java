/**
 * A second, naive reading of rulebook sections B, S, R, O and C and of {@code docs/events.md}, and the seeded test that
 * holds the matcher to it. The model shares no code with the matcher: it is lists, sorting and full scans. Change it
 * from the rulebook, never from the matcher's source.
 */
package curb.matcher.model;
