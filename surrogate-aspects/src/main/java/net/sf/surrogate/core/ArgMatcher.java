package net.sf.surrogate.core;

import net.sf.surrogate.internal.mock.Facade;
import net.sf.surrogate.internal.mock.Matcher;
import net.sf.surrogate.internal.mock.Models;

/** A condition on one argument. It is a plain value: keep it in a variable, and mix it with literals. */
public final class ArgMatcher extends Facade<Matcher> {
    ArgMatcher(Matcher matcher) {
        super(matcher);
    }

    /**
     * Describes the condition.
     *
     * @return the text that failure messages show
     */
    @Override
    public String toString() {
        return Models.of(this).toString();
    }
}
