package curb.matcher.internal.book;

import static curb.matcher.internal.memory.Slab.NONE;

/**
 * Price levels in order, best first: a 32-way trie over the rank of the price. It is only as tall as its prices are far
 * apart, and never more than seven rungs, so no operation depends on how many levels there are. An empty one holds
 * nothing.
 */
final class Ladder {
    private final Side side;
    private final boolean netPrices;
    private final Levels levels;
    private final Rungs rungs;
    private final RecentLeaves recent;
    private final int number;
    private int top = NONE;
    private int best = NONE;
    private long bestPrice;

    /** Net prices are whole cents of either sign; any others are valid prices of a stock. */
    Ladder(Side side, boolean netPrices, Levels levels) {
        this.netPrices = netPrices;
        this.side = side;
        this.levels = levels;
        this.rungs = levels.rungs;
        recent = levels.recentLeaves;
        number = recent.admitLadder();
        bestPrice = side.none();
    }

    Side side() {
        return side;
    }

    int best() {
        return best;
    }

    /** {@link Side#none()} if it is empty. */
    long bestPrice() {
        return bestPrice;
    }

    /** Another like it, empty. */
    Ladder twin() {
        return new Ladder(side, netPrices, levels);
    }

    int worst() {
        int node = top;
        for (int shift = top == NONE ? -1 : rungs.shift(top); shift >= 0; shift -= Rungs.DIGIT_BITS) {
            node = rungs.child(node, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(rungs.digitsInUse(node)));
        }
        return node;
    }

    /** Of a level that is on some ladder. */
    boolean holds(int level) {
        int rung = levels.leaf(level);
        while (rungs.parent(rung) != NONE) {
            rung = rungs.parent(rung);
        }
        return rung == top;
    }

    /** The next worse level, or {@code NONE}. */
    int next(int level) {
        int rank = levels.rank(level);
        for (int rung = levels.leaf(level); rung != NONE; rung = rungs.parent(rung)) {
            int later = rungs.digitsInUse(rung) & (-2 << Rungs.digit(rank, rungs.shift(rung)));
            if (later != 0) {
                return bestAmong(rung, later);
            }
        }
        return NONE;
    }

    /** The level at a valid price, made if there is none. */
    int level(long price) {
        int rank = side.rank(netPrices ? Ticks.netNumber(price) : Ticks.number(price));
        int leaf = recent.find(number, rank);
        if (leaf == NONE) {
            leaf = leaf(rank);
            recent.note(number, rank, leaf);
        }
        int level = rungs.child(leaf, Rungs.digit(rank, 0));
        return level != NONE ? level : add(leaf, rank, price);
    }

    /** The level must be empty. */
    void remove(int level) {
        int rank = levels.rank(level);
        int rung = levels.leaf(level);
        levels.release(level);
        int others = rungs.detach(rung, Rungs.digit(rank, 0));
        if (others == 0) {
            removeLeaf(rung, rank, level == best);
        } else if (level == best) {
            best = bestAmong(rung, others);
            bestPrice = levels.price(best);
        }
    }

    private void removeLeaf(int leaf, int rank, boolean heldBest) {
        int rung = rungs.parent(leaf);
        rungs.release(leaf);
        recent.note(number, rank, NONE);
        while (rung != NONE && rungs.detach(rung, Rungs.digit(rank, rungs.shift(rung))) == 0) {
            int parent = rungs.parent(rung);
            rungs.release(rung);
            rung = parent;
        }
        if (rung == NONE) {
            top = NONE;
            best = NONE;
            bestPrice = side.none();
        } else if (heldBest) {
            best = bestAmong(rung, rungs.digitsInUse(rung));
            bestPrice = levels.price(best);
        }
    }

    private int add(int leaf, int rank, long price) {
        int level = levels.create(leaf, rank, price);
        rungs.attach(leaf, Rungs.digit(rank, 0), level);
        if (side.isBetter(price, bestPrice)) {
            best = level;
            bestPrice = price;
        }
        return level;
    }

    /** The leaf that spans this rank, made if there is none. */
    private int leaf(int rank) {
        if (top == NONE) {
            top = rungs.create(NONE, 0, rank);
        }
        while (!rungs.spans(top, rank)) {
            top = rungs.raise(top);
        }
        int rung = top;
        for (int shift = rungs.shift(top); shift > 0; shift -= Rungs.DIGIT_BITS) {
            int child = rungs.child(rung, Rungs.digit(rank, shift));
            if (child == NONE) {
                child = rungs.create(rung, shift - Rungs.DIGIT_BITS, rank);
                rungs.attach(rung, Rungs.digit(rank, shift), child);
            }
            rung = child;
        }
        return rung;
    }

    private int bestAmong(int rung, int digits) {
        int node = rungs.child(rung, Integer.numberOfTrailingZeros(digits));
        for (int shift = rungs.shift(rung); shift > 0; shift -= Rungs.DIGIT_BITS) {
            node = rungs.child(node, Integer.numberOfTrailingZeros(rungs.digitsInUse(node)));
        }
        return node;
    }
}
