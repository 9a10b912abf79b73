package interleave.internal.grading.rules;

import interleave.internal.Confined;
import interleave.internal.Listing;
import interleave.internal.grading.exercise.ByteLoader;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Defines an answer's classes without their code, so that nothing can make the JVM run it. The
 * interpreter reads the whole class files, and the source, as resources.
 */
final class HollowLoader extends ByteLoader implements Confined {
  private final String source;

  HollowLoader(Map<String, byte[]> files, String source) {
    super(files);
    this.source = source;
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String path) {
    return path.startsWith(Listing.FOLDER)
        ? new ByteArrayInputStream(source.getBytes(StandardCharsets.UTF_8))
        : super.getResourceAsStream(path);
  }

  @Override
  protected byte[] toDefine(byte[] file) {
    ClassWriter hollow = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    ClassVisitor emptier =
        new ClassVisitor(Opcodes.ASM9, hollow) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            MethodVisitor method =
                super.visitMethod(
                    access & ~Opcodes.ACC_NATIVE, name, descriptor, signature, thrown);
            if ((access & Opcodes.ACC_ABSTRACT) == 0) {
              method.visitCode();
              method.visitInsn(Opcodes.ACONST_NULL);
              method.visitInsn(Opcodes.ATHROW);
              method.visitMaxs(0, 0);
            }
            method.visitEnd();
            return null;
          }
        };
    new ClassReader(file).accept(emptier, ClassReader.SKIP_CODE);
    return hollow.toByteArray();
  }
}
