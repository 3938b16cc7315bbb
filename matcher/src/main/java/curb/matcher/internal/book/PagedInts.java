package curb.matcher.internal.book;

import java.util.Arrays;

/** An array of ints that grows without copying more than a page. */
final class PagedInts {
    private static final int PAGE_BITS = 12;
    private static final int PAGE_INTS = 1 << PAGE_BITS;

    private int[][] pages = {new int[16]};
    private int length = 16;

    int get(int index) {
        return pages[index >>> PAGE_BITS][index & (PAGE_INTS - 1)];
    }

    void set(int index, int value) {
        pages[index >>> PAGE_BITS][index & (PAGE_INTS - 1)] = value;
    }

    void extendTo(int wanted) {
        while (length < wanted) {
            if (length < PAGE_INTS) {
                length *= 2;
                pages[0] = Arrays.copyOf(pages[0], length);
            } else {
                if (length / PAGE_INTS == pages.length) {
                    pages = Arrays.copyOf(pages, 2 * pages.length);
                }
                pages[length / PAGE_INTS] = new int[PAGE_INTS];
                length += PAGE_INTS;
            }
        }
    }
}
