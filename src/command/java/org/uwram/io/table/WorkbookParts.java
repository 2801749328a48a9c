package org.uwram.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.XmlStreamReader;
import org.uwram.io.bytes.Contents;

/** The XML files in a workbook's zip archive. */
final class WorkbookParts {
    /** Names are without their namespace, which differs between strict workbooks and the usual ones. */
    record Element(String name, String parent, Map<String, String> attributes, StringBuilder text) {
        String get(String attribute) {
            return attributes.getOrDefault(attribute, "");
        }
    }

    private final Map<String, byte[]> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    WorkbookParts(Contents contents) throws IOException {
        int room = Contents.maxBytes();
        try (ZipFile zip = ZipFile.builder().setByteArray(contents.bytes()).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                CRC32 checksum = new CRC32();
                try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), checksum)) {
                    byte[] bytes = in.readNBytes(room + 1);
                    room -= bytes.length;
                    parts.put("/" + entry.getName().replaceFirst("^/", ""), bytes);
                }
                if (room < 0) {
                    throw Contents.tooLarge(contents.name(), "unpacked workbook");
                } else if (checksum.getValue() != entry.getCrc()) {
                    throw new IOException(entry.getName() + " is damaged");
                }
            }
        }
    }

    boolean has(String path) {
        return parts.containsKey(path);
    }

    /** Hands over each element when it ends, and so after its children. A part can be read once. */
    void read(String path, Consumer<Element> action) throws IOException {
        if (!has(path)) {
            throw new IOException(path + " is missing");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", 100);
        // These limits count each &amp; too, so a long list of firms would exceed them.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        // Given bytes, the JDK's parser would print its own complaint about any that it cannot decode.
        try (Reader text =
                XmlStreamReader.builder().setByteArray(parts.remove(path)).get()) {
            XMLStreamReader xml = factory.createXMLStreamReader(text);
            xml.nextTag();
            readElement(xml, "", action);
        } catch (XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException | ArithmeticException e) {
            throw new IOException(path.substring(1) + " is damaged", e);
        }
    }

    private static void readElement(XMLStreamReader xml, String parent, Consumer<Element> action)
            throws XMLStreamException {
        Element element = new Element(xml.getLocalName(), parent, new HashMap<>(), new StringBuilder());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            element.attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        while (xml.next() != XMLStreamReader.END_ELEMENT) {
            if (xml.isStartElement()) {
                readElement(xml, element.name, action);
            } else if (xml.isCharacters()) {
                element.text.append(xml.getText());
            }
        }
        action.accept(element);
    }
}
