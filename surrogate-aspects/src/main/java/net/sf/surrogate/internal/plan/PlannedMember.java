package net.sf.surrogate.internal.plan;

import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.StaticState;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import net.sf.surrogate.internal.bytecode.TypeInfo;
import net.sf.surrogate.internal.bytecode.TypeInfo.MethodInfo;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MockedMember;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A member to gate, and the places that may run it. Those err on the wide side: the run-time match is exact.
 *
 * @param type the type whose instances are mocked
 */
public record PlannedMember(
        String type, String declarer, MethodInfo method, boolean jdk, boolean onInterface, Purpose purpose) {

    /** What the gates are for. */
    public enum Purpose {
        MOCK,
        /** Gives the readers of a static final field another value. The method stands for a read of it. */
        FIELD_VALUE,
        /** Skips a class's constructors. The method stands for all of them. */
        SKIP_CONSTRUCTORS,
        /** Leads the reads and writes of a static field to a test's own store. The method stands for a read of it. */
        FRESH_FIELD,
        /** Runs a class's initialiser anew at its first use in a test. The method stands for the initialiser. */
        FRESH_CLASS
    }

    public PlannedMember(String type, String declarer, MethodInfo method, boolean jdk, boolean onInterface) {
        this(type, declarer, method, jdk, onInterface, Purpose.MOCK);
    }

    public static PlannedMember ofField(String declarer, String name, String descriptor) {
        MethodInfo read = new MethodInfo(name, "()" + descriptor, Opcodes.ACC_STATIC);
        return new PlannedMember(declarer, declarer, read, false, false, Purpose.FIELD_VALUE);
    }

    public static PlannedMember ofConstructors(String type) {
        MethodInfo any = new MethodInfo(MockedMember.CONSTRUCTOR, "()V", 0);
        return new PlannedMember(type, type, any, false, false, Purpose.SKIP_CONSTRUCTORS);
    }

    /** Returns what a class needs to have its static state made anew. */
    public static List<PlannedMember> ofFreshState(ClassNode type) {
        List<PlannedMember> members = new ArrayList<>(Lists.of(ofFreshClass(type.name)));
        for (FieldNode field : StaticState.fieldsOf(type)) {
            MethodInfo read = new MethodInfo(
                    field.name, "()" + field.desc, Opcodes.ACC_STATIC | (field.access & Opcodes.ACC_PRIVATE));
            members.add(new PlannedMember(type.name, type.name, read, false, false, Purpose.FRESH_FIELD));
        }
        return members;
    }

    public static PlannedMember ofFreshClass(String type) {
        MethodInfo initialiser = new MethodInfo("<clinit>", "()V", Opcodes.ACC_STATIC);
        return new PlannedMember(type, type, initialiser, false, false, Purpose.FRESH_CLASS);
    }

    public static PlannedMember of(MockedMember member) {
        Executable executable = member.executable();
        String descriptor = CallInstruction.descriptorOf(executable);
        return new PlannedMember(
                ClassFiles.nameOf(member.type()),
                ClassFiles.nameOf(executable.getDeclaringClass()),
                new MethodInfo(member.name(), descriptor, executable.getModifiers()),
                Hierarchy.isJdk(executable.getDeclaringClass()),
                member.type().isInterface());
    }

    public static List<PlannedMember> allOf(List<MockedMember> members) {
        return members.stream().map(PlannedMember::of).collect(Collectors.toList());
    }

    /** Tells whether the member has a body that can be woven. */
    public boolean isGatedInBody() {
        return purpose == Purpose.MOCK
                && !jdk
                && !isConstructor()
                && !method.is(Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE);
    }

    /**
     * Tells whether the member's calls need gates. Those of an interface's default method do, since a lambda or a proxy
     * may implement it, which has no body to weave.
     */
    public boolean isGatedAtCalls() {
        return purpose == Purpose.MOCK && (!isGatedInBody() || (onInterface && isVirtual()));
    }

    /** Tells whether no class but its own needs weaving for it. */
    boolean isOnlyInDeclarer() {
        return purpose == Purpose.SKIP_CONSTRUCTORS
                || purpose == Purpose.FRESH_CLASS
                || (isGatedInBody() && !isVirtual());
    }

    public boolean isConstructor() {
        return method.name().equals(MockedMember.CONSTRUCTOR);
    }

    /** Returns the text that a class must hold to run this member. */
    public String keyword() {
        return isConstructor() ? declarer : method.name();
    }

    /** Tells whether the body of this method, in this class, may be the member's. */
    public boolean mayExecuteAs(String owner, MethodNode body, boolean inProject, TypeIndex types) {
        if (purpose != Purpose.MOCK
                || isConstructor()
                || body.instructions.size() == 0
                || (body.access & Opcodes.ACC_SYNTHETIC) != 0) {
            return false;
        }
        if (owner.equals(declarer)) {
            return body.desc.equals(method.descriptor());
        }
        boolean overridable = (body.access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) == 0;
        if (!isVirtual() || !overridable || !mayOverride(body.desc, types)) {
            return false;
        }
        // A subclass may add the interface to a class that has the method without knowing the interface.
        return types.mayBeSubtype(owner, type) || (inProject && onInterface && mayMeet(owner, body.desc, types));
    }

    /** Tells whether a call that names this owner and signature may reach the member. The name is known to match. */
    public boolean mayBeCalledAs(String owner, String descriptor, TypeIndex types) {
        if (!isVirtual()) {
            if (!descriptor.startsWith(method.parameters())) {
                return false;
            }
            return isConstructor() ? owner.equals(declarer) : types.mayBeSubtype(owner, declarer);
        }
        return mayMeet(owner, descriptor, types)
                || (mayOverride(descriptor, types)
                        && (types.mayBeSubtype(owner, type) || types.mayBeSubtype(type, owner)));
    }

    /**
     * Tells whether a call may reach the member, going only by what is known of the hierarchy. Unlike
     * {@link #mayBeCalledAs}, it needs an owner that is known to be a subtype or a supertype of the mocked type.
     */
    public boolean isCalledAs(String owner, String descriptor, TypeIndex types) {
        if (!isVirtual()) {
            if (!descriptor.startsWith(method.parameters())) {
                return false;
            }
            return isConstructor() ? owner.equals(declarer) : types.isSubtype(owner, declarer);
        }
        return mayOverride(descriptor, types)
                && !owner.startsWith("[")
                && (types.isSubtype(owner, type) || types.isSubtype(type, owner));
    }

    public boolean isField() {
        return purpose == Purpose.FIELD_VALUE || purpose == Purpose.FRESH_FIELD;
    }

    /** Tells whether an instruction in a class may use this field, and is to be gated for it. */
    public boolean mayBeUsedBy(FieldInsnNode use, String user, boolean inProject, TypeIndex types) {
        boolean isWanted = purpose == Purpose.FRESH_FIELD
                ? !method.is(Opcodes.ACC_PRIVATE) || use.owner.equals(declarer)
                : purpose == Purpose.FIELD_VALUE
                        && use.getOpcode() == Opcodes.GETSTATIC
                        && (inProject || isFieldBeside(user));
        return isWanted && method.descriptor().equals("()" + use.desc) && types.mayBeSubtype(use.owner, declarer);
    }

    /** Tells whether this is a field in the class's package, which the class may read even if it is a library's. */
    public boolean isFieldBeside(String className) {
        return purpose == Purpose.FIELD_VALUE && ClassFiles.packageOf(className).equals(ClassFiles.packageOf(declarer));
    }

    /** Tells whether one class could be both this unrelated owner and the mocked type. */
    private boolean mayMeet(String owner, String descriptor, TypeIndex types) {
        TypeInfo other = types.get(owner);
        return descriptor.startsWith(method.parameters())
                && !owner.startsWith("[")
                && (onInterface || other.is(Opcodes.ACC_INTERFACE))
                && !other.is(Opcodes.ACC_FINAL)
                && !types.get(type).is(Opcodes.ACC_FINAL);
    }

    boolean isVirtual() {
        return !isConstructor() && !method.is(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE);
    }

    /**
     * Tells whether a method with this descriptor may be the member or override it. Generics let an override in another
     * class change a reference parameter's erasure.
     */
    private boolean mayOverride(String descriptor, TypeIndex types) {
        if (descriptor.startsWith(method.parameters())) {
            return true;
        }
        if (types.get(declarer).declaresInSource(method.name(), descriptor)) {
            return false;
        }
        Type[] own = Type.getArgumentTypes(method.descriptor());
        Type[] other = Type.getArgumentTypes(descriptor);
        if (own.length != other.length) {
            return false;
        }
        for (int i = 0; i < own.length; i++) {
            if (!own[i].equals(other[i]) && (own[i].getSort() < Type.ARRAY || other[i].getSort() < Type.ARRAY)) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether the gates of this member are all that the other needs. */
    boolean includes(PlannedMember other) {
        return purpose == other.purpose
                && declarer.equals(other.declarer)
                && method.descriptor().equals(other.method.descriptor())
                && (type.equals(other.type) || type.equals(declarer));
    }

    // equals and hashCode are written out, because linking a record's generated ones costs a cold JVM 30 ms.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlannedMember planned
                && purpose == planned.purpose
                && type.equals(planned.type)
                && declarer.equals(planned.declarer)
                && method.name().equals(planned.method.name())
                && method.descriptor().equals(planned.method.descriptor());
    }

    @Override
    public int hashCode() {
        return type.hashCode() * 31 + method.name().hashCode();
    }

    @Override
    public String toString() {
        String parameters = purpose == Purpose.MOCK ? method.parameters() : "";
        return type.replace('/', '.') + "." + method.name() + parameters;
    }
}
