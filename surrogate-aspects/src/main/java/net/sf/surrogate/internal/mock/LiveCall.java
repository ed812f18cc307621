package net.sf.surrogate.internal.mock;

import net.sf.surrogate.internal.member.MockedMember;
import org.jspecify.annotations.Nullable;

/** A call in progress, as an outcome sees it. */
public interface LiveCall {
    MockedMember member();

    RecordedCall recorded();

    @Nullable
    Object callReal() throws Throwable;

    @Nullable
    Object emptyResult();
}
