package net.sf.surrogate.internal.written;

import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Refuses the accessor of a Kotlin property that its own class goes round. Kotlin compiles such a class's uses of the
 * property into uses of the backing field, which no mock of the accessor sees.
 */
final class KotlinProperties {
    /** The functions that Kotlin generates for a data class, and the initialiser, which has run before any stub. */
    private static final String UNWRITTEN = "component\\d+|copy(-.*)?\\$default|toString|hashCode|equals|<clinit>";

    private final Class<?> declarer;
    private final String property;
    private final boolean isSetter;

    private KotlinProperties(Class<?> declarer, String property, boolean isSetter) {
        this.declarer = declarer;
        this.property = property;
        this.isSetter = isSetter;
    }

    /**
     * Refuses the member if it is such an accessor.
     *
     * @param isConstructed whether the only receiver exists already, so that its constructor's uses are over
     */
    static void requireOnlyAccessor(MockedMember member, boolean isConstructed) {
        String name = member.name();
        boolean isSetter = name.startsWith("set") && member.parameterTypes().size() == 1;
        boolean isGetter = (name.startsWith("get") || name.startsWith("is"))
                && member.parameterTypes().isEmpty();
        Class<?> declarer = member.executable().getDeclaringClass();
        if (!(isGetter || isSetter) || Hierarchy.isJdk(declarer)) {
            return;
        }
        KotlinMetadata metadata = KotlinMetadata.of(declarer);
        String unmangled = name.replaceFirst("[-$].*", "");
        if (metadata != null && !metadata.declaresFunction(unmangled)) {
            String property = unmangled.replaceFirst("^(get|set|is)", "");
            new KotlinProperties(declarer, property, isSetter).check(member, isConstructed);
        }
    }

    /** Looks through the declarer, and the class around a companion object, which holds that one's fields. */
    private void check(MockedMember member, boolean isConstructed) {
        ClassNode own = parse(declarer);
        boolean hasField = own.fields.stream().anyMatch(field -> isProperty(field.name));
        Class<?> holder = hasField || declarer.getDeclaringClass() == null ? declarer : declarer.getDeclaringClass();
        boolean isStaticOnly = holder != declarer;
        for (MethodNode method : (isStaticOnly ? parse(holder) : own).methods) {
            boolean isOver =
                    method.name.equals(MockedMember.CONSTRUCTOR) && (isSetter || (isConstructed && !isStaticOnly));
            FieldInsnNode field = isOver || !isWritten(method) ? null : useIn(method, holder, isStaticOnly);
            if (field != null) {
                boolean isStatic = field.getOpcode() == Opcodes.GETSTATIC || field.getOpcode() == Opcodes.PUTSTATIC;
                String target = isStatic ? Values.nameOf(holder) + "::class.java" : "theObject";
                throw Failures.badArgument(member + " belongs to the Kotlin property " + field.name + ", but "
                        + Values.nameOf(holder) + "." + method.name + " uses the property's field and not that method."
                        + " Set the field with Whitebox.setInternalState(" + target + ", \"" + field.name
                        + "\", value). To mock the method alone, name it with mockMethod(..).");
            }
        }
    }

    private boolean isWritten(MethodNode method) {
        String accessed =
                method.name.replaceFirst("^(access\\$)?(get|set|is)", "").replaceFirst("[-$].*", "");
        boolean isAccessor = !accessed.equals(method.name) && accessed.equalsIgnoreCase(property);
        return !isAccessor && !method.name.matches(UNWRITTEN) && !method.name.startsWith("access$");
    }

    private @Nullable FieldInsnNode useIn(MethodNode method, Class<?> holder, boolean isStaticOnly) {
        int ofClass = isSetter ? Opcodes.PUTSTATIC : Opcodes.GETSTATIC;
        int ofObject = isSetter ? Opcodes.PUTFIELD : Opcodes.GETFIELD;
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof FieldInsnNode field
                    && (field.getOpcode() == ofClass || (field.getOpcode() == ofObject && !isStaticOnly))
                    && field.owner.equals(ClassFiles.nameOf(holder))
                    && isProperty(field.name)) {
                return field;
            }
        }
        return null;
    }

    /** Tells whether the field is the property's. That of {@code isOpen} has the getter's whole name. */
    private boolean isProperty(String field) {
        return field.equalsIgnoreCase(property) || field.equals("is" + property);
    }

    private static ClassNode parse(Class<?> type) {
        byte[] bytes = ClassFiles.read(type.getClassLoader(), ClassFiles.nameOf(type));
        return bytes == null ? new ClassNode() : ClassTrees.parse(new ClassReader(bytes), ClassReader.SKIP_DEBUG);
    }
}
