package net.sf.surrogate.internal.settings;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import net.sf.surrogate.internal.report.Failures;

/** Reads a properties file as editors save it: with or without a byte-order mark, in Unicode or Latin-1. */
final class PropertiesFile {
    private PropertiesFile() {}

    static Properties read(ClassLoader loader, String name) {
        try (InputStream in = loader.getResourceAsStream(name)) {
            return in == null ? new Properties() : parse(in.readAllBytes());
        } catch (IOException | IllegalArgumentException failure) {
            throw Failures.badState(name + " cannot be read: " + failure.getMessage() + " Correct the file.", failure);
        }
    }

    static Properties parse(byte[] bytes) throws IOException {
        Properties properties = new Properties();
        properties.load(new StringReader(decode(bytes).replace("\ufeff", "").replace('\u00a0', ' ')));
        return properties;
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2) {
            int mark = ((bytes[0] & 0xff) << 8) | (bytes[1] & 0xff);
            if (mark == 0xfeff || bytes[0] == 0) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
            if (mark == 0xfffe || bytes[1] == 0) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
    }
}
