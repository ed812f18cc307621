package net.sf.surrogate.it.weaving;

import java.util.Arrays;
import java.util.List;

/**
 * A kind of member, as source text for {@link CallMatrixTest}. In it, {@code $} stands for the row's own class name.
 *
 * @param declarations top-level types; the real member yields "real"
 * @param mock the attributes of {@code @MockMethodOf}
 * @param call an expression that calls the member once and yields a string
 * @param reference the same through a method or constructor reference
 * @param stub an expression for a result that makes {@code call} yield "mock"
 */
record MemberKind(String name, String declarations, String mock, String call, String reference, String stub) {

    private static MemberKind method(String name, String declarations, String type, String receiver) {
        return new MemberKind(
                name,
                declarations,
                "type = " + type + ".class, name = \"m\"",
                receiver + ".m()",
                "((Supplier<String>) " + receiver + "::m).get()",
                "\"mock\"");
    }

    private static MemberKind constructor(
            String name, String declarations, String type, String call, String reference) {
        return new MemberKind(
                name,
                declarations,
                "type = " + type + ".class, name = \"<init>\", params = String.class",
                call.replace("#", "\"real\"") + ".s()",
                reference + ".s()",
                call.replace("#", "\"mock\""));
    }

    private static MemberKind plainConstructor(String name, String declarations, String type) {
        String reference = "((Function<String, " + type + ">) " + type + "::new).apply(\"real\")";
        return constructor(name, declarations, type, "new " + type + "(#)", reference);
    }

    private MemberKind calledAs(String otherCall, String otherReference) {
        return new MemberKind(name, declarations, mock, otherCall, otherReference, stub);
    }

    private MemberKind named(String member) {
        return new MemberKind(name, declarations, mock.replace("\"m\"", member), call, reference, stub);
    }

    static List<MemberKind> all() {
        String body = "String m() { return \"real\"; }";
        String holder = "final String s; String s() { return s; }";
        return Arrays.asList(
                method("static", "class $ { static " + body + " }", "$", "$"),
                method("final", "final class $ { final " + body + " }", "$", "new $()"),
                method("synchronized", "class $ { synchronized " + body + " }", "$", "new $()"),
                method(
                                "private",
                                "class $ { private " + body + " String a() { return m(); }"
                                        + " Supplier<String> b() { return this::m; } }",
                                "$",
                                "")
                        .calledAs("new $().a()", "new $().b().get()"),
                method("JDK native", "", "String", "")
                        .named("\"intern\"")
                        .calledAs("\"real\".intern()", "((Supplier<String>) \"real\"::intern).get()"),
                method(
                        "abstract",
                        "abstract class $ { abstract String m(); } class $I extends $ { " + body + " }",
                        "$",
                        "(($) new $I())"),
                method(
                        "abstract, by the subclass's name",
                        "abstract class $ { abstract String m(); } class $I extends $ { " + body + " }",
                        "$",
                        "new $I()"),
                method("default", "interface $ { default " + body + " } class $I implements $ {}", "$", "new $I()"),
                method("static in an interface", "interface $ { static " + body + " }", "$", "$"),
                method("on a lambda", "interface $ { String m(); }", "$", "(($) () -> \"real\")"),
                method(
                        "through a supertype",
                        "interface $B { String m(); } class $ implements $B { public " + body + " }",
                        "$",
                        "(($B) new $())"),
                method("JDK, through a supertype", "", "java.util.ArrayDeque", "")
                        .named("\"peek\"")
                        .calledAs(
                                "((java.util.Queue<String>) new java.util.ArrayDeque<>(Arrays.asList(\"real\"))).peek()",
                                "((Function<java.util.Queue<String>, String>) java.util.Queue::peek)"
                                        + ".apply(new java.util.ArrayDeque<>(Arrays.asList(\"real\")))"),
                method("inherited", "class $B { " + body + " } class $ extends $B {}", "$", "(($B) new $())"),
                method("inherited static", "class $ { static " + body + " } class $S extends $ {}", "$", "$S"),
                method(
                        "static, named by its subclass",
                        "class $B { static " + body + " } class $ extends $B {}",
                        "$",
                        "$B"),
                method(
                        "implemented by a superclass that lacks the interface",
                        "interface $ { String m(); } class $B { public " + body
                                + " } class $I extends $B implements $ {}",
                        "$",
                        "(($B) new $I())"),
                method(
                        "overridden, with a super call",
                        "class $ { " + body + " } class $S extends $ { String m() { return super.m(); } }",
                        "$",
                        "new $S()"),
                method(
                                "through super from another method",
                                "class $ { " + body + " } class $S extends $ { String a() { return super.m(); }"
                                        + " Supplier<String> b() { return super::m; } }",
                                "$",
                                "")
                        .calledAs("new $S().a()", "new $S().b().get()"),
                method(
                                "JDK, through super",
                                "class $ extends Exception { $() { super(\"real\"); }"
                                        + " public String getLocalizedMessage() { return super.getLocalizedMessage(); }"
                                        + " Supplier<String> b() { return super::getLocalizedMessage; } }",
                                "Exception",
                                "")
                        .named("\"getLocalizedMessage\"")
                        .calledAs("new $().getLocalizedMessage()", "new $().b().get()"),
                method(
                                "JDK protected",
                                "class $ extends ClassLoader { String a() { return real(findLibrary(\"\")); }"
                                        + " String b() { Function<String, String> f = this::findLibrary; return real(f.apply(\"\")); }"
                                        + " static String real(String s) { return s == null ? \"real\" : s; } }",
                                "$",
                                "")
                        .named("\"findLibrary\"")
                        .calledAs("new $().a()", "new $().b()"),
                method(
                                "generic, through its bridge",
                                "interface $B<T> { T m(T t); } class $ implements $B<String> { public String m(String t) { return t; } }",
                                "$",
                                "")
                        .calledAs(
                                "(($B<String>) new $()).m(\"real\")",
                                "((UnaryOperator<String>) (($B<String>) new $())::m).apply(\"real\")"),
                method(
                                "generic, by its implementation",
                                "interface $<T> { T m(T t); } class $I implements $<String> { public String m(String t) { return t; } }",
                                "$",
                                "")
                        .calledAs(
                                "new $I().m(\"real\")",
                                "((UnaryOperator<String>) (($<String>) new $I())::m).apply(\"real\")"),
                method("varargs", "class $ { static String m(String... all) { return all[1]; } }", "$", "")
                        .calledAs("$.m(\"\", \"real\")", "((BinaryOperator<String>) $::m).apply(\"\", \"real\")"),
                method(
                                "many primitives",
                                "interface $F { String m(byte a, long b, char c, double d, short e, float f, boolean g, int h, long i, String j); }"
                                        + " class $ { String m(byte a, long b, char c, double d, short e, float f, boolean g, int h, long i, String j)"
                                        + " { return a + b + c + d + e + f + h + i == 36 && g ? j : \"garbled\"; } }",
                                "$",
                                "")
                        .calledAs(
                                "new $().m((byte) 1, 2, (char) 3, 4, (short) 5, 6, true, 7, 8, \"real\")",
                                "(($F) new $()::m).m((byte) 1, 2, (char) 3, 4, (short) 5, 6, true, 7, 8, \"real\")"),
                method("record accessor", "record $(String m) {}", "$", "new $(\"real\")"),
                method("enum", "enum $ { A; " + body + " }", "$", "$.A"),
                method("enum constant's", "enum $ { A { " + body + " }; abstract String m(); }", "$", "$.A"),
                plainConstructor("constructor", "class $ { " + holder + " $(String s) { this.s = s; } }", "$"),
                plainConstructor("record's constructor", "record $(String s) {}", "$"),
                constructor(
                        "generic class's constructor",
                        "class $<T> { " + holder + " $(String s) { this.s = s; } }",
                        "$",
                        "new $<Long>(#)",
                        "((Function<String, $<Long>>) $::new).apply(\"real\")"),
                constructor(
                        "inner class's constructor",
                        "class $ { class I { " + holder
                                + " I(String s) { this.s = s; } } Function<String, I> f() { return I::new; } }",
                        "$.I",
                        "new $().new I(#)",
                        "new $().f().apply(\"real\")"),
                constructor(
                        "private constructor",
                        "class $ { static class P { " + holder + " private P(String s) { this.s = s; } }"
                                + " static P a(String s) { return new P(s); } static Function<String, P> f() { return P::new; } }",
                        "$.P",
                        "$.a(#)",
                        "$.f().apply(\"real\")"),
                constructor(
                        "constructor around a switch with a try",
                        "record $(String s) { static $ a(String s) { return new $(switch (s.length()) {"
                                + " case 0 -> \"\"; default -> { try { yield s.trim(); } catch (Error e) { yield \"\"; } } }); } }",
                        "$",
                        "$.a(#)",
                        "((Function<String, $>) $::a).apply(\"real\")"));
    }
}
