package net.sf.surrogate.internal.site;

import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.report.Frames;
import org.jspecify.annotations.Nullable;

/**
 * The name of a bridge: a static method that makes one call on behalf of a call site, so that AspectJ can advise it.
 * The name says which member is called, and the descriptor gives its types.
 *
 * @param owner the class that the call names, in the JVM's form
 */
public record BridgeName(Form form, String owner, String member) {

    /** Ends the name of a class that holds bridges for one that could not take them. */
    public static final String COMPANION_SUFFIX = "$$Surrogate";

    public enum Form {
        STATIC,
        VIRTUAL,
        SUPER,
        NEW
    }

    /** A method name may hold a colon, but no slash, dot or angle bracket. */
    public String encode(int number) {
        return Frames.ADDED_METHOD + number + ":" + form + ":" + owner.replace('/', ':') + ":"
                + (form == Form.NEW ? "new" : member);
    }

    static @Nullable BridgeName decode(String method) {
        int first = method.indexOf(':');
        if (first < 0 || !method.startsWith(Frames.ADDED_METHOD)) {
            return null;
        }
        int second = method.indexOf(':', first + 1);
        int last = method.lastIndexOf(':');
        Form form = Form.valueOf(method.substring(first + 1, second));
        return new BridgeName(
                form,
                method.substring(second + 1, last).replace(':', '/'),
                form == Form.NEW ? MockedMember.CONSTRUCTOR : method.substring(last + 1));
    }
}
