package net.sf.surrogate.it.written;

import static net.sf.surrogate.it.written.Piece.matcher;
import static net.sf.surrogate.it.written.Piece.odd;
import static net.sf.surrogate.it.written.Piece.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws one call on the {@link World}, and writes the test method that holds it to the {@link Law}. */
final class DrawnCall {
    /** What the drawn methods use. The class that has them is nested in one with these members. */
    static final String FIXTURE = """
            private final Base base = new Base();
            private final Sub sub = new Sub();
            private final TextBox box = new TextBox();
            private final Node node = new Node("field", 0);
            private final Token token = new Token();
            private final String[] words = {"a", "b"};
            private final Settings settings = org.mockito.Mockito.mock(Settings.class);
            private boolean yes = true;
            static final class Secret {
                private Secret(int size) {}
                private Secret next() { return new Secret(0); }
                private String tell(String text) { return "real"; }
            }
            @BeforeEach void stubWhatIsNested() { whenCalled(() -> World.stubbed()).willReturn("a"); }
            """;

    /** Mocks that a test may have already, of members that the call may have. */
    private static final List<String> OTHER_MOCKS = Arrays.asList(
            "mockMethod(Port.class, \"read\");",
            "mockMethod(Base.class, \"read\").willCallReal();",
            "mockMethod(Base.class, \"read\").on(new Sub()).willReturn(\"other\");",
            "mockMethod(Sub.class, \"read\").willReturn(\"other\");",
            "mockMethod(Box.class, \"swap\").willReturn(\"other\");",
            "mockMethod(TextBox.class, \"swap\");",
            "mockMethod(Base.class, \"inherited\");",
            "mockMethod(Node.class, \"child\").willCallReal();",
            "mockMethod(Node.class, \"tell\", Item.class);",
            "mockMethod(World.class, \"log\");",
            "whenCalled(() -> anyValue(Sub.class).read(99)).willReturn(\"other\");",
            "whenCalled(() -> anyValue(Port.class).read(99)).willReturn(\"other\");",
            "whenCalled(() -> new Sub().label(\"z\")).willReturn(\"other\");",
            "whenCalled(() -> new Node(\"z\", 99).child(\"z\").tell(\"z\", 99)).willReturn(\"other\");",
            "mockStaticMethods(World.class).willCallReal();");

    private final Random random;
    private int captors;

    /** A whole call, and the source of a result for it. */
    private record Call(Piece piece, String result) {}

    DrawnCall(Random random) {
        this.random = random;
    }

    String method(String name) {
        Call call = oneOf(this::givingText, this::givingText, this::givingText, this::givingText, this::givingOther);
        Piece piece = call.piece;
        String lambda =
                random.nextInt(8) == 0 ? "() -> { return " + piece.written() + "; }" : "() -> " + piece.written();
        List<String> lines = new ArrayList<>();
        List<String> captured = new ArrayList<>();
        for (int i = 0; i < captors; i++) {
            lines.add("ArgumentCaptor<String> captor" + i + " = ArgumentCaptor.forClass(String.class);");
            if (lambda.contains("captor" + i)) {
                captured.add("Law.assertCaptured(captor" + i + ", \"c\");");
            }
        }
        boolean stubs = random.nextInt(4) > 0;
        List<String> mocks = new ArrayList<>(OTHER_MOCKS);
        Collections.shuffle(mocks, random);
        lines.addAll(mocks.subList(0, random.nextInt(stubs ? 5 : mocks.size())));
        lines.add(String.format(
                "Law law = new Law(%s, () -> %s, %s, () -> assertThatCall(%s));",
                piece.isPlain(), piece.made(), piece.near() == null ? "null" : "() -> " + piece.near(), lambda));
        if (stubs) {
            lines.add(String.format(
                    "if (law.holdsFor(() -> whenCalled(%s).willReturn(%s), %2$s)) { %s }",
                    lambda, call.result, String.join(" ", captured)));
        } else {
            lines.add("law.holdsWithoutAStub();");
        }
        return "@Test void " + name + "() {\n    " + String.join("\n    ", lines) + "\n}\n";
    }

    private Call givingText() {
        Piece call =
                oneOf(this::ofStatic, this::ofInstance, this::ofInstance, this::ofNode, this::ofNode, this::ofOthers);
        return new Call(
                oneOf(
                        () -> call,
                        () -> call,
                        () -> call,
                        () -> call,
                        () -> format("yes ? %s : World.sum()", call),
                        () -> format("!yes ? \"constant\" : %s", call),
                        () -> format("(String) (Object) %s", call)),
                "\"stub\"");
    }

    private Call givingOther() {
        return oneOf(
                () -> new Call(format("World.boxed(%s)", number()), "77"),
                () -> new Call(format("(int) World.boxed(%s)", number()), "77"),
                () -> new Call(format("yes ? World.boxed(%s) : World.count(\"x\")", number()), "77"),
                () -> new Call(format("(Integer) World.count(%s)", text()), "77"),
                () -> new Call(format("World.size(%s)", wide()), "77L"),
                () -> new Call(
                        format("yes ? World.count(%s) : World.size(1)", text()).mayBeRefused(), "77L"),
                () -> new Call(format("World.count(%s) + 1", text()).mayBeRefused(), "77"),
                () -> new Call(format("new Node(%s, %s)", text(), number()), "node"));
    }

    private Piece ofStatic() {
        return oneOf(
                () -> format("World.send(%s, %s)", text(), number()),
                () -> format("World.send(%s, %s, %s)", wide(), item(), object()),
                () -> format("World.log(%s%s)", text(), varargs()),
                () -> format("World.sum(%s, %s)", number(), number()),
                () -> format("World.sum(%s)", number()));
    }

    private Piece ofInstance() {
        return oneOf(
                () -> format("%s.read(%s)", port(), number()),
                () -> format("%s.read(%s)", base(), number()),
                () -> format("%s.label(%s)", port(), text()),
                () -> format("%s.inherited(%s)", base(), object()),
                () -> format("%s.swap(%s)", box(), text()));
    }

    private Piece ofNode() {
        return oneOf(
                () -> format("%s.tell(%s, %s)", node(), text(), wide()), () -> format("%s.tell(%s)", node(), item()));
    }

    private Piece ofOthers() {
        return oneOf(
                () -> format("new java.io.File(%s).getName()", text()),
                () -> format("java.time.Duration.ofSeconds(%s).negated().toString()", wide())
                        .withoutNear(),
                () -> format("Optional.of(%s).orElse(%s)", text(), text()),
                () -> format("(\"x\" + words[0]).concat(%s)", text()).mayBeRefused(),
                () -> format("new Secret(%s).next().tell(%s)", number(), text()));
    }

    private Piece port() {
        return oneOf(
                () -> format("((Port) %s)", base()),
                () -> format("Sub.open(%s)", text()),
                () -> matcher("new Sub()", "anyValue(Port.class)"),
                () -> matcher("base", "any(Port.class)"));
    }

    private Piece base() {
        return oneOf(
                () -> value("base", "sub"),
                () -> value("sub", "new Sub()"),
                () -> value("((Base) sub)", "base"),
                () -> value("new Sub()", "sub"),
                () -> value("(yes ? sub : base)", "base"),
                () -> value("(yes ? new Base() : base)", "base"),
                () -> value("node.part", "base"),
                () -> format("%s.part", node()).withoutNear().mayBeRefused(),
                () -> format("%s.held(sub)", node()).withoutNear(),
                () -> new Piece("new Sub()", "anyValue(Sub.class)", "base", true),
                () -> matcher("sub", "anyValue(Base.class)"),
                () -> new Piece("sub", "or(same(sub), same(base))", "new Base()", true));
    }

    private Piece box() {
        return oneOf(
                () -> value("box", "new TextBox()"),
                () -> value("((Box<String>) box)", "new Box<String>()"),
                () -> value("new Box<String>()", "box"),
                () -> new Piece("box", "anyValue(TextBox.class)", "new Box<String>()", true));
    }

    private Piece node() {
        return oneOf(
                () -> value("node", "Node.shared()"),
                () -> value("Node.shared()", "node"),
                () -> matcher("node", "anyValue(Node.class)"),
                () -> format("Node.of(%s)", wide()),
                () -> format("new Node(%s, %s)", text(), number()),
                () -> format("%s.child(%s)", node(), text()),
                () -> format("%s.all(%s%s)", node(), number(), varargs()),
                () -> format("%s.self()", node()),
                () -> format("(yes ? %s : Node.of(98))", node()));
    }

    private Piece text() {
        return mostly(
                () -> oneOf(
                        () -> value("\"a\"", "\"b\""),
                        () -> value("\"\"", "\"b\""),
                        () -> value("words[0]", "words[1]"),
                        () -> value("words[0] + 1", "\"b\""),
                        () -> value("World.echo(\"\")", "\"b\""),
                        () -> value("World.stubbed()", "\"b\""),
                        () -> value("yes ? \"a\" : \"b\"", "\"b\""),
                        () -> matcher("\"a\"", "anyString()"),
                        () -> matcher("\"a\"", "anyValue(String.class)"),
                        () -> matcher("\"a\"", "yes ? anyString() : \"b\""),
                        () -> new Piece("\"b\"", "!yes ? anyString() : \"b\"", "\"a\"", true),
                        () -> new Piece("\"a\"", "eq(\"a\")", "\"b\"", true),
                        () -> new Piece("\"a\"", "not(eq(\"b\"))", "\"b\"", true),
                        () -> new Piece("\"a\"", "valueMatching(String.class, \"a\"::equals)", "\"b\"", true),
                        () -> matcher("\"c\"", "captor" + captors++ + ".capture()")),
                () -> oneOf(
                        () -> odd("\"a\"", "World.anyText()"),
                        () -> odd("\"ax\"", "anyString() + \"x\""),
                        () -> odd("\"a\"", "World.echo(anyString())"),
                        () -> odd("\"A\"", "anyString().toUpperCase()")));
    }

    private Piece number() {
        return mostly(
                () -> oneOf(
                        () -> value("0", "1"),
                        () -> value("300", "0"),
                        () -> value("World.zero()", "1"),
                        () -> value("(int) 5L", "6"),
                        () -> value("settings.port(\"smtp\")", "1"),
                        () -> matcher("5", "anyInt()"),
                        () -> matcher("5", "anyValue(int.class)"),
                        () -> matcher("5", "anyValue(Integer.class)"),
                        () -> new Piece("5", "gt(4)", "4", true)),
                () -> oneOf(
                        () -> odd("5", "anyInt() + 1"),
                        () -> odd("5", "(int) anyLong()"),
                        () -> odd("5", "(int) anyChar()"),
                        () -> odd("5", "settings.port(eq(\"smtp\"))")));
    }

    private Piece wide() {
        return mostly(
                () -> oneOf(
                        () -> value("7", "8"),
                        () -> value("World.zero()", "8"),
                        () -> value("1L << 40", "8"),
                        () -> matcher("7", "anyLong()"),
                        () -> new Piece("7", "eq(7L)", "8", true)),
                () -> oneOf(
                        () -> odd("7", "anyInt()"), () -> odd("7", "eq(7)"), () -> odd("7", "anyValue(int.class)")));
    }

    private Piece item() {
        return mostly(
                () -> oneOf(
                        () -> value("new Item(\"a\")", "new Item(\"b\")"),
                        () -> value("(Item) null", "new Item(\"b\")"),
                        () -> new Piece("(Item) null", "(Item) isNull()", "new Item(\"b\")", true),
                        () -> matcher("new Item(\"a\")", "any(Item.class)")),
                () -> odd("new Item(\"a\")", "new Item(anyString())"));
    }

    private Piece object() {
        return mostly(
                () -> oneOf(
                        this::text,
                        this::number,
                        this::item,
                        () -> value("token", "new Token()"),
                        () -> value("Node.shared()", "node"),
                        () -> value("(Object) words", "\"a\""),
                        () -> value("(Object) new int[] {0, 1}", "(Object) new int[] {0, 2}")),
                () -> oneOf(
                        () -> odd("new Token()", "new Token()"),
                        () -> odd("7L", "(long) anyInt()"),
                        () -> odd("Node.of(1)", "Node.of(1)"),
                        () -> odd("Optional.of(new Token())", "Optional.of(new Token())"),
                        () -> odd("(Runnable) () -> {}", "(Runnable) () -> {}"),
                        () -> odd("(Object) new int[] {5}", "(Object) new int[] {anyInt()}")));
    }

    /** Draws what follows a call's fixed arguments, from the comma on. */
    private Piece varargs() {
        return oneOf(
                () -> value("", ", 1"),
                () -> format(", %s", object()),
                () -> format(", %s, %s", object(), object()),
                () -> value(", (Object[]) words", ", \"a\""),
                () -> matcher(", 1, 2", ", any()"),
                () -> matcher(", 1, 2", ", any(Object[].class)"),
                () -> new Piece(", 1", ", notNull()", ", (Object) null", true));
    }

    private Piece format(String format, Piece... parts) {
        return Piece.format(format, random.nextInt(100), parts);
    }

    private Piece mostly(Supplier<Piece> usual, Supplier<Piece> rare) {
        return random.nextInt(12) == 0 ? rare.get() : usual.get();
    }

    @SafeVarargs
    private <T> T oneOf(Supplier<T>... choices) {
        return Stream.of(choices)
                .collect(Collectors.toList())
                .get(random.nextInt(choices.length))
                .get();
    }
}
