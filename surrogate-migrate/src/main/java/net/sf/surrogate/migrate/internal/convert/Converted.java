package net.sf.surrogate.migrate.internal.convert;

import java.util.List;

/**
 * What came of a file.
 *
 * @param obstacles why the text must not be used, if there are any
 * @param againstMockito5 why the module must keep its Mockito, if there are any
 * @param usesSurrogate whether the text needs Surrogate on its class path
 * @param needsOwnJvm whether its tests change static state that other test classes would see
 */
public record Converted(
        String text,
        List<Remark> obstacles,
        List<Remark> againstMockito5,
        List<Remark> notes,
        boolean usesSurrogate,
        boolean needsOwnJvm) {}
