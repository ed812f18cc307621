package net.sf.surrogate.migrate.internal.convert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.sf.surrogate.migrate.internal.source.JavaFile;
import org.openrewrite.java.tree.J;

/** Converts files that share their mocks. */
public final class Conversion {

    private Conversion() {}

    /** Converts each file in its setting. */
    public static Map<JavaFile, Converted> of(Map<JavaFile, Setting> files) {
        List<Draft> drafts = new ArrayList<>();
        files.forEach((file, setting) -> drafts.add(new Draft(file, setting)));
        drafts.forEach(draft -> new Bodies(draft).convert());
        Map<JavaFile, Converted> results = new LinkedHashMap<>();
        for (Draft draft : drafts) {
            RuleNeeds needs = new RuleNeeds(drafts.stream()
                    .filter(other -> draft.setting.family().files().contains(other.file))
                    .collect(Collectors.toList()));
            for (J.ClassDeclaration type : draft.file.all(J.ClassDeclaration.class)) {
                draft.attempt(type.getName(), () -> new Runners(draft).convert(type, needs));
            }
            results.put(draft.file, finish(draft));
        }
        return results;
    }

    /** Readies a file that has nothing to do with PowerMock for Mockito 5. */
    public static Converted toMockito5(JavaFile file, Setting setting) {
        return finish(new Draft(file, setting));
    }

    private static Converted finish(Draft draft) {
        boolean upgrade = draft.setting.toMockito5();
        List<Remark> againstMockito5 = upgrade ? new MockitoUpgrade(draft).run() : Collections.emptyList();
        String text =
                draft.edits.apply(name -> PowerMockUses.isImport(name) || (upgrade && MockitoUpgrade.isGone(name)));
        if (draft.obstacles.isEmpty()) {
            PowerMockUses.in(draft.file).stream()
                    .filter(draft.edits::kept)
                    .forEach(use -> draft.obstacles.add(
                            Remark.at(draft.file, use, "the recipe has no equivalent of this use of " + nameOf(use))));
        }
        return new Converted(
                text,
                draft.obstacles.stream().distinct().collect(Collectors.toList()),
                againstMockito5,
                draft.notes,
                text.contains("net.sf.surrogate."),
                draft.needsOwnJvm());
    }

    private static String nameOf(J use) {
        if (use instanceof J.MethodInvocation call) {
            return call.getSimpleName();
        }
        return use instanceof J.Identifier name ? name.getSimpleName() : "PowerMock";
    }
}
