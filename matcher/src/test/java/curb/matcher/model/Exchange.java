package curb.matcher.model;

import curb.sbe.Phase;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** All that the model remembers. */
final class Exchange {
    record Timer(long dueNs, Runnable action) {}

    final List<Account> accounts = new ArrayList<>();
    final List<Instrument> instruments = new ArrayList<>();

    /** In the order in which they first quoted. */
    final Set<String> venues = new LinkedHashSet<>();

    final Set<String> selfHelp = new HashSet<>();
    final List<Routing.Route> unanswered = new ArrayList<>();
    final Set<String> miniUnderlyings = new HashSet<>(Set.of("SPY", "AAPL", "GLD", "GOOG", "AMZN"));

    /** In order of start. */
    final List<Timer> timers = new ArrayList<>();

    final Outbox out = new Outbox();
    final Set<Corner> cornersReached = EnumSet.noneOf(Corner.class);

    Phase phase = Phase.CLOSED;
    boolean alwaysRegular;
    long takeFee = 30;
    long makeRebate = 20;
    long stockRange;
    long auctionNs = TimeUnit.SECONDS.toNanos(1);
    long cutoffNs = TimeUnit.SECONDS.toNanos(10);
    long exposureNs = TimeUnit.SECONDS.toNanos(1);
    long lastTradeId;
    long lastRouteId;

    private long lastStamp;

    /** A time for priority, later than every one before. */
    long stamp() {
        return ++lastStamp;
    }

    /** Null if it is not listed. */
    Instrument instrument(int id) {
        return id >= 1 && id <= instruments.size() ? instruments.get(id - 1) : null;
    }

    <T extends Instrument> List<T> all(Class<T> kind) {
        return instruments.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    Optional<Account> account(String name) {
        return accounts.stream().filter(account -> account.name.equals(name)).findFirst();
    }

    Account openIfNew(String name) {
        return account(name).orElseGet(() -> {
            Account account = new Account(accounts.size() + 1, name);
            accounts.add(account);
            out.tell(account, "AccountOpened", name);
            return account;
        });
    }

    void reached(Corner corner) {
        cornersReached.add(corner);
    }

    void reachedIf(boolean condition, Corner corner) {
        if (condition) {
            reached(corner);
        }
    }
}
