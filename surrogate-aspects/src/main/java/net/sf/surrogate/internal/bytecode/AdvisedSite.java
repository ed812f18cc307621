package net.sf.surrogate.internal.bytecode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.surrogate.internal.member.MockedMember;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A join point that AspectJ advised, as the woven class describes it to AspectJ's runtime. */
public record AdvisedSite(String owner, String name, String parameters) {
    private static final Map<String, String> PRIMITIVES = new HashMap<>();

    static {
        PRIMITIVES.put("boolean", "Z");
        PRIMITIVES.put("byte", "B");
        PRIMITIVES.put("char", "C");
        PRIMITIVES.put("short", "S");
        PRIMITIVES.put("int", "I");
        PRIMITIVES.put("long", "J");
        PRIMITIVES.put("float", "F");
        PRIMITIVES.put("double", "D");
    }

    /**
     * Finds the join points that a woven class describes. Its static initialiser passes each signature to a factory as
     * a run of string constants.
     */
    public static Set<AdvisedSite> allIn(ClassNode woven) {
        Set<AdvisedSite> sites = new HashSet<>();
        for (MethodNode method : woven.methods) {
            if (!method.name.equals("<clinit>") && !method.name.startsWith("ajc$preClinit")) {
                continue;
            }
            List<String> texts = new ArrayList<>();
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof LdcInsnNode constant && constant.cst instanceof String text) {
                    texts.add(text);
                } else if (instruction instanceof MethodInsnNode call
                        && call.owner.equals("org/aspectj/runtime/reflect/Factory")) {
                    int end = texts.size();
                    if (call.name.equals("makeMethodSig") && end >= 7) {
                        sites.add(of(texts.get(end - 5), texts.get(end - 6), texts.get(end - 4)));
                    } else if (call.name.equals("makeConstructorSig") && end >= 5) {
                        sites.add(of(texts.get(end - 4), MockedMember.CONSTRUCTOR, texts.get(end - 3)));
                    }
                    texts.clear();
                }
            }
        }
        return sites;
    }

    private static AdvisedSite of(String owner, String name, String parameterTypes) {
        StringBuilder parameters = new StringBuilder("(");
        for (String type : parameterTypes.replace('.', '/').split(":", -1)) {
            if (!type.isEmpty()) {
                String descriptor = type.startsWith("[") ? type : PRIMITIVES.getOrDefault(type, "L" + type + ";");
                parameters.append(descriptor);
            }
        }
        return new AdvisedSite(owner.replace('.', '/'), name, parameters + ")");
    }

    public boolean isOf(CallInstruction call) {
        return name.equals(call.name()) && call.descriptor().startsWith(parameters);
    }

    /** Tells whether the class is a sub-aspect of {@code SurrogateCalls}, or holds its advice. */
    public static boolean showsBuildTimeWeaving(ConstantPool pool) {
        return "net/sf/surrogate/core/SurrogateCalls".equals(pool.superName())
                || ClassFiles.contains(pool.file(), "ajc$around$net_sf_surrogate_core_SurrogateCalls");
    }
}
