package com.acme;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;

/** Links the classes that its first argument lists, and writes what reflection says of each to its second. */
public final class Inspection {
    private Inspection() {}

    public static void main(String[] args) throws Exception {
        List<String> lines = new ArrayList<>();
        for (String name : Files.readAllLines(Path.of(args[0]))) {
            lines.add(name + " " + membersOf(name));
        }
        Files.write(Path.of(args[1]), lines);
        if (Boolean.getBoolean("surrogate.debug")) {
            // The trace of what was woven comes out with the next mock.
            SurrogateManager.getInstance().addMockMethod(new MockMethod(Inspection.class, "membersOf"));
        }
    }

    /** Listing a class's members makes the JVM verify it. */
    private static String membersOf(String name) {
        try {
            Class<?> type = Class.forName(name, false, Inspection.class.getClassLoader());
            return Stream.of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                    .flatMap(Stream::of)
                    .map(Object::toString)
                    .sorted()
                    .toList()
                    .toString();
        } catch (ClassNotFoundException | LinkageError failure) {
            return "fails with " + failure.getClass().getName();
        }
    }
}
