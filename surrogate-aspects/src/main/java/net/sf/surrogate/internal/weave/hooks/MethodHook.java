package net.sf.surrogate.internal.weave.hooks;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A method of the JDK or of a test runner that is to tell Surrogate when it runs. All its overloads do. */
public final class MethodHook {
    /** When the listener is told, and of what. The operands are an array of the receiver, or null, and the arguments. */
    enum Moment {
        RECEIVER_AT_ENTRY,
        OPERANDS_AT_ENTRY,
        RETURN,
        EXIT
    }

    final Class<?> owner;
    final String method;
    final Moment moment;

    /** What the gate calls: a consumer, or for {@link Moment#RETURN} a function of the result and the operands. */
    final Object listener;

    /** Hears what a method is about to return. */
    public interface ResultListener extends BiFunction<@Nullable Object, @Nullable Object[], @Nullable Object> {}

    private MethodHook(Class<?> owner, String method, Moment moment, Object listener) {
        this.owner = owner;
        this.method = method;
        this.moment = moment;
        this.listener = listener;
    }

    /** Makes a hook that gets only the receiver, before the method's own code. It allocates nothing. */
    public static MethodHook onReceiver(Class<?> owner, String method, Consumer<@Nullable Object> listener) {
        return new MethodHook(owner, method, Moment.RECEIVER_AT_ENTRY, listener);
    }

    /** Makes a hook that gets the receiver and the arguments before the method's own code, and may replace the arguments. */
    public static MethodHook onEntry(Class<?> owner, String method, Consumer<@Nullable Object[]> listener) {
        return new MethodHook(owner, method, Moment.OPERANDS_AT_ENTRY, listener);
    }

    /** Makes a hook that gets the result, the receiver and the arguments, and gives the result that the caller is to get. */
    public static MethodHook onReturn(Class<?> owner, String method, ResultListener listener) {
        return new MethodHook(owner, method, Moment.RETURN, listener);
    }

    /** Makes a hook that gets the receiver and the arguments as the method returns. */
    public static MethodHook afterwards(Class<?> owner, String method, Consumer<@Nullable Object[]> listener) {
        return onReturn(owner, method, (result, operands) -> {
            listener.accept(operands);
            return result;
        });
    }

    /** Makes a hook that runs however the method ends. */
    public static MethodHook onExit(Class<?> owner, String method, Runnable listener) {
        return new MethodHook(owner, method, Moment.EXIT, (Consumer<@Nullable Object>) none -> listener.run());
    }

    @Override
    public String toString() {
        return owner.getName() + "." + method;
    }
}
