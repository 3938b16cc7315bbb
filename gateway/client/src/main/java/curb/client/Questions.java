package curb.client;

import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.sbe.QueryEncoder;
import curb.sbe.Question;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The queries that are waiting for answers, and the books to ask for again after a gap in the feed. */
final class Questions {
    private record Asked(
            Question question,
            int instrumentId,
            String member,
            @Nullable Runnable answered) {}

    private final Deque<Asked> unsent = new ArrayDeque<>();
    private final Deque<Asked> sent = new ArrayDeque<>();
    private final Deque<Runnable> due = new ArrayDeque<>();
    private final Set<Asked> books = new LinkedHashSet<>();
    private final MessageBuffer frame = new MessageBuffer(Frames.MAX_LENGTH);
    private final QueryEncoder query = new QueryEncoder();

    void ask(Question question, int instrumentId, String member, @Nullable Runnable answered) {
        unsent.add(new Asked(question, instrumentId, member, answered));
        if (question == Question.BOOK) {
            books.add(new Asked(question, instrumentId, member, null));
        }
    }

    IntStream books() {
        return books.stream().mapToInt(Asked::instrumentId);
    }

    void askForBooksAgain() {
        books.stream().filter(book -> !unsent.contains(book)).toList().forEach(unsent::add);
    }

    boolean areAllSent() {
        return unsent.isEmpty();
    }

    boolean areAnswered() {
        return unsent.isEmpty() && sent.isEmpty();
    }

    /** Answers come in order, except that positions may be overtaken. */
    void answered(Question question) {
        finishFirst(asked -> asked.question() == question);
    }

    /** One that has a callback was checked before it was sent. */
    void refused() {
        finishFirst(asked -> asked.answered() == null);
    }

    /** Calls back for those that have been answered. */
    void callBack() {
        for (Runnable next = due.poll(); next != null; next = due.poll()) {
            next.run();
        }
    }

    /** On a new line, those that were on the way are asked again. */
    void rewind() {
        while (!sent.isEmpty()) {
            unsent.addFirst(sent.removeLast());
        }
    }

    void flush(Line line) {
        while (!unsent.isEmpty()) {
            frame.clear();
            query.wrap(frame.buffer(), frame.claimMessage(QueryEncoder.TEMPLATE_ID, QueryEncoder.BLOCK_LENGTH))
                    .question(unsent.element().question())
                    .instrumentId(unsent.element().instrumentId())
                    .member(unsent.element().member());
            if (!line.offer(frame.buffer(), 0, frame.length())) {
                return;
            }
            sent.add(unsent.remove());
        }
    }

    private void finishFirst(Predicate<Asked> test) {
        for (Iterator<Asked> each = sent.iterator(); each.hasNext(); ) {
            Asked asked = each.next();
            if (test.test(asked)) {
                each.remove();
                Optional.ofNullable(asked.answered()).ifPresent(due::add);
                return;
            }
        }
    }
}
