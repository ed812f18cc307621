package net.sf.surrogate.internal.group;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.internal.access.Access;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mock.CallFilter;
import net.sf.surrogate.internal.mock.Facade;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.Models;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Spelling;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.DeclaredMocks;
import net.sf.surrogate.internal.scope.ScopeHolder;

/** The group behind a {@code @MockAllOf} or {@code mockStaticMethods}. */
public final class DeclaredGroup implements MockGroup {
    private static final Constructor<MockMethod> OF_MEMBER = constructorOfMocks();

    private final Class<?> type;
    private final List<MockMethod> methods = new ArrayList<>();

    /** Makes the members' mocks live, unless they are. */
    public DeclaredGroup(Class<?> type, List<MockedMember> members, DeclaredMocks declared) {
        this.type = type;
        for (Facade<Mock> mock : declared.declareGroup(members, DeclaredGroup::newMock)) {
            methods.add((MockMethod) mock);
        }
    }

    /** That constructor is not public, so that it is no part of the API. */
    public static MockMethod newMock(MockedMember member) {
        try {
            return OF_MEMBER.newInstance(member);
        } catch (ReflectiveOperationException failure) {
            throw Failures.unwrapped(failure);
        }
    }

    private static Constructor<MockMethod> constructorOfMocks() {
        try {
            return Access.open(MockMethod.class.getDeclaredConstructor(MockedMember.class));
        } catch (NoSuchMethodException missing) {
            throw new LinkageError("MockMethod is of another version", missing);
        }
    }

    public List<Mock> mocks() {
        return methods.stream().<Mock>map(Models::of).toList();
    }

    @Override
    public MockMethod method(String name, Class<?>... parameterTypes) {
        Failures.required(name, "a method name");
        List<Class<?>> wanted = Arrays.asList(Failures.required(parameterTypes, "a list of parameter types"));
        wanted.forEach(parameter -> Failures.required(parameter, "a parameter type"));
        List<MockMethod> named = methods.stream()
                .filter(method -> memberOf(method).name().equals(name))
                .toList();
        if (named.isEmpty()) {
            throw Failures.badArgument(this + " has no method named " + Values.describe(name) + "."
                    + Spelling.suggestion(
                            name,
                            methods.stream()
                                    .map(method -> memberOf(method).name())
                                    .toList()));
        }
        for (MockMethod method : named) {
            if (memberOf(method).parameterTypes().equals(wanted) || (wanted.isEmpty() && named.size() == 1)) {
                return method;
            }
        }
        throw Failures.badArgument(this + " has no " + name + Hierarchy.describe(wanted)
                + ". Give the parameter types of one of:"
                + named.stream().map(method -> "\n  " + memberOf(method)).collect(Collectors.joining()));
    }

    @Override
    public MockGroup willCallReal() {
        mocks().forEach(Mock::spy);
        return this;
    }

    @Override
    public MockGroup onlyOn(Object receiver) {
        List<Mock> withReceiver =
                mocks().stream().filter(mock -> mock.member().hasReceiver()).toList();
        if (withReceiver.isEmpty()) {
            throw Failures.badState(this + " has no instance method, so it has no receiver. Leave out onlyOn(..).");
        }
        CallFilter only =
                ScopeHolder.unmocked(() -> CallFilter.ALL.on(withReceiver.get(0).member(), receiver));
        mocks().forEach(mock -> mock.limitTo(only));
        return this;
    }

    private static MockedMember memberOf(MockMethod method) {
        return Models.of(method).member();
    }

    @Override
    public String toString() {
        return "The group of " + Values.nameOf(type);
    }
}
