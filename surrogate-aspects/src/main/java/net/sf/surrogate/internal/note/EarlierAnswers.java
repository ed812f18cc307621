package net.sf.surrogate.internal.note;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.gate.FreshClass;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.RecordedCall;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.site.CallKey;

/** Remembers where the mocks of ended tests gave a value, to tell a later test that a static initialiser has kept one. */
public final class EarlierAnswers {
    /** Each place, as its method and the name of the member that it called. It holds text alone. */
    private static final Set<String> PLACES = ConcurrentHashMap.newKeySet();

    private EarlierAnswers() {}

    /** Notes the places at which the mocks have answered, as their test ends. */
    public static void noteThoseOf(List<Mock> mocks) {
        for (Mock mock : mocks) {
            if (mock.member().resultType() == void.class) {
                continue;
            }
            for (RecordedCall call : mock.history().kept()) {
                StackTraceElement caller = call.caller().frame();
                if (caller == null) {
                    break;
                }
                if (call.source() != RecordedCall.Source.REAL_CODE) {
                    PLACES.add(keyOf(caller, mock.member().name()));
                }
            }
        }
    }

    private static String keyOf(StackTraceElement caller, String called) {
        return caller.getClassName() + " " + caller.getMethodName() + " " + caller.getLineNumber() + " " + called;
    }

    /** Returns a point for each class of the code that may have kept such a value, and for each ended test's mock object that was called.
     *
     * @param unused the names of the members whose stubs this test has not used. That is the evidence which is needed where
     *     the initialiser leads to the place, and is not the place itself.
     */
    static List<String> keptBy(ReachedCode code, Scope scope, Set<String> unused) {
        List<String> points = new ArrayList<>();
        scope.usage()
                .endedObjects()
                .forEach((name, place) ->
                        points.add(name + " was called, which belongs to an earlier test and does nothing now."
                                + " If a static field has kept it, name that field's class in @FreshStatics."
                                + place.line("called")));
        if (PLACES.isEmpty()) {
            return points;
        }
        code.initialisers()
                .forEach((type, uses) -> uses.stream()
                        .filter(use -> PLACES.contains(
                                keyOf(Objects.requireNonNull(use.place().frame()), use.name())))
                        .filter(use -> scope.substitutes().at(CallKey.of(FreshClass.keyOf(type))) == null)
                        .filter(use -> isInInitialiser(use) || unused.contains(use.name()))
                        .findFirst()
                        .ifPresent(use -> points.add(describe(type, use))));
        return points;
    }

    private static String describe(String type, ReachedCode.Use use) {
        String name = simple(type);
        String member = use.isCreation() ? "new " + simple(use.owner()) : simple(use.owner()) + "." + use.name();

        return "The static initialiser of " + name + (isInInitialiser(use) ? " took" : " may have taken")
                + " a value from an earlier test's mock of " + member + ", and runs only once. Put @FreshStatics("
                + name + ".class) on the tests, so that each gets its static fields anew."
                + use.place().line("called");
    }

    private static boolean isInInitialiser(ReachedCode.Use use) {
        return Objects.requireNonNull(use.place().frame()).getMethodName().equals("<clinit>");
    }

    private static String simple(String type) {
        return type.substring(type.lastIndexOf('/') + 1).replace('$', '.');
    }
}
