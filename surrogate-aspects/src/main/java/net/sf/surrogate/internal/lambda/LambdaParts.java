package net.sf.surrogate.internal.lambda;

import java.lang.invoke.SerializedLambda;
import net.sf.surrogate.internal.access.Access;
import org.jspecify.annotations.Nullable;

/**
 * A lambda or method reference, as the method that it runs. Woven test code passes one of these in the lambda's place.
 *
 * @param captured the method's first operands
 * @param host a class whose loader knows the names
 * @param writtenType the descriptor of the function, with the types that the source has
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record LambdaParts(
        @Nullable Object[] captured, Class<?> host, String owner, String name, String descriptor, String writtenType) {

    /** For woven code. To the JVM's verifier any object is a {@code WrittenCall}, as it is of every interface. */
    public static Object asWrittenCall(
            @Nullable Object[] captured,
            Class<?> host,
            String owner,
            String name,
            String descriptor,
            String writtenType) {
        return new LambdaParts(captured, host, owner, name, descriptor, writtenType);
    }

    /** Null for an object of an ordinary class. */
    static @Nullable LambdaParts of(Object lambda) throws ReflectiveOperationException {
        if (lambda instanceof LambdaParts parts) {
            return parts;
        }
        if (!lambda.getClass().isHidden()) {
            return null;
        }
        SerializedLambda made = (SerializedLambda)
                Access.open(lambda.getClass().getDeclaredMethod("writeReplace")).invoke(lambda);
        @Nullable Object[] captured = new Object[made.getCapturedArgCount()];
        for (int i = 0; i < captured.length; i++) {
            captured[i] = made.getCapturedArg(i);
        }
        return new LambdaParts(
                captured,
                lambda.getClass(),
                made.getImplClass(),
                made.getImplMethodName(),
                made.getImplMethodSignature(),
                made.getInstantiatedMethodType());
    }
}
