/** Answers an operator's questions from a journal, which it only reads. See {@code docs/review.md}. */
@NullMarked
package curb.journal.review;

import org.jspecify.annotations.NullMarked;
