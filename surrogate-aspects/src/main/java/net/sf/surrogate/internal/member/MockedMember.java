package net.sf.surrogate.internal.member;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/** A method or constructor, and the type whose instances a mock of it covers. */
public final class MockedMember {
    public static final String CONSTRUCTOR = "<init>";

    private final Class<?> type;
    private final Executable executable;
    private final List<Class<?>> parameterTypes;
    private final Class<?>[] erasedParameters;
    private final Class<?> resultType;
    private final int hiddenParameters;
    private final String key;
    private final boolean isEnumValues;
    private final int hash;

    public MockedMember(Class<?> type, Executable executable) {
        this.executable = executable;
        this.type = hasReceiver() ? type : executable.getDeclaringClass();
        this.hash = this.type.hashCode() * 31 + executable.hashCode();
        this.hiddenParameters = Hierarchy.hiddenParameters(executable);
        this.erasedParameters = executable.getParameterTypes();
        this.key = MemberKeys.of(executable.getDeclaringClass(), name(), erasedParameters, hasReceiver());
        this.isEnumValues = this.type.isEnum() && name().equals("values") && executable.getParameterCount() == 0;
        if (executable instanceof Method method) {
            this.parameterTypes = Generics.parameterTypes(method, this.type);
            this.resultType = Generics.returnType(method, this.type);
        } else {
            this.parameterTypes = Hierarchy.writtenParameters(executable);
            this.resultType = this.type;
        }
    }

    public Class<?> type() {
        return type;
    }

    public Executable executable() {
        return executable;
    }

    public String name() {
        return Hierarchy.nameOf(executable);
    }

    /**
     * Returns the parameter types as the source has them, with the type arguments that {@link #type()} gives its
     * supertypes.
     */
    public List<Class<?>> parameterTypes() {
        return parameterTypes;
    }

    /** Tells whether these are the parameter types that the JVM sees. */
    public boolean hasErasure(Class<?>[] parameters) {
        return Arrays.equals(erasedParameters, parameters);
    }

    public Class<?> resultType() {
        return resultType;
    }

    /** Returns how many leading arguments the compiler added: an inner class's outer instance. */
    public int hiddenParameters() {
        return hiddenParameters;
    }

    /** Returns the arguments that the JVM passed, without those that the compiler added. */
    public @Nullable Object[] asWritten(@Nullable Object[] passed) {
        int count = parameterTypes.size();
        return passed.length == count ? passed : Arrays.copyOfRange(passed, hiddenParameters, hiddenParameters + count);
    }

    /** Returns the member's key from {@link MemberKeys}. */
    public String key() {
        return key;
    }

    public boolean isEnumValues() {
        return isEnumValues;
    }

    public boolean isAbstract() {
        return Modifier.isAbstract(executable.getModifiers());
    }

    public boolean isConstructor() {
        return executable instanceof Constructor;
    }

    public boolean hasReceiver() {
        return !isConstructor() && !Modifier.isStatic(executable.getModifiers());
    }

    /** Returns the value as the member returns it, widened where needed. Refuses one that does not fit. */
    public @Nullable Object asResult(@Nullable Object value) {
        if (resultType == void.class) {
            throw Failures.badArgument(
                    this + " is void, so it cannot return a value. Use willDoNothing(), willDo(..) or willThrow(..).");
        }
        if (!Assignment.fits(value, resultType) || (value == null && isConstructor())) {
            String wanted = Values.nameOf(resultType);
            String ending = value instanceof Throwable ? ", or use willThrow(..)." : ".";
            throw Failures.badArgument(this + " returns " + wanted + ", so it cannot return "
                    + Values.describeWithType(value) + ". Give a value of type " + wanted + ending);
        }
        return Assignment.widened(value, resultType);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof MockedMember member
                        && type == member.type
                        && executable.equals(member.executable));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Describes the member, as in "Mailer.send(String, int)" or "new Point(int, int)". */
    @Override
    public String toString() {
        String head = isConstructor() ? "new " + Values.nameOf(type) : Values.nameOf(type) + "." + name();
        return head + Hierarchy.describe(Hierarchy.writtenParameters(executable));
    }
}
