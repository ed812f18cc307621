package net.sf.surrogate.core;

import java.util.List;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mock.Facades;
import net.sf.surrogate.internal.mock.Matcher;
import net.sf.surrogate.internal.mock.Mock;
import org.jspecify.annotations.Nullable;

/** Opens this package's types to the rest of Surrogate, and to nobody else. */
final class CoreFacades extends Facades {
    @Override
    protected Mock createMock(MockedMember member) {
        return new MockMethod(member).mock;
    }

    @Override
    protected Object createGroup(String name, Class<?> type, List<Mock> mocks) {
        return new DeclaredGroup(name, type, mocks);
    }

    @Override
    protected List<Mock> mocksOf(@Nullable Object facade) {
        if (facade instanceof MockMethod method) {
            return Lists.of(method.mock);
        } else if (facade instanceof RuleBuilder rule) {
            return Lists.of(rule.mock);
        } else if (facade instanceof CallStub<?> stub) {
            return Lists.of(stub.rule.mock);
        } else if (facade instanceof DeclaredGroup group) {
            return group.mocks;
        }
        return Lists.of();
    }

    @Override
    protected @Nullable Matcher matcherOf(@Nullable Object facade) {
        return facade instanceof ArgMatcher given ? given.matcher : null;
    }
}
