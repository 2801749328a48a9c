package org.uwram.io.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.ExtraField;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class MembersTest {
    private final Random random = new Random(27);

    @ParameterizedTest
    @EnumSource
    void readsEveryMemberWhateverThePaddingAndTheSizeOfReads(Compression format) throws IOException {
        for (int round = 0; round < 12; round++) {
            StringBuilder text = new StringBuilder();
            byte[] file = {};
            for (int member = 0; member < 3; member++) {
                String part = random.ints(pick(0, 1, 30, 20_000))
                        .mapToObj(n -> n + "\n")
                        .collect(Collectors.joining());
                text.append(part);
                file = join(file, pack(format, part), new byte[pick(0, 0, 1, 512, 70_000)]);
            }
            assertThat(unpack(file).equals(text.toString()))
                    .as("round " + round)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource
    void refusesACutAnywhereButBetweenMembers(Compression format) throws IOException {
        byte[] first = pack(format, "100\n"), file = join(first, pack(format, "250\n"));
        // Fewer bytes can be text.
        for (int size = 4; size < file.length; size++) {
            byte[] cut = Arrays.copyOf(file, size);
            if (size == first.length) {
                assertThat(unpack(cut)).isEqualTo("100\n");
            } else {
                assertThatThrownBy(() -> unpack(cut), "%d bytes", size).hasMessageContaining("cut short");
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void refusesOtherDataAfterAMember(Compression format) throws IOException {
        for (int padding : new int[] {0, 3, 512, 70_000}) {
            for (String other : new String[] {"7", "a line that was appended\n"}) {
                byte[] file = join(pack(format, "100\n"), new byte[padding], other.getBytes(UTF_8));
                assertThatThrownBy(() -> unpack(file)).hasMessageMatching("the \\w+ data is .*");
            }
        }
    }

    @Test
    void skipsTheFramesOfZstdThatHoldOtherData() throws IOException {
        byte[] frame = pack(Compression.ZSTD, "100\n");
        for (int kind = 0; kind < 16; kind++) {
            byte[] other = HexFormat.of().parseHex("5%x2a4d1803000000616263".formatted(kind));
            assertThat(unpack(join(other, frame, other, frame, other))).isEqualTo("100\n100\n");
            assertThatThrownBy(() -> unpack(join(frame, Arrays.copyOf(other, other.length - 1))))
                    .hasMessageContaining("cut short");
        }
    }

    @Test
    void passesEveryFieldOfAGzipHeaderAndChecksTheTrailer() throws IOException {
        GzipParameters header = new GzipParameters();
        header.setFileName("name");
        header.setComment("comment");
        header.setHeaderCRC(true);
        header.setExtraField(new ExtraField().addSubField("RA", new byte[40_000]));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GzipCompressorOutputStream(packed, header)) {
            out.write('7');
        }
        assertThat(unpack(packed.toByteArray())).isEqualTo("7");
        for (int back = 1; back <= 8; back++) {
            byte[] damaged = packed.toByteArray();
            damaged[damaged.length - back] ^= 1;
            assertThatThrownBy(() -> unpack(damaged)).hasMessageContaining("checksum");
        }
    }

    @Test
    void shortTextThatStartsLikeASignatureIsText() throws IOException {
        for (String text : new String[] {"", "(", "BZ", "BZh", "P*M", "BZh9\n"}) {
            assertThat(Compression.of(new Head(new ByteArrayInputStream(text.getBytes(UTF_8)))))
                    .isNull();
        }
    }

    private String unpack(byte[] file) throws IOException {
        int most = pick(7, 4096, Integer.MAX_VALUE);
        Head head = new Head(new ByteArrayInputStream(file) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                return super.read(buffer, offset, Math.min(length, most));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        });
        try (InputStream in = new Members(Compression.of(head), head)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private byte[] pack(Compression format, String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = switch (format) {
            case GZIP -> new GZIPOutputStream(packed);
            case ZSTD -> new ZstdOutputStream(packed).setChecksum(random.nextBoolean());
            case XZ -> new XZOutputStream(packed, new LZMA2Options(0));
            case BZIP2 -> new BZip2CompressorOutputStream(packed, 1);
        }) {
            out.write(text.getBytes(UTF_8));
        }
        return packed.toByteArray();
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    private int pick(int... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
