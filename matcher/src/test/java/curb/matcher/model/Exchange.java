package curb.matcher.model;

import curb.sbe.Phase;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** All that the model remembers. */
final class Exchange {
    final List<Account> accounts = new ArrayList<>();
    final List<Stock> stocks = new ArrayList<>();

    /** In the order in which they first quoted. */
    final Set<String> venues = new LinkedHashSet<>();

    final Set<String> selfHelp = new HashSet<>();
    final List<Routing.Route> unanswered = new ArrayList<>();
    final Outbox out = new Outbox();
    final Set<Corner> cornersReached = EnumSet.noneOf(Corner.class);

    Phase phase = Phase.CLOSED;
    long takeFee = 30;
    long makeRebate = 20;
    long lastTradeId;
    long lastRouteId;

    private long lastStamp;

    /** A time for priority, later than every one before. */
    long stamp() {
        return ++lastStamp;
    }

    /** Null if it is not listed. */
    Stock stock(int id) {
        return id >= 1 && id <= stocks.size() ? stocks.get(id - 1) : null;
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
