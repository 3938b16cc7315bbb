package curb.matcher.internal.book;

import static curb.matcher.internal.memory.Slab.NONE;

/**
 * Price levels in order, best first: a trie over the rank of the price, with {@link Rungs} above the leaves of {@link
 * Levels}. It is only as tall as its prices are far apart, and never more than six rungs, so no operation depends on
 * how many levels there are. An empty one holds nothing.
 */
final class Ladder {
    private static final int NO_RANK = Integer.MAX_VALUE;

    private final Side side;
    private final boolean netPrices;
    private final Levels levels;
    private final Rungs rungs;
    private final int number;
    /** A leaf if the shift is 0, and otherwise a rung that has that shift. */
    private int top = NONE;

    private int topShift;
    private int best = NONE;
    private long bestPrice;
    private int bestRank = NO_RANK;

    /** Net prices are whole cents of either sign; any others are valid prices of a stock. */
    Ladder(Side side, boolean netPrices, Levels levels) {
        this.netPrices = netPrices;
        this.side = side;
        this.levels = levels;
        this.rungs = levels.rungs;
        number = levels.admitLadder();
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
        if (best == NONE) {
            return NONE;
        }
        int node = top;
        for (int shift = topShift; shift > 0; shift = below(shift)) {
            node = rungs.child(node, lastDigit(rungs.digitsInUse(node)));
        }
        return Levels.level(node, lastDigit(levels.digitsInUse(node)));
    }

    /** Of a level that is on some ladder. */
    boolean holds(int level) {
        return levels.ladder(Levels.leaf(level, levels.digit(level))) == number;
    }

    /** The next worse level, or {@code NONE}. */
    int next(int level) {
        int digit = levels.digit(level);
        int leaf = Levels.leaf(level, digit);
        int later = levels.digitsInUse(leaf) & (-2 << digit);
        if (later != 0) {
            return Levels.level(leaf, Integer.numberOfTrailingZeros(later));
        }
        int rank = levels.firstRank(leaf);
        for (int rung = levels.parent(leaf); rung != NONE; rung = rungs.parent(rung)) {
            later = rungs.digitsInUse(rung) & (-2 << Rungs.digit(rank, rungs.shift(rung)));
            if (later != 0) {
                return bestAmong(rung, later);
            }
        }
        return NONE;
    }

    /** The level at a valid price, which is in use from now on. */
    int level(long price) {
        int rank = side.rank(netPrices ? Ticks.netNumber(price) : Ticks.number(price));
        int leaf = levels.recentLeaf(number, rank);
        if (leaf == NONE) {
            leaf = leaf(rank);
            levels.noteRecent(number, rank, leaf);
        }
        int level = levels.occupy(leaf, rank, price);
        if (rank < bestRank) {
            best = level;
            bestRank = rank;
            bestPrice = price;
        }
        return level;
    }

    /** The level must be empty. */
    void remove(int level) {
        int digit = levels.digit(level);
        int leaf = Levels.leaf(level, digit);
        int others = levels.vacate(leaf, digit);
        if (others == 0) {
            removeLeaf(leaf, level == best);
        } else if (level == best) {
            int next = Integer.numberOfTrailingZeros(others);
            best = Levels.level(leaf, next);
            bestRank += next - digit;
            bestPrice = levels.price(best);
        }
    }

    private void removeLeaf(int leaf, boolean heldBest) {
        int rank = levels.firstRank(leaf);
        int rung = levels.parent(leaf);
        levels.releaseLeaf(leaf);
        while (rung != NONE && rungs.detach(rung, Rungs.digit(rank, rungs.shift(rung))) == 0) {
            int parent = rungs.parent(rung);
            rungs.release(rung);
            rung = parent;
        }
        if (rung == NONE) {
            top = NONE;
            topShift = 0;
            best = NONE;
            bestRank = NO_RANK;
            bestPrice = side.none();
        } else if (heldBest) {
            best = bestAmong(rung, rungs.digitsInUse(rung));
            bestRank = levels.firstRank(Levels.leaf(best, levels.digit(best))) + levels.digit(best);
            bestPrice = levels.price(best);
        }
    }

    /** The leaf that spans this rank, made if there is none. */
    private int leaf(int rank) {
        if (top == NONE) {
            top = levels.createLeaf(NONE, number, rank);
            return top;
        }
        while ((long) (bestRank ^ rank) >>> above(topShift) != 0) {
            raise();
        }
        int node = top;
        for (int shift = topShift; shift > 0; shift = below(shift)) {
            int child = rungs.child(node, Rungs.digit(rank, shift));
            if (child == NONE) {
                child = below(shift) == 0 ? levels.createLeaf(node, number, rank) : rungs.create(node, below(shift));
                rungs.attach(node, Rungs.digit(rank, shift), child);
            }
            node = child;
        }
        return node;
    }

    /** Puts a new rung above the top. */
    private void raise() {
        int rung = rungs.create(NONE, above(topShift));
        rungs.attach(rung, Rungs.digit(bestRank, above(topShift)), top);
        if (topShift == 0) {
            levels.parent(top, rung);
        } else {
            rungs.parent(top, rung);
        }
        top = rung;
        topShift = above(topShift);
    }

    private int bestAmong(int rung, int digits) {
        int node = rungs.child(rung, Integer.numberOfTrailingZeros(digits));
        for (int shift = below(rungs.shift(rung)); shift > 0; shift = below(shift)) {
            node = rungs.child(node, Integer.numberOfTrailingZeros(rungs.digitsInUse(node)));
        }
        return Levels.level(node, Integer.numberOfTrailingZeros(levels.digitsInUse(node)));
    }

    private static int above(int shift) {
        return shift + (shift == 0 ? Levels.LEAF_BITS : Rungs.DIGIT_BITS);
    }

    private static int below(int shift) {
        return shift == Levels.LEAF_BITS ? 0 : shift - Rungs.DIGIT_BITS;
    }

    private static int lastDigit(int digits) {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(digits);
    }
}
