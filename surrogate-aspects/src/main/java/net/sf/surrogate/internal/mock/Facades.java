package net.sf.surrogate.internal.mock;

import java.util.List;
import java.util.Objects;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.MockedMember;
import org.jspecify.annotations.Nullable;

/**
 * Goes from the public types to the models behind them, and back. The public package implements it and installs that as
 * {@code MockMethod} is initialised, so that none of this becomes part of the API.
 */
public abstract class Facades {
    private static volatile @Nullable Facades installed;

    protected Facades() {}

    protected abstract Mock createMock(MockedMember member);

    protected abstract Object createGroup(String name, Class<?> type, List<Mock> mocks);

    protected abstract List<Mock> mocksOf(@Nullable Object facade);

    protected abstract @Nullable Matcher matcherOf(@Nullable Object facade);

    public static void install(Facades implementation) {
        installed = implementation;
    }

    /** Makes a mock, with a {@code MockMethod} as its {@link Mock#facade}. */
    public static Mock newMock(MockedMember member) {
        return Objects.requireNonNull(installed).createMock(member);
    }

    /** Makes the {@code MockGroup} of these mocks, whose name starts its messages. */
    public static Object newGroup(String name, Class<?> type, List<Mock> mocks) {
        return Objects.requireNonNull(installed).createGroup(name, type, mocks);
    }

    /** Returns the mock of a {@code MockMethod} or of a rule, the mocks of a group, and none for any other object. */
    public static List<Mock> mocksBehind(@Nullable Object facade) {
        Facades facades = installed;
        return facades == null ? Lists.of() : facades.mocksOf(facade);
    }

    /** Returns the matcher of an {@code ArgMatcher}, and null for any other object. */
    static @Nullable Matcher matcherBehind(@Nullable Object facade) {
        return Objects.requireNonNull(installed).matcherOf(facade);
    }
}
