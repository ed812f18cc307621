package net.sf.surrogate.migrate.internal.types;

import java.util.Arrays;
import java.util.List;
import org.openrewrite.java.tree.J;

/** The families of static methods that the recipe reads. The classes of one family inherit from each other or are twins. */
public final class Api {
    public static final Api POWERMOCKITO = new Api(
            "org.powermock.api.mockito.PowerMockito",
            "org.powermock.api.support.membermodification.MemberModifier",
            "org.powermock.api.support.membermodification.MemberMatcher");
    public static final Api WHITEBOX = new Api(
            "org.powermock.reflect.Whitebox",
            "org.powermock.reflect.internal.WhiteboxImpl",
            "org.mockito.internal.util.reflection.Whitebox");
    public static final Api MOCKITO = new Api(
            "org.mockito.Mockito",
            "org.mockito.BDDMockito",
            "org.mockito.Matchers",
            "org.mockito.ArgumentMatchers",
            "org.mockito.AdditionalMatchers",
            "org.mockito.AdditionalAnswers",
            "org.mockito.hamcrest.MockitoHamcrest",
            "org.mockito.internal.verification.VerificationModeFactory");

    private final List<String> classes;

    private Api(String... classes) {
        this.classes = Arrays.asList(classes);
    }

    /** Whether the call is to one of these methods of the family, or to any if none is named. */
    public boolean declares(J.MethodInvocation call, String... names) {
        return (names.length == 0 || Arrays.asList(names).contains(call.getSimpleName()))
                && classes.contains(Calls.owner(call));
    }
}
