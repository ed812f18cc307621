package net.sf.surrogate.internal.plan;

import java.util.Arrays;
import java.util.List;
import net.sf.surrogate.internal.classfile.TypeInfo.MethodInfo;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.member.NamePattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Members that a test class asks to mock. What names nothing resolves to nothing; its own test reports that. */
public sealed interface Declaration {

    String type();

    boolean selects(MethodInfo method, boolean inherited);

    /** Equal for equal declarations. Linking a record's own {@code equals} costs a cold JVM 30 ms. */
    List<?> key();

    /**
     * One name.
     *
     * @param parameters a descriptor such as "(I)", or null for all overloads
     */
    record Named(String type, String name, @Nullable String parameters) implements Declaration {
        @Override
        public List<?> key() {
            return Arrays.asList(Named.class, type, name, parameters);
        }

        @Override
        public boolean selects(MethodInfo method, boolean inherited) {
            return method.name().equals(name) && !(inherited && name.equals(MockedMember.CONSTRUCTOR));
        }
    }

    /** A group. */
    record Matching(String type, String pattern, boolean staticOnly) implements Declaration {
        @Override
        public List<?> key() {
            return List.of(Matching.class, type, pattern, staticOnly);
        }

        @Override
        public boolean selects(MethodInfo method, boolean inherited) {
            return !inherited
                    && (!staticOnly || method.is(Opcodes.ACC_STATIC))
                    && new NamePattern(pattern).matches(method.name());
        }
    }

    /** The methods that a mock object replaces: its type's own static ones, or all of another type's. */
    record Returning(String type, String returned, boolean ownStatics) implements Declaration {
        @Override
        public List<?> key() {
            return List.of(Returning.class, type, returned, ownStatics);
        }

        @Override
        public boolean selects(MethodInfo method, boolean inherited) {
            return method.descriptor().endsWith(")L" + returned + ";")
                    && (!ownStatics || (!inherited && method.is(Opcodes.ACC_STATIC)));
        }
    }
}
