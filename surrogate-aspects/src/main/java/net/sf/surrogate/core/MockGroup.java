package net.sf.surrogate.core;

import java.util.List;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.mock.Facades;
import net.sf.surrogate.internal.mock.GroupCalls;

/** The mocks of several members of one type, from {@code @MockAllOf}. Not for users to implement. */
public interface MockGroup {
    /**
     * Returns one member's mock.
     *
     * @param name the method's name, or {@code "<init>"}
     * @param parameterTypes its parameter types, which may be left out where the name is unique in the group
     * @return the mock
     * @throws IllegalArgumentException if the group has no such member
     */
    MockMethod method(String name, Class<?>... parameterTypes);

    /**
     * Makes the group a spy: a call that has no outcome of its own runs the real code, and is recorded.
     *
     * @return this group
     */
    MockGroup willCallReal();

    /**
     * Limits the group to one receiver. Others stay real, and their calls are not recorded. Static methods stay real
     * too, unless they are stubbed.
     *
     * @param receiver the object, compared by identity, or an {@link ArgMatcher}
     * @return this group
     */
    MockGroup onlyOn(Object receiver);

    /**
     * Returns the calls of all its members so far, oldest first. {@link Call#methodName} tells them apart.
     *
     * @return a snapshot
     */
    default List<Call> calls() {
        return new GroupCalls(Facades.mocksBehind(this))
                .inOrder().stream()
                        .<Call>map(entry -> new CallView(entry.member(), entry.call()))
                        .collect(Collectors.toList());
    }
}
