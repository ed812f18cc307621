package net.sf.surrogate.migrate.internal.convert;

/**
 * What a file's conversion must know of the world around it.
 *
 * @param family the file with the base classes, subclasses and helpers that share its mocks
 * @param fromMockito1 whether the file was written for Mockito 1
 * @param toMockito5 whether its module leaves its old Mockito
 * @param onJava8 whether that is for Mockito 4, which has the API of Mockito 5 but the old rules for varargs
 */
public record Setting(Family family, SourceIndex sources, boolean fromMockito1, boolean toMockito5, boolean onJava8) {
    boolean staysOnMockito1() {
        return fromMockito1 && !toMockito5;
    }
}
