package net.sf.surrogate.core;

import net.sf.surrogate.internal.mock.Matcher;

/** A condition on one argument. It is a plain value: keep it in a variable, and mix it with literals. */
public final class ArgMatcher {
    final Matcher matcher;

    ArgMatcher(Matcher matcher) {
        this.matcher = matcher;
    }

    /**
     * Describes the condition.
     *
     * @return the text that failure messages show
     */
    @Override
    public String toString() {
        return matcher.toString();
    }
}
