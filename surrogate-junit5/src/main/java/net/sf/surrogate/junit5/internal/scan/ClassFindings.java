package net.sf.surrogate.junit5.internal.scan;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.internal.plan.MemberSelector;

/** What one class declares. Class names are in the JVM's form. */
final class ClassFindings {
    final List<MemberSelector> selectors = new ArrayList<>();
    final List<String> suppressed = new ArrayList<>();
    boolean makesMocks;

    /** Whether it has any of Surrogate's annotations. */
    boolean annotated;

    /** Whether other files were read for it than those of the {@code TypeIndex}, so that a cached copy might go stale. */
    boolean restsOnOtherFiles;

    void writeTo(DataOutputStream out) throws IOException {
        out.writeBoolean(makesMocks);
        out.writeBoolean(annotated);
        writeAll(suppressed, out);
        Set<List<String>> distinct = new LinkedHashSet<>();
        for (MemberSelector selector : selectors) {
            if (distinct.add(selector.words())) {
                writeAll(selector.words(), out);
            }
        }
    }

    static ClassFindings readFrom(DataInputStream in) throws IOException {
        ClassFindings found = new ClassFindings();
        found.makesMocks = in.readBoolean();
        found.annotated = in.readBoolean();
        found.suppressed.addAll(readAll(in));
        while (in.available() > 0) {
            found.selectors.add(MemberSelector.of(readAll(in)));
        }
        return found;
    }

    private static void writeAll(List<String> words, DataOutputStream out) throws IOException {
        out.writeInt(words.size());
        for (String word : words) {
            out.writeUTF(word);
        }
    }

    private static List<String> readAll(DataInputStream in) throws IOException {
        List<String> words = new ArrayList<>();
        for (int count = in.readInt(); count > 0; count--) {
            words.add(in.readUTF());
        }
        return words;
    }
}
