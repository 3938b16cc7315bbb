package curb.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;

class AsciiTest {
    private static final int LENGTH = 20;

    @Test
    void aNameOfAnyLengthIsFollowedByNothingButNuls() {
        for (int length = 0; length <= LENGTH; length++) {
            // What lies on either side of the field is none of its business.
            UnsafeBuffer field = new UnsafeBuffer(new byte[1 + LENGTH + 1]);
            field.setMemory(0, field.capacity(), (byte) '#');
            field.setMemory(1, LENGTH, (byte) 0);
            field.setMemory(1, length, (byte) 'a');
            assertThat(Ascii.ORDER_NAME.isIn(field, 1)).isTrue();

            for (int stray = length; stray < LENGTH; stray++) {
                field.putByte(1 + stray, (byte) (stray == length ? 0x80 : 'a'));
                assertThat(Ascii.ORDER_NAME.isIn(field, 1))
                        .as("%d letters, and a byte at %d", length, stray)
                        .isFalse();
                field.putByte(1 + stray, (byte) 0);
            }
        }
    }
}
