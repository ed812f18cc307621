package net.sf.surrogate.internal.written;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MemberLookup;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mock.CallFilter;
import net.sf.surrogate.internal.mock.Matcher;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.mockito.MockitoProbe;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.DeclaredMocks;
import net.sf.surrogate.internal.scope.LiveMock;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.site.Site;
import org.jspecify.annotations.Nullable;

/** The call that a lambda ends in. */
public final class ReadCall {
    private final MockedMember member;
    private final @Nullable Operand receiver;
    private final List<Operand> arguments;

    ReadCall(Class<?> owner, Executable executable, List<Operand> operands) {
        member = MemberLookup.mockable(owner, executable);
        receiver = member.hasReceiver() ? operands.get(0) : null;
        int first = member.hasReceiver() ? 1 : member.hiddenParameters();
        arguments = operands.subList(first, first + member.parameterTypes().size());
        if (receiver != null && receiver.matcher() == null) {
            checkReceiver(receiver.value());
        }
    }

    private void checkReceiver(@Nullable Object object) {
        if (object == null) {
            throw Failures.badArgument("The lambda calls " + member + " on null. Assign the variable first, or write"
                    + " anyValue(" + Values.nameOf(member.type()) + ".class) for any receiver.");
        }
        if (!member.isAbstract()
                && !Hierarchy.isJdk(member.executable().getDeclaringClass())
                && MockitoProbe.isMock(object)
                && !MockitoProbe.isSpy(object)) {
            throw Failures.badArgument("The lambda calls " + member + " on a mock of Mockito's, which answers before"
                    + " Surrogate can. Use Mockito's when(..) and verify(..) for it.");
        }
    }

    /** Returns the member as the lambda names it. */
    public MockedMember member() {
        return member;
    }

    /** Returns the scope's mock that would take this call, which may be that of a supertype's method. */
    public @Nullable Mock mockIn(Scope scope) {
        DeclaredMocks declared = scope.declared();
        if (receiver == null) {
            return declared.find(member);
        }
        Method method = (Method) member.executable();
        if (receiver.matcher() == null) {
            LiveMock live = scope.mockFor(Site.ofCall(member), receiver.value(), true);
            return live == null ? null : live.mock();
        }
        for (Class<?> type : Hierarchy.of(member.type())) {
            if (!method.getDeclaringClass().isAssignableFrom(type)) {
                continue;
            }
            Mock mock = declared.find(new MockedMember(type, method));
            if (mock != null) {
                return mock;
            }
        }
        return null;
    }

    /** Tells whether the mock records such calls, as it does unless it is limited to other receivers. */
    public boolean isRecordedBy(Mock mock) {
        return receiver == null || receiver.matcher() != null || mock.covers(Objects.requireNonNull(receiver.value()));
    }

    /** Returns a filter for the calls of a mock's member that are like this one. */
    @SuppressWarnings("ReferenceEquality")
    public CallFilter filterFor(MockedMember mocked) {
        return MocksOff.during(() -> {
            CallFilter filter = CallFilter.ALL.given(mocked, written());
            if (receiver == null) {
                return filter;
            }
            if (receiver.matcher() != Matcher.ANY) {
                return filter.on(mocked, receiver.asGiven());
            }
            Class<?> type = member.type();
            Matcher ofType = Matcher.instanceOf(type);
            return mocked.type() == type ? filter : filter.on(mocked, ofType);
        });
    }

    private @Nullable Object[] written() {
        List<@Nullable Object> written = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Operand argument = arguments.get(i);
            Matcher matcher = argument.matcher();
            if (argument.elements() != null) {
                argument.elements().forEach(element -> written.add(element.asGiven()));
            } else if (matcher != null
                    && i == arguments.size() - 1
                    && member.executable().isVarArgs()) {
                // The matcher stands for the whole array. Only its type tells that from a matcher of one element.
                Matcher ofArray =
                        new Matcher(member.parameterTypes().get(i), matcher.condition(), matcher.description());
                written.add(ofArray);
            } else {
                written.add(argument.asGiven());
            }
        }
        return written.toArray();
    }
}
