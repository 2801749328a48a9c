package org.uwram.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NarrowSourceTest {
    @Test
    void readsTheStartOfTheLongestText() {
        CharSequence endless = new CharSequence() {
            @Override
            public int length() {
                return Integer.MAX_VALUE;
            }

            @Override
            public char charAt(int index) {
                return 'x';
            }

            @Override
            public CharSequence subSequence(int start, int end) {
                return "x".repeat(end - start);
            }

            @Override
            public String toString() {
                return "endless";
            }
        };
        byte[] start = new byte[100];
        // A source that a cursor has used before would have its buffer already.
        assertThat(new NarrowSource().open(null, endless, 0).read(start, 0, start.length))
                .isEqualTo(start.length);
        assertThat(start).containsOnly('x');
    }
}
