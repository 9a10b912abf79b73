package interleave.internal.java.classes;

import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes a record's {@code equals}, {@code hashCode} and {@code toString}, as the JVM would. */
public final class RecordMethods {
  private final Klass record;
  private final MethodNode method;
  private final GeneratorAdapter code;
  private final List<Field> components;

  private RecordMethods(Klass record, String name, String descriptor) {
    this.record = record;
    method = new MethodNode(Opcodes.ACC_STATIC, name, descriptor, null, null);
    code = new GeneratorAdapter(method, method.access, name, descriptor);
    components = Arrays.asList(record.fields).subList(Klass.FIRST, record.fields.length);
  }

  /** The static method for a call site of {@code ObjectMethods}. */
  public static Routine at(Klass record, InvokeDynamicInsnNode site) {
    return new Routine(
        record,
        site.name,
        site.desc,
        Opcodes.ACC_STATIC,
        () -> new RecordMethods(record, site.name, site.desc).write());
  }

  /** Whether the class is a record that leaves {@code equals} to the compiler. */
  public static boolean comparesComponents(Klass type) {
    Routine equals = type.declared("equals(Ljava/lang/Object;)Z");
    return equals != null
        && type.isA(Record.class)
        && Arrays.stream(equals.code().instructions)
            .anyMatch(
                each ->
                    each.operand instanceof InvokeDynamicInsnNode site
                        && site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods"));
  }

  private MethodNode write() {
    switch (method.name) {
      case "equals" -> writeEquals();
      case "hashCode" -> writeHashCode();
      default -> writeToString();
    }
    code.returnValue();
    method.maxLocals = 2;
    method.maxStack = 4;
    return method;
  }

  private void writeEquals() {
    Label different = new Label();
    code.loadArg(1);
    code.instanceOf(Type.getObjectType(record.name));
    code.visitJumpInsn(Opcodes.IFEQ, different);
    for (Field field : components) {
      load(0, field);
      load(1, field);
      Type type = Type.getType(field.descriptor);
      if (type.getSort() >= Type.ARRAY) {
        call("java/util/Objects", "equals", "(Ljava/lang/Object;Ljava/lang/Object;)Z");
        code.visitJumpInsn(Opcodes.IFEQ, different);
      } else if (type.getSort() == Type.FLOAT || type.getSort() == Type.DOUBLE) {
        String box = type.getSort() == Type.FLOAT ? "java/lang/Float" : "java/lang/Double";
        call(box, "compare", "(" + type + type + ")I");
        code.visitJumpInsn(Opcodes.IFNE, different);
      } else {
        code.ifCmp(type, GeneratorAdapter.NE, different);
      }
    }
    code.push(true);
    code.returnValue();
    code.mark(different);
    code.push(false);
  }

  private void writeHashCode() {
    code.push(0);
    for (Field field : components) {
      code.push(31);
      code.visitInsn(Opcodes.IMUL);
      boxed(field);
      call("java/util/Objects", "hashCode", "(Ljava/lang/Object;)I");
      code.visitInsn(Opcodes.IADD);
    }
  }

  private void writeToString() {
    code.push(record.label() + "[");
    String separator = "";
    for (Field field : components) {
      code.push(separator + field.name + "=");
      concat();
      boxed(field);
      call("java/lang/String", "valueOf", "(Ljava/lang/Object;)Ljava/lang/String;");
      concat();
      separator = ", ";
    }
    code.push("]");
    concat();
  }

  private void load(int argument, Field field) {
    code.loadArg(argument);
    code.visitFieldInsn(Opcodes.GETFIELD, record.name, field.name, field.descriptor);
  }

  private void boxed(Field field) {
    load(0, field);
    code.valueOf(Type.getType(field.descriptor));
  }

  private void call(String owner, String name, String descriptor) {
    code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, descriptor, false);
  }

  private void concat() {
    code.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL,
        "java/lang/String",
        "concat",
        "(Ljava/lang/String;)Ljava/lang/String;",
        false);
  }
}
