package curb.protocol;

/** A member's rights, and its limits under rule B9. The highest value of a limit's type is no limit. */
public record MemberProfile(boolean floor, boolean stockOption, int maxQuantity, long maxValue, int maxOpen) {
    public static final MemberProfile UNLIMITED =
            new MemberProfile(false, false, Integer.MAX_VALUE, Long.MAX_VALUE, Integer.MAX_VALUE);
}
