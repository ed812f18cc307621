package net.sf.surrogate.core;

import net.sf.surrogate.internal.mock.Front;
import net.sf.surrogate.internal.mock.Fronts;
import net.sf.surrogate.internal.mock.Matcher;

/** A condition on one argument. It is a plain value: keep it in a variable, and mix it with literals. */
public final class ArgMatcher extends Front<Matcher> {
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
        return Fronts.modelOf(this).toString();
    }
}
