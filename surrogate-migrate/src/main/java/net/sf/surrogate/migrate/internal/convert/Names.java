package net.sf.surrogate.migrate.internal.convert;

import net.sf.surrogate.migrate.internal.source.Code;
import net.sf.surrogate.migrate.internal.types.Types;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.JavaType;

/** The classes that converted tests refer to. They are names, so that the recipe needs none of them to run. */
final class Names {
    static final String MOCKS = "net.sf.surrogate.core.Mocks";
    static final String ARGS = "net.sf.surrogate.core.Args";
    static final String WHITEBOX = "net.sf.surrogate.core.Whitebox";
    static final String ANSWER = "net.sf.surrogate.core.Answer";
    static final String INVOCATION = "net.sf.surrogate.core.Invocation";
    static final String ASSERTIONS = "net.sf.surrogate.junit5.SurrogateAssertions";
    static final String SUPPRESS_STATIC_INIT = "net.sf.surrogate.junit5.SuppressStaticInit";
    static final String SUPPRESS_CONSTRUCTOR = "net.sf.surrogate.junit5.SuppressConstructor";
    static final String RULE = "net.sf.surrogate.junit4.SurrogateRule";
    static final String MOCKITO = "org.mockito.Mockito";
    static final String MATCHERS = "org.mockito.ArgumentMatchers";
    static final String POWERMOCK_ANNOTATIONS = "org.powermock.core.classloader.annotations.";

    private Names() {}

    static Code of(@Nullable JavaType type) {
        JavaType erased = Types.erase(type);
        if (erased instanceof JavaType.Array array) {
            return Code.of(of(array.getElemType()), "[]");
        }
        if (erased instanceof JavaType.Class known && known.getOwningClass() != null) {
            String name = known.getClassName();
            return Code.of(of(known.getOwningClass()), name.substring(name.lastIndexOf('.')));
        }
        return Types.isPrimitive(erased) ? Code.of(String.valueOf(erased)) : Code.type(Types.name(erased));
    }

    static Code literal(@Nullable JavaType type) {
        return Code.of(of(type), ".class");
    }

    /** The class's name as a reader of the report knows it. */
    static String simple(@Nullable JavaType type) {
        String name = Types.name(type);
        return name.substring(name.lastIndexOf('.') + 1).replace('$', '.');
    }
}
