package org.uwram.bench.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Real text to work on. */
public enum Corpus {
    /** Webster's dictionary, from Debian's dict-gcide. */
    ENGLISH("English"),
    RUSSIAN("Russian"),
    CHINESE("Chinese"),
    /** The genome of E. coli, from Debian's bowtie-examples. */
    DNA("DNA"),
    /** The sources of the JDK that runs the benchmark. */
    SOURCE("Java source"),
    LOG("Log"),
    JSON("JSON");

    public static final int SIZE = 4 << 20;

    public final String label;

    Corpus(String label) {
        this.label = label;
    }

    public static Path data(String name) {
        return existing(Path.of(System.getProperty("uwram.data"), name));
    }

    public static byte[] bases(byte[] fasta) {
        String text = new String(fasta, ISO_8859_1);
        return text.substring(text.indexOf('\n')).replace("\n", "").getBytes(ISO_8859_1);
    }

    /** Returns a seeded sample of a list of 123,000 English words. */
    public static List<String> words(int count, int minLength) throws IOException {
        List<String> words = new ArrayList<>(Files.readAllLines(data("rebar/patterns/english-sorted-by-length.txt")));
        words.removeIf(word -> word.length() < minLength || word.getBytes(UTF_8).length > word.length());
        Collections.shuffle(words, new Random(count));
        return words.subList(0, count);
    }

    public byte[] bytes() throws IOException {
        return bytes(SIZE);
    }

    /** Returns valid UTF-8 of exactly this size, repeating the source if it is shorter. */
    public byte[] bytes(int size) throws IOException {
        byte[] source = switch (this) {
            case ENGLISH -> ascii(gunzip("/usr/share/dictd/gcide.dict.dz", size));
            case SOURCE -> ascii(sources(size));
            case LOG -> Synthetic.log(size);
            case JSON -> Synthetic.json(size);
            case RUSSIAN -> Files.readAllBytes(data("rebar/haystacks/ru-sampled.txt"));
            case CHINESE -> Files.readAllBytes(data("rebar/haystacks/zh-sampled.txt"));
            case DNA -> bases(gunzip("/usr/share/doc/bowtie/examples/genomes/NC_008253.fna.gz", Integer.MAX_VALUE));
        };
        byte[] text = new byte[size];
        for (long at = 0; at < size; at += source.length) {
            System.arraycopy(source, 0, text, (int) at, (int) Math.min(source.length, size - at));
        }
        for (int i = size - 1; text[i] < 0; i--) {
            text[i] = ' ';
        }
        return text;
    }

    /** Returns about this many bytes from the middle of the text, as whole characters. */
    public String excerpt(int length) throws IOException {
        byte[] bytes = Arrays.copyOfRange(bytes(), SIZE / 2, SIZE / 2 + length);
        return new String(bytes, UTF_8).replace("\uFFFD", "");
    }

    public static ZipFile jdkSources() throws IOException {
        return new ZipFile(existing(Path.of(System.getProperty("java.home"), "lib/src.zip"))
                .toFile());
    }

    private static byte[] sources(int size) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (ZipFile zip = jdkSources()) {
            for (Iterator<? extends ZipEntry> files = zip.stream().iterator();
                    text.size() < size && files.hasNext(); ) {
                zip.getInputStream(files.next()).transferTo(text);
            }
        }
        return text.toByteArray();
    }

    private static byte[] ascii(byte[] text) {
        for (int i = 0; i < text.length; i++) {
            if (text[i] < 0) {
                text[i] = '?';
            }
        }
        return text;
    }

    private static byte[] gunzip(String file, int limit) throws IOException {
        try (InputStream in =
                new GZIPInputStream(Files.newInputStream(existing(debianOrCopy(Path.of(file)))), 1 << 16)) {
            return in.readNBytes(limit);
        }
    }

    /** Where Debian's package cannot be installed, its file may lie with the published data. */
    private static Path debianOrCopy(Path installed) {
        return Files.exists(installed)
                ? installed
                : Path.of(System.getProperty("uwram.data", ""), "debian").resolve(installed.getFileName());
    }

    private static Path existing(Path path) {
        if (!Files.exists(path)) {
            throw new Missing(path + " is not there");
        }
        return path;
    }
}
