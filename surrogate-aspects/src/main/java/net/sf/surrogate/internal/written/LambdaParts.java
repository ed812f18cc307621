package net.sf.surrogate.internal.written;

import java.lang.invoke.SerializedLambda;
import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jvm.Access;
import org.jspecify.annotations.Nullable;

/**
 * A lambda or method reference, as the method that it runs.
 *
 * @param captured the method's first operands
 * @param writtenType the descriptor of the function, with the types that the source has
 */
record LambdaParts(List<@Nullable Object> captured, String owner, String name, String descriptor, String writtenType) {
    /** Reads the lambda's serialised form. Returns null for an object of an ordinary class. */
    static @Nullable LambdaParts of(Object lambda) throws ReflectiveOperationException {
        if (!Backports.isHidden(lambda.getClass())) {
            return null;
        }
        SerializedLambda made = (SerializedLambda)
                Access.open(lambda.getClass().getDeclaredMethod("writeReplace")).invoke(lambda);
        List<@Nullable Object> captured = new ArrayList<>();
        for (int i = 0; i < made.getCapturedArgCount(); i++) {
            captured.add(made.getCapturedArg(i));
        }
        return new LambdaParts(
                captured,
                made.getImplClass(),
                made.getImplMethodName(),
                made.getImplMethodSignature(),
                made.getInstantiatedMethodType());
    }
}
