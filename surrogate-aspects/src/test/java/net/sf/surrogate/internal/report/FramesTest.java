package net.sf.surrogate.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FramesTest {
    private static StackTraceElement at(String type, String method, int line) {
        return new StackTraceElement(type, method, "Source.java", line);
    }

    private static StackTraceElement[] cleaned(StackTraceElement... frames) {
        Throwable failure = new IllegalStateException();
        failure.setStackTrace(frames);
        return Frames.cleaned(failure).getStackTrace();
    }

    @Test
    void onlySurrogatesAndAspectJsFramesAreTakenOut() {
        StackTraceElement jdk = at("java.util.Optional", "map", 1);
        StackTraceElement namesake = at("net.sf.surrogate.corelike.Till", "put", 2);

        assertThat(cleaned(
                        at("net.sf.surrogate.core.Mocks", "whenCalled", 3),
                        at("java.lang.SurrogateGate", "call", 4),
                        jdk,
                        at("org.aspectj.runtime.reflect.JoinPointImpl", "proceed", 5),
                        at("a.Till", "ajc$preClinit", 6),
                        namesake))
                .containsExactly(jdk, namesake);
    }

    @Test
    void aWovenMethodGetsTheLineOfItsMovedBody() {
        assertThat(cleaned(
                        at("a.Till", "put_aroundBody0", 42),
                        at("a.Till$AjcClosure1", "run", 1),
                        at("a.Till", "put_aroundBody1$advice", 7),
                        at("a.Till", "put", 1),
                        at("a.Till", "fill", 50)))
                .containsExactly(at("a.Till", "put", 42), at("a.Till", "fill", 50));
    }
}
