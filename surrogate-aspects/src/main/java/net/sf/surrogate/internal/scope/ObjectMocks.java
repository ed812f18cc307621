package net.sf.surrogate.internal.scope;

import java.lang.ref.ReferenceQueue;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jvm.WeakKey;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.member.ObjectType;
import net.sf.surrogate.internal.mock.Facades;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.Standing;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.site.LiveMockCounts;
import net.sf.surrogate.internal.site.Site;
import org.jspecify.annotations.Nullable;

/**
 * The mocks behind one mock object. Each is made when its method is first called or named, and belongs to the scope that
 * holds the object then. It does not keep the object alive.
 */
public final class ObjectMocks {
    private static final Map<WeakKey, ObjectMocks> OF_OBJECT = new ConcurrentHashMap<>();
    private static final ReferenceQueue<Object> COLLECTED = new ReferenceQueue<>();

    /** How many objects need the gates of each key. They stay open while such an object exists, even after its test. */
    private static final Map<CallKey, Integer> GATED = new ConcurrentHashMap<>();

    static {
        Values.nameObjectsBy(object -> {
            ObjectMocks mocks = of(object);
            return mocks == null ? null : mocks.toString();
        });
    }

    private final ObjectType type;
    private final Supplier<String> name;
    private final List<CallKey> gatedKeys;

    /** The scopes that hold the object, from the outermost. */
    private final List<Holding> holdings = new CopyOnWriteArrayList<>();

    /** One scope's hold on the object, with the mocks that it has made or inherited. */
    record Holding(ObjectMocks owner, Object object, Scope scope, Map<MockedMember, Mock> mocks) {}

    private ObjectMocks(ObjectType type, Supplier<String> name, List<CallKey> gatedKeys) {
        this.type = type;
        this.name = name;
        this.gatedKeys = gatedKeys;
    }

    /**
     * Makes an instance a mock object, which no scope holds yet.
     *
     * @param gatedKeys those of the methods that its class does not override
     */
    public static ObjectMocks register(Object object, ObjectType type, Supplier<String> name, List<CallKey> gatedKeys) {
        forgetCollected();
        ObjectMocks mocks = new ObjectMocks(type, name, gatedKeys);
        mocks.countGates(1);
        OF_OBJECT.put(new WeakKey(object, null, COLLECTED), mocks);
        return mocks;
    }

    static void forgetCollected() {
        for (Object gone = COLLECTED.poll(); gone != null; gone = COLLECTED.poll()) {
            Objects.requireNonNull(OF_OBJECT.remove((WeakKey) gone)).countGates(-1);
        }
    }

    private void countGates(int change) {
        for (CallKey key : gatedKeys) {
            GATED.compute(key, (same, count) -> {
                int next = Backports.orElse(count, 0) + change;
                return next == 0 ? null : next;
            });
        }
        LiveMockCounts.OF_JVM.add(gatedKeys, change);
    }

    /** Returns the mocks of a mock object, and null for any other value. */
    public static @Nullable ObjectMocks of(@Nullable Object object) {
        return object == null || OF_OBJECT.isEmpty() ? null : OF_OBJECT.get(new WeakKey(object, null, null));
    }

    /** Tells whether a gate is to open for a mock object. The receiver is null if it is not known yet. */
    public static boolean mayTake(CallKey key, @Nullable Object receiver) {
        return !GATED.isEmpty() && GATED.containsKey(key) && (receiver == null || of(receiver) != null);
    }

    /** Returns the object's member that the site runs, or null if that is not mocked, as a private method is not. */
    public @Nullable MockedMember memberAt(Site site, Object object) {
        for (Method method : type.named(site.name())) {
            if (site.runs(type.memberOf(method), object)) {
                return type.memberOf(method);
            }
        }
        return null;
    }

    /** Tells whether the member is reached with no gate. */
    public boolean overrides(MockedMember member) {
        return type.overrides((Method) member.executable());
    }

    /** Returns the hold that counts for a thread with this scope. It is null once the object's test has ended. */
    private @Nullable Holding holdingFor(Scope current) {
        Holding found = null;
        for (Holding holding : holdings) {
            found = holding;
            if (holding.scope() == current) {
                break;
            }
        }
        return found;
    }

    /** Returns the scope for which a call is made. A thread whose test is not known works for that of the object. */
    public Scope scopeOfCallIn(Scope current) {
        Holding holding = current.isOfRunningTest() ? null : holdingFor(current);
        return holding == null ? current : holding.scope();
    }

    public boolean isLive() {
        return !holdings.isEmpty();
    }

    /**
     * Returns the mock that takes a call of the member. It is null once the object's test has ended, and for {@code equals},
     * {@code hashCode} and {@code toString} until a stub names them.
     *
     * @param isNamed whether the test has a mock of the member, as for a chain that ends in it
     */
    public @Nullable Mock takerOf(MockedMember member, Scope current, boolean isNamed) {
        Holding holding = holdingFor(current);
        Mock mock = holding == null ? null : holding.mocks().get(member);
        if (holding == null || mock != null || (!isNamed && ObjectType.isOfEveryObject(member.executable()))) {
            return mock;
        }
        return mockIn(holding, member);
    }

    /** Returns the member's mock for a test that names it. Refuses an object whose test has ended. */
    public Mock mockOf(MockedMember member, Scope current) {
        Mock mock = mockIn(requireHolding(current), member);
        current.usage().noteRegistered(mock);
        return mock;
    }

    /** Returns the mocks of all the methods whose calls are recorded. */
    public List<Mock> allMocks(Scope current) {
        requireHolding(current);
        return type.methods().stream()
                .map(method -> takerOf(type.memberOf(method), current, false))
                .filter(Objects::nonNull)
                .collect(Collectors.toList());
    }

    private Holding requireHolding(Scope current) {
        Holding holding = holdingFor(current);
        if (holding == null) {
            throw Failures.badState(this + " belongs to a test that is not running, and so does nothing. Make a new one"
                    + " for each test. To stub one for all tests of a class, put @MockObject on a static field.");
        }
        return holding;
    }

    private static Mock mockIn(Holding holding, MockedMember member) {
        Mock known = holding.mocks().get(member);
        if (known != null) {
            return known;
        }
        Mock made = Facades.newMock(member);
        made.setStanding(Standing.OF_OBJECT);
        Mock mock = Backports.orElse(holding.mocks().putIfAbsent(member, made), made);
        holding.scope().usage().noteRegistered(mock);
        return mock;
    }

    Holding hold(Object object, Scope scope, Map<MockedMember, Mock> inherited) {
        Holding holding = new Holding(this, object, scope, new ConcurrentHashMap<>(inherited));
        inherited.values().forEach(scope.usage()::noteRegistered);
        holdings.add(holding);
        return holding;
    }

    void release(Scope scope) {
        holdings.removeIf(holding -> holding.scope() == scope);
    }

    public ObjectType type() {
        return type;
    }

    /** Returns what {@code equals}, {@code hashCode} or {@code toString} gives while it has no outcome. */
    public Object plainResultOf(MockedMember member, Object object, @Nullable Object[] arguments) {
        return switch (member.name()) {
            case "equals" -> isSame(object, arguments[0]);
            case "hashCode" -> System.identityHashCode(object);
            default -> toString();
        };
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(Object one, @Nullable Object other) {
        return one == other;
    }

    @Override
    public String toString() {
        return name.get();
    }
}
