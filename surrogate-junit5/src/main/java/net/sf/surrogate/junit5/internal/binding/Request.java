package net.sf.surrogate.junit5.internal.binding;

import java.util.List;
import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.internal.member.MemberLookup;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/** What one annotation asks for. */
public sealed interface Request {

    /** The annotation's name, for messages. */
    String annotation();

    /** The members to mock; refuses a request that names none, or cannot go on a variable of this type. */
    List<MockedMember> resolve(Class<?> variableType, Class<?> testClass);

    private static void requireType(Class<?> variableType, Class<?> wanted) {
        if (variableType != wanted) {
            throw Failures.badArgument("Its type is " + Values.nameOf(variableType) + ". Declare it as "
                    + wanted.getSimpleName() + ", or use " + annotationFor(variableType) + ".");
        }
    }

    private static String annotationFor(Class<?> variableType) {
        if (variableType == MockMethod.class) {
            return "@MockMethodOf";
        }
        return variableType == MockGroup.class ? "@MockAllOf" : "@SurrogateMock for a mock object";
    }

    /** With null for {@code params} the name must be unique. */
    record OneMember(Class<?> type, String name, @Nullable List<Class<?>> params) implements Request {
        @Override
        public String annotation() {
            return "@MockMethodOf";
        }

        @Override
        public List<MockedMember> resolve(Class<?> variableType, Class<?> testClass) {
            requireType(variableType, MockMethod.class);
            try {
                return List.of(MemberLookup.find(type, name, params, MemberLookup.Syntax.ANNOTATION));
            } catch (NoSuchMethodException missing) {
                throw Failures.badArgument(String.valueOf(missing.getMessage()));
            }
        }
    }

    record Group(Class<?> type, String name, boolean staticOnly) implements Request {
        @Override
        public String annotation() {
            return "@MockAllOf";
        }

        @Override
        public List<MockedMember> resolve(Class<?> variableType, Class<?> testClass) {
            requireType(variableType, MockGroup.class);
            return GroupMembers.of(this);
        }
    }

    record StandIn(List<Class<?>> types, List<Class<?>> returnedBy) implements Request {
        @Override
        public String annotation() {
            return "@SurrogateMock";
        }

        @Override
        public List<MockedMember> resolve(Class<?> variableType, Class<?> testClass) {
            if (variableType == MockMethod.class || variableType == MockGroup.class) {
                throw Failures.badArgument("Its type is " + variableType.getSimpleName()
                        + ", which is no mock object. Use " + annotationFor(variableType) + ".");
            }
            return ReplacedMembers.of(this, variableType, testClass);
        }
    }
}
