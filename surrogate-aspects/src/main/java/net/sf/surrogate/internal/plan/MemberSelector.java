package net.sf.surrogate.internal.plan;

import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.bytecode.StaticState;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import net.sf.surrogate.internal.bytecode.TypeInfo.MethodInfo;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.member.NamePattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** What a test class asks to mock or change. What names nothing resolves to nothing; its own test reports that. */
public sealed interface MemberSelector {
    List<PlannedMember> members(TypeIndex types);

    /** Some of the methods and constructors that a type declares or inherits. */
    sealed interface OfMethods extends MemberSelector {
        String type();

        boolean selects(MethodInfo method, boolean inherited);

        @Override
        default List<PlannedMember> members(TypeIndex types) {
            return DeclaredMembers.of(this, types);
        }
    }

    /** Members that need no looking up. */
    record Exactly(List<PlannedMember> planned) implements MemberSelector {
        @Override
        public List<PlannedMember> members(TypeIndex types) {
            return planned;
        }
    }

    /** The constructors of a class and its superclasses, up to the first of the JDK's. */
    record SkippedConstructors(String type) implements MemberSelector {
        @Override
        public List<PlannedMember> members(TypeIndex types) {
            List<PlannedMember> members = new ArrayList<>();
            for (String name : types.lineage(type)) {
                if (!types.get(name).jdk() && !types.get(name).is(Opcodes.ACC_INTERFACE)) {
                    members.add(PlannedMember.ofConstructors(name));
                }
            }
            return members;
        }
    }

    /**
     * The members of one name.
     *
     * @param parameters a descriptor such as "(I)", or null for all overloads
     */
    record Named(String type, String name, @Nullable String parameters) implements OfMethods {
        @Override
        public boolean selects(MethodInfo method, boolean inherited) {
            return method.name().equals(name) && !(inherited && name.equals(MockedMember.CONSTRUCTOR));
        }
    }

    /** The members of a group. */
    record Matching(String type, String pattern, boolean staticOnly, boolean withInherited) implements OfMethods {
        @Override
        public boolean selects(MethodInfo method, boolean inherited) {
            boolean isInheritable =
                    !method.is(Opcodes.ACC_PRIVATE) && !method.name().startsWith("<");
            return (!inherited || (withInherited && isInheritable))
                    && (!staticOnly || method.is(Opcodes.ACC_STATIC))
                    && new NamePattern(pattern).matches(method.name());
        }
    }

    /** The methods of a type's mock objects that no subclass can override. */
    record OfMockObjects(String type) implements MemberSelector {
        @Override
        public List<PlannedMember> members(TypeIndex types) {
            return DeclaredMembers.ofMockObjects(type, types);
        }
    }

    /**
     * The methods that a {@code @SurrogateMock} object replaces: its type's own static ones, or all of another type's.
     */
    record Returning(String type, String returned, boolean ownStatics) implements OfMethods {
        @Override
        public boolean selects(MethodInfo method, boolean inherited) {
            return method.descriptor().endsWith(")L" + returned + ";")
                    && (!ownStatics || (!inherited && method.is(Opcodes.ACC_STATIC)));
        }
    }

    /** The static state of a class and of its nested classes. */
    record FreshState(String type) implements MemberSelector {
        @Override
        public List<PlannedMember> members(TypeIndex types) {
            List<PlannedMember> members = new ArrayList<>();
            for (ClassNode each : StaticState.classesIn(type, types)) {
                members.addAll(PlannedMember.ofFreshState(each));
            }
            return members;
        }
    }
}
