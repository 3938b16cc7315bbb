package curb.matcher.model;

import java.util.ArrayList;
import java.util.List;

/** A member, or one of the venue's own accounts. */
final class Account {
    final int id;
    final String name;

    /** In order of acceptance. */
    final List<Order> openOrders = new ArrayList<>();

    long lastSequence;
    long lastRequestId;
    boolean blocked;
    boolean floor;
    boolean stockOption;
    int maxQuantity = Integer.MAX_VALUE;
    long maxValue = Long.MAX_VALUE;
    int maxOpen = Integer.MAX_VALUE;

    Account(int id, String name) {
        this.id = id;
        this.name = name;
    }
}
