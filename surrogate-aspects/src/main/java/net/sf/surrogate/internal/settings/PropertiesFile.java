package net.sf.surrogate.internal.settings;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.report.Failures;

/**
 * A properties file as editors save it: with or without a byte-order mark, in Unicode or Latin-1.
 *
 * @param values what its author meant
 * @param asJUnitReads what JUnit makes of it, which takes every file for Latin-1
 */
public record PropertiesFile(Properties values, Properties asJUnitReads) {

    public static PropertiesFile read(ClassLoader loader, String name) {
        try (InputStream in = loader.getResourceAsStream(name)) {
            return in == null ? new PropertiesFile(new Properties(), new Properties()) : parse(Backports.readAll(in));
        } catch (IOException | IllegalArgumentException failure) {
            throw Failures.badState(name + " cannot be read: " + failure.getMessage() + " Correct the file.", failure);
        }
    }

    static PropertiesFile parse(byte[] bytes) throws IOException {
        PropertiesFile file = new PropertiesFile(new Properties(), new Properties());
        file.values.load(new StringReader(withPlainSpaces(decode(bytes))));
        try {
            file.asJUnitReads.load(new ByteArrayInputStream(bytes));
        } catch (IllegalArgumentException escapeInAnotherEncoding) {
            // JUnit gives up at the same line.
        }
        return file;
    }

    /**
     * Turns no-break spaces into plain ones, and drops invisible marks. Text pasted from a web page brings both, and
     * {@code strip} leaves them.
     */
    static String withPlainSpaces(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (Character.getType(next) != Character.FORMAT) {
                plain.append(Character.isSpaceChar(next) ? ' ' : next);
            }
        }
        return plain.toString();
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
