package curb.matcher.internal.accounts;

import curb.matcher.internal.book.Books;
import curb.matcher.internal.book.OrderQueues;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.memory.Slab;
import curb.protocol.Request;
import curb.protocol.RiskLimits;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A member, or another party that sends commands and is sent events. */
public final class Account {
    public static final int NO_PRICE_PROTECTION = -1;

    private final int id;
    private long lastSequence;
    private long lastRequestId;
    private long programId;
    private long inheritedRequestId;
    private int maxQuantity = Integer.MAX_VALUE;
    private long maxValue = Long.MAX_VALUE;
    private int maxOpen = Integer.MAX_VALUE;
    private boolean blocked;
    private boolean removed;
    private boolean cancelsOnDisconnect;
    private boolean floor;
    private boolean clearsStock;
    private int firstOrder = Slab.NONE;
    private int openOrders;
    private int throughPercent = NO_PRICE_PROTECTION;
    private long protectedPrice;
    private int rate = Request.CONFIGURED_RATE;
    private int secretVersion;
    private @Nullable Exposure exposure;
    private @Nullable Maker maker;

    Account(int id) {
        this.id = id;
    }

    public int id() {
        return id;
    }

    public long lastSequence() {
        return lastSequence;
    }

    public void resumeAfter(long sequence) {
        lastSequence = sequence;
    }

    public long nextSequence() {
        return ++lastSequence;
    }

    public long lastRequestId() {
        return lastRequestId;
    }

    /** Notes a request, unless it is a duplicate. */
    public boolean admit(long requestId) {
        if (requestId <= lastRequestId) {
            return false;
        }
        lastRequestId = requestId;
        return true;
    }

    public void limit(int quantity, long value, int open) {
        maxQuantity = quantity;
        maxValue = value;
        maxOpen = open;
    }

    public int maxQuantity() {
        return maxQuantity;
    }

    public long maxValue() {
        return maxValue;
    }

    public int maxOpen() {
        return maxOpen;
    }

    public int openOrders() {
        return openOrders;
    }

    /** Quotes do not count (M1). */
    public boolean allowsMoreOrders(int count) {
        return openOrders + count <= maxOpen || openOrders + count - quoteSides() <= maxOpen;
    }

    /** M5. */
    public int throughPercent() {
        return throughPercent;
    }

    public void throughPercent(int percent) {
        throughPercent = percent;
    }

    /** The worst price that would have passed, when M5 last turned one of its orders down. */
    public long protectedPrice() {
        return protectedPrice;
    }

    public void protectedPrice(long price) {
        protectedPrice = price;
    }

    /** M4. Null until it is first given a credit limit. */
    public @Nullable Exposure exposure() {
        return exposure;
    }

    /** The order path asks this first: the compiler inlines no method that names a class which it has not loaded. */
    public boolean hasExposure() {
        return exposure != null;
    }

    /** Starts with its open orders counted. */
    public Exposure startExposure(OrderStore orders, Books books) {
        Exposure started = new Exposure();
        for (int order = firstOrder; order != Slab.NONE; order = nextOrder(orders, order)) {
            started.count(orders, books.of(order), order, orders.open(order));
        }
        exposure = started;
        return started;
    }

    public RiskLimits riskLimits() {
        long gross = exposure == null ? Exposure.NO_LIMIT : exposure.grossLimit();
        long net = exposure == null ? Exposure.NO_LIMIT : exposure.netLimit();
        return new RiskLimits(
                gross == Exposure.NO_LIMIT ? OptionalLong.empty() : OptionalLong.of(gross),
                net == Exposure.NO_LIMIT ? OptionalLong.empty() : OptionalLong.of(net),
                throughPercent == NO_PRICE_PROTECTION ? OptionalInt.empty() : OptionalInt.of(throughPercent));
    }

    /** Whether M4 or M5 may turn its orders down. */
    public boolean hasRiskLimits() {
        return exposure != null || throughPercent != NO_PRICE_PROTECTION;
    }

    /** Whether it has ever quoted, or set a quote protection. */
    public boolean isMaker() {
        return maker != null;
    }

    public Maker maker() {
        if (maker == null) {
            maker = new Maker();
        }
        return maker;
    }

    /** How many of its open orders are sides of quotes. */
    public int quoteSides() {
        return maker == null ? 0 : maker.sideCount();
    }

    public void rights(boolean onFloor, boolean stockOption) {
        floor = onFloor;
        clearsStock = stockOption;
    }

    public boolean isFloor() {
        return floor;
    }

    /** Whether it has the agreement that stock-option orders need. */
    public boolean clearsStock() {
        return clearsStock;
    }

    public boolean isBlocked() {
        return blocked;
    }

    public void blocked(boolean on) {
        blocked = on || removed;
    }

    public boolean isRemoved() {
        return removed;
    }

    /** A member is blocked for as long as it is removed. */
    public void removed(boolean on) {
        if (on != removed) {
            removed = on;
            blocked = on;
        }
    }

    /** Kept for the server, which enforces it. */
    public int rate() {
        return rate;
    }

    public void rate(int perSecond) {
        rate = perSecond;
    }

    /** Kept for the server, which makes the secrets. */
    public int secretVersion() {
        return secretVersion;
    }

    public void rotateSecret(int atLeast) {
        secretVersion = Math.max(atLeast, secretVersion + (secretVersion < Integer.MAX_VALUE ? 1 : 0));
    }

    public void resumeSecret(int version) {
        secretVersion = version;
    }

    public long programId() {
        return programId;
    }

    /** The last request before the present program took the account over. */
    public long inheritedRequestId() {
        return inheritedRequestId;
    }

    public void passTo(long program, long afterRequestId) {
        programId = program;
        inheritedRequestId = afterRequestId;
    }

    /** True only while the session that asked for it lasts. */
    public boolean cancelsOnDisconnect() {
        return cancelsOnDisconnect;
    }

    public void cancelsOnDisconnect(boolean on) {
        cancelsOnDisconnect = on;
    }

    /** Its open orders, in order of acceptance. */
    public int firstOrder() {
        return firstOrder;
    }

    public int nextOrder(OrderStore orders, int order) {
        return OrderQueues.next(orders, OrderStore.ACCOUNT_LANE, firstOrder, order);
    }

    public void add(OrderStore orders, int order) {
        firstOrder = OrderQueues.append(orders, OrderStore.ACCOUNT_LANE, firstOrder, order);
        openOrders++;
    }

    public void remove(OrderStore orders, int order) {
        firstOrder = OrderQueues.remove(orders, OrderStore.ACCOUNT_LANE, firstOrder, order);
        openOrders--;
    }
}
