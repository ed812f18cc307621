package net.sf.surrogate.it.written;

import java.util.ArrayList;
import java.util.List;
import org.mockito.ArgumentMatchers;

/** What the drawn calls are made on. A member that can end a call notes when its real code runs. */
public final class World {
    /** The members that have ended a call for real. */
    static final List<String> RAN = new ArrayList<>();

    private World() {}

    private static String real(String member) {
        RAN.add(member);
        return "real";
    }

    public static String echo(String text) {
        return text;
    }

    public static int zero() {
        return 0;
    }

    /** Returns a text that each test stubs. */
    public static String stubbed() {
        return "unstubbed";
    }

    public static String anyText() {
        return ArgumentMatchers.anyString();
    }

    public static String send(String to, int port) {
        return real("send");
    }

    public static String send(long id, Item item, Object note) {
        return real("send");
    }

    public static String log(String format, Object... values) {
        return real("log");
    }

    public static String sum(int... numbers) {
        return real("sum");
    }

    public static Integer boxed(Integer number) {
        return real("boxed").length();
    }

    public static int count(String text) {
        return real("count").length();
    }

    public static long size(long bytes) {
        return real("size").length();
    }

    public record Item(String name) {}

    /** It has no {@code equals}. */
    public static final class Token {}

    public static class Settings {
        public int port(String protocol) {
            return 0;
        }
    }

    public interface Port {
        String read(int bytes);

        default String label(String text) {
            return real("label");
        }
    }

    public static class Base implements Port {
        @Override
        public String read(int bytes) {
            return real("read");
        }

        public String inherited(Object value) {
            return real("inherited");
        }
    }

    public static class Sub extends Base {
        public static Port open(String name) {
            return new Sub();
        }

        @Override
        public String read(int bytes) {
            return super.read(bytes);
        }
    }

    public static class Box<T> {
        public String swap(T value) {
            return real("swap");
        }
    }

    public static class TextBox extends Box<String> {
        @Override
        public String swap(String value) {
            return real("swap");
        }
    }

    public static final class Node {
        private static final Node SHARED = new Node("shared", 0);

        public final Base part = new Base();

        public Node(String name, int size) {}

        public static Node shared() {
            return SHARED;
        }

        public static Node of(long id) {
            return new Node("made", 1);
        }

        public Node child(String key) {
            return new Node(key, 2);
        }

        public Node all(int depth, Object... keys) {
            return new Node("all", 3);
        }

        public Node self() {
            return this;
        }

        public <T extends Base> T held(T value) {
            return value;
        }

        public String tell(String text, long number) {
            return real("tell");
        }

        public String tell(Item item) {
            return real("tell");
        }
    }
}
