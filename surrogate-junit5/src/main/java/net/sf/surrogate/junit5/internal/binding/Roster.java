package net.sf.surrogate.junit5.internal.binding;

import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.internal.access.PrivateFields;
import net.sf.surrogate.internal.guard.Weaving;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.Models;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.LiveMock;
import net.sf.surrogate.internal.scope.MockObject;
import net.sf.surrogate.internal.scope.Scope;
import org.jspecify.annotations.Nullable;

/** The annotated mocks of a class or a test, over those that it inherits. One member has one mock throughout. */
public final class Roster {
    private final @Nullable Roster outer;
    private final Map<MockedMember, MockMethod> mocks = new LinkedHashMap<>();
    /** The members that a {@code @MockMethodOf} names, and not just a group. */
    private final Set<MockedMember> named = new HashSet<>();

    private final List<StandIn> standIns = new ArrayList<>();

    private record StandIn(MockField field, @Nullable Object instance) {}

    public Roster(@Nullable Roster outer) {
        this.outer = outer;
    }

    /** Sets a field to its mock, or enters its mock object. The instance is null for a static field. */
    public synchronized void bind(MockField field, @Nullable Object instance) {
        if (field.isStandIn()) {
            field.variable().requireWoven();
            standIns.add(new StandIn(field, instance));
        } else {
            PrivateFields.write(field.field(), instance, valueOf(field.variable()));
        }
    }

    /** The {@code MockMethod} or {@code MockGroup} for a variable. */
    public synchronized Object valueOf(Variable variable) {
        variable.requireWoven();
        List<MockMethod> methods = new ArrayList<>();
        for (MockedMember member : variable.members()) {
            methods.add(mockOf(member));
        }
        if (variable.request() instanceof Request.Group group) {
            return new DeclaredGroup(group.type(), methods);
        }
        named.addAll(variable.members());
        Models.of(methods.get(0)).declareAs(variable.label());
        return methods.get(0);
    }

    private MockMethod mockOf(MockedMember member) {
        MockMethod mock = find(member);
        if (mock == null) {
            mock = newMock(member);
            mocks.put(member, mock);
        }
        return mock;
    }

    private static MockMethod newMock(MockedMember member) {
        try {
            Executable executable = member.executable();
            return new MockMethod(
                    member.type(),
                    member.name(),
                    Hierarchy.writtenParameters(executable).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException impossible) {
            throw new IllegalStateException(member + " was found once, and not again", impossible);
        }
    }

    private synchronized @Nullable MockMethod find(MockedMember member) {
        MockMethod mock = mocks.get(member);
        return mock != null || outer == null ? mock : outer.find(member);
    }

    private synchronized boolean isNamed(MockedMember member) {
        return named.contains(member) || (outer != null && outer.isNamed(member));
    }

    /** Takes over the mocks that an instance already holds. */
    public synchronized void adopt(Roster other) {
        other.mocks.forEach((member, mock) -> {
            if (!mock.equals(Objects.requireNonNullElse(find(member), mock))) {
                throw Failures.badState(member + " is mocked by both a nested class and its enclosing class, in a way"
                        + " that cannot give them one mock. Keep only the enclosing class's declaration.");
            }
            mocks.put(member, mock);
        });
        named.addAll(other.named);
    }

    public synchronized List<Mock> ownMocks() {
        return modelsOf(mocks);
    }

    /** All mocks, the inherited ones included. */
    public synchronized List<Mock> mocks() {
        return modelsOf(all());
    }

    private static List<Mock> modelsOf(Map<MockedMember, MockMethod> facades) {
        List<Mock> models = new ArrayList<>();
        for (MockMethod facade : facades.values()) {
            models.add(Models.of(facade));
        }
        return models;
    }

    private synchronized Map<MockedMember, MockMethod> all() {
        Map<MockedMember, MockMethod> all = outer == null ? new LinkedHashMap<>() : outer.all();
        all.putAll(mocks);
        return all;
    }

    /** The innermost first, so that a nested class's object wins over the enclosing class's. */
    private synchronized List<StandIn> allStandIns() {
        List<StandIn> all = new ArrayList<>(standIns);
        Collections.reverse(all);
        if (outer != null) {
            all.addAll(outer.allStandIns());
        }
        return all;
    }

    /** Makes everything live in a new scope. */
    public void register(Scope scope) {
        List<LiveMock> live = new ArrayList<>();
        all().forEach((member, mock) -> live.add(LiveMock.annotated(mock, !isNamed(member))));
        List<MockObject> objects = new ArrayList<>();
        for (StandIn standIn : allStandIns()) {
            objects.add(new MockObject(
                    () -> standIn.field().read(standIn.instance()),
                    standIn.field().variable().members(),
                    true,
                    Weaving.guard().hasPointcut()));
        }
        scope.addAll(live, objects);
    }

    public void requireObjects() {
        allStandIns().forEach(standIn -> standIn.field().requireObject(standIn.instance()));
    }

    /** The members that the mock objects replace. */
    public List<MockedMember> replacedMembers() {
        List<MockedMember> members = new ArrayList<>();
        for (StandIn standIn : allStandIns()) {
            members.addAll(standIn.field().variable().members());
        }
        return members;
    }
}
