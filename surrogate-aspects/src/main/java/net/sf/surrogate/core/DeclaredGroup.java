package net.sf.surrogate.core;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.member.GroupMembers;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.mock.CallFilter;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Spelling;
import net.sf.surrogate.internal.report.Values;

/** The group behind a {@code @MockAllOf}, {@code mockStaticMethods} or a mock object. */
final class DeclaredGroup implements MockGroup {
    private final Class<?> type;
    final List<Mock> mocks;

    private final String name;

    DeclaredGroup(String name, Class<?> type, List<Mock> mocks) {
        this.name = name;
        this.type = type;
        this.mocks = mocks;
    }

    @Override
    public MockMethod method(String name, Class<?>... parameterTypes) {
        Failures.required(name, "a method name");
        List<Class<?>> wanted = Arrays.asList(Failures.required(parameterTypes, "a list of parameter types"));
        wanted.forEach(parameter -> Failures.required(parameter, "a parameter type"));
        List<Mock> named =
                mocks.stream().filter(mock -> mock.member().name().equals(name)).collect(Collectors.toList());
        if (named.isEmpty()) {
            refuseInherited(name);
            throw Failures.badArgument(this + " has no method named " + Values.describe(name) + "."
                    + Spelling.suggestion(
                            name,
                            mocks.stream().map(mock -> mock.member().name()).collect(Collectors.toList())));
        }
        for (Mock mock : named) {
            if (mock.member().parameterTypes().equals(wanted) || (wanted.isEmpty() && named.size() == 1)) {
                return (MockMethod) mock.facade();
            }
        }
        throw Failures.badArgument(this + " has no " + name + Hierarchy.describe(wanted)
                + ". Give the parameter types of one of:"
                + named.stream().map(mock -> "\n  " + mock.member()).collect(Collectors.joining()));
    }

    private void refuseInherited(String name) {
        for (Method method : GroupMembers.inheritedBy(type)) {
            if (method.getName().equals(name)
                    && mocks.stream()
                            .allMatch(mock -> mock.member().executable().getDeclaringClass() == type)) {
                throw Failures.badArgument(this + " has no method named " + Values.describe(name)
                        + ", which is inherited from " + Values.nameOf(method.getDeclaringClass())
                        + ". Write @MockAllOf(inherited = true), or mock it on that type.");
            }
        }
    }

    @Override
    public MockGroup willCallReal() {
        mocks.forEach(Mock::spy);
        return this;
    }

    @Override
    public MockGroup onlyOn(Object receiver) {
        List<Mock> withReceiver =
                mocks.stream().filter(mock -> mock.member().hasReceiver()).collect(Collectors.toList());
        if (withReceiver.isEmpty()) {
            throw Failures.badState(this + " has no instance method, so it has no receiver. Leave out onlyOn(..).");
        }
        CallFilter only =
                MocksOff.during(() -> CallFilter.ALL.on(withReceiver.get(0).member(), receiver));
        mocks.forEach(mock -> mock.limitTo(only));
        return this;
    }

    @Override
    public String toString() {
        return name;
    }
}
