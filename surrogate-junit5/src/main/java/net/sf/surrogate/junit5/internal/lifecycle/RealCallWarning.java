package net.sf.surrogate.junit5.internal.lifecycle;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Frames;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.Watch;
import net.sf.surrogate.internal.site.Site;
import net.sf.surrogate.junit5.internal.declare.ClassDeclarations;
import net.sf.surrogate.junit5.internal.declare.Declaration;
import net.sf.surrogate.junit5.internal.declare.DeclaredField;
import org.jspecify.annotations.Nullable;

/** Warns, once for each member, when main code reaches one that a class mocks while that mock cannot be live. */
final class RealCallWarning extends Watch {
    /**
     * How often other threads' stacks are read. A test that runs beside the class may call the member in a loop, and
     * each look at the stack is slow.
     */
    private static final int LOOKS_AT_OTHER_THREADS = 1_000;

    private final Class<?> testClass;
    private final List<MockedMember> watched;
    private final Set<String> testClasses = new HashSet<>();
    private final Set<String> mockObjectClasses = new HashSet<>();
    private final Set<MockedMember> warned;
    private final AtomicInteger looks = new AtomicInteger();

    /** Watches the members that the class mocks. With a template, the mocks among its parameters count as well. */
    RealCallWarning(ClassDeclarations declarations, @Nullable Method template, @Nullable RealCallWarning enclosing) {
        this(declarations, membersOf(declarations, template, enclosing), enclosing);
    }

    private RealCallWarning(
            ClassDeclarations declarations, List<MockedMember> members, @Nullable RealCallWarning enclosing) {
        super(members);
        watched = members;
        testClass = declarations.testClass();
        warned = enclosing == null ? ConcurrentHashMap.newKeySet() : enclosing.warned;
        if (enclosing != null) {
            testClasses.addAll(enclosing.testClasses);
            mockObjectClasses.addAll(enclosing.mockObjectClasses);
        }
        for (Class<?> type : Hierarchy.of(testClass)) {
            testClasses.add(type.getName());
        }
        for (DeclaredField field : fieldsOf(declarations)) {
            if (field.declaration() instanceof Declaration.OfObject) {
                mockObjectClasses.add(field.field().getType().getName());
            }
        }
    }

    private static List<MockedMember> membersOf(
            ClassDeclarations declarations, @Nullable Method template, @Nullable RealCallWarning enclosing) {
        Set<MockedMember> members = new LinkedHashSet<>();
        if (enclosing != null) {
            members.addAll(enclosing.watched);
        }
        List<Declaration> all = new ArrayList<>();
        for (DeclaredField field : fieldsOf(declarations)) {
            all.add(field.declaration());
        }
        try {
            all.addAll(declarations.aroundEachTest());
            if (template != null) {
                all.addAll(declarations.parametersOf(Lists.of(template)));
            }
        } catch (IllegalArgumentException | IllegalStateException badDeclaration) {
            // Each test reports it as it starts.
        }
        for (Declaration declaration : all) {
            members.addAll(declaration.members());
        }
        return Lists.copyOf(members);
    }

    private static List<DeclaredField> fieldsOf(ClassDeclarations declarations) {
        List<DeclaredField> fields = new ArrayList<>();
        try {
            fields.addAll(declarations.staticFields());
            fields.addAll(declarations.instanceFields());
        } catch (IllegalArgumentException | IllegalStateException badDeclaration) {
            // The class or each test reports it as it starts.
        }
        return fields;
    }

    @Override
    protected void reached(MockedMember member, Site site) {
        if (!isTestCode(site.within().getName()) && warned.add(member)) {
            warn(member, stack());
        }
    }

    /**
     * Warns if this thread is initialising the test class or an instance of it. Where the runner did not show the
     * constructor, only the stack says that this thread is in it.
     */
    @Override
    protected void reachedOnAnyThread(MockedMember member) {
        if (!warned.contains(member) && looks.get() < LOOKS_AT_OTHER_THREADS) {
            looks.incrementAndGet();
            List<StackTraceElement> stack = stack();
            if (initialiserIn(stack) != null && !isTestCode(stack.get(0).getClassName()) && warned.add(member)) {
                warn(member, stack);
            }
        }
    }

    private boolean isTestCode(String className) {
        return testClasses.contains(className) || mockObjectClasses.contains(className);
    }

    private static List<StackTraceElement> stack() {
        return Lists.of(Frames.cleaned(new Throwable()).getStackTrace());
    }

    /** Finds the outermost frame in which the test class or an instance of it is being initialised, if any. */
    private @Nullable StackTraceElement initialiserIn(List<StackTraceElement> stack) {
        StackTraceElement found = null;
        for (StackTraceElement frame : stack) {
            if (frame.getMethodName().endsWith("init>") && testClasses.contains(frame.getClassName())) {
                found = frame;
            }
        }
        return found;
    }

    private void warn(MockedMember member, List<StackTraceElement> stack) {
        StackTraceElement initialiser = initialiserIn(stack);
        String when;
        if (initialiser == null) {
            when = "set up or torn down, when only its static mocks are live. Declare the mock in a static field that"
                    + " is set by then, or move the call to a @BeforeEach or @AfterEach method.";
        } else if (initialiser.getMethodName().equals("<clinit>")) {
            when = "initialised, before its mocks are live. Move that line to a @BeforeAll method.";
        } else {
            when = "constructed, before its mocks are live. Move that line to a @BeforeEach method.";
        }
        boolean inItsBody = stack.size() > 1 && stack.get(0).getMethodName().equals(member.name());
        int caller = inItsBody ? 1 : 0;
        String reachedAt = initialiser == null ? "" : "\n  reached at " + initialiser;
        String calledAt = stack.isEmpty() ? "" : "\n  called at " + stack.get(caller);
        Failures.warn(member + " ran for real while " + Values.nameOf(testClass) + " was being " + when + reachedAt
                + calledAt);
    }
}
