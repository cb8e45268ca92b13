package dev.psokit.experiments.study.internal.code;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A compiled class as its methods, without line numbers or whatever else only a debugger reads. */
final class ClassFile extends ClassVisitor {
  /** The place of the major version's two bytes. */
  private static final int VERSION_OFFSET = 6;

  private final SortedMap<String, Method> methods = new TreeMap<>();
  private final List<Lambda> lambdas = new ArrayList<>();
  private final ClassReader reader;

  /** A method by its name and descriptor, or a field, of the class with this internal name. */
  record Member(String owner, String signature) {}

  /**
   * @param ofInstances whether code outside the class may call it on an instance
   * @param texts its string constants
   */
  record Method(String digest, boolean ofInstances, List<Member> uses, List<String> texts) {}

  /** A lambda or a method reference that the class makes, with its interface's internal name. */
  record Lambda(String type, Member body) {}

  ClassFile(byte[] bytes) {
    super(Opcodes.ASM9);
    // ASM refuses the number of a Java that is newer than itself, whatever the class holds.
    ByteBuffer.wrap(bytes).putShort(VERSION_OFFSET, (short) Opcodes.V17);
    reader = new ClassReader(bytes);
    reader.accept(this, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
  }

  /** By name and descriptor. */
  SortedMap<String, Method> methods() {
    return methods;
  }

  List<Lambda> lambdas() {
    return lambdas;
  }

  String superclass() {
    return reader.getSuperName();
  }

  List<String> interfaces() {
    return List.of(reader.getInterfaces());
  }

  /** Writes each method as a class of its own, so that no other method affects its bytes. */
  @Override
  public MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    ClassWriter alone = new ClassWriter(0);
    alone.visit(Opcodes.V17, 0, reader.getClassName(), null, superclass(), null);
    boolean ofInstances = (access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) == 0;
    return new Notes(alone.visitMethod(0, name, descriptor, null, null)) {
      @Override
      public void visitEnd() {
        String digest = CodeDigest.of(alone.toByteArray());
        methods.put(name + descriptor, new Method(digest, ofInstances, uses, texts));
      }
    };
  }

  /** Notes what a method uses as it is written. */
  private class Notes extends MethodVisitor {
    final List<Member> uses = new ArrayList<>();
    final List<String> texts = new ArrayList<>();

    Notes(MethodVisitor writer) {
      super(Opcodes.ASM9, writer);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      uses.add(new Member(owner, name + descriptor));
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      uses.add(new Member(owner, name));
      super.visitFieldInsn(opcode, owner, name, descriptor);
    }

    @Override
    public void visitLdcInsn(Object value) {
      if (value instanceof String text) {
        texts.add(text);
      }
      super.visitLdcInsn(value);
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      for (Object argument : arguments) {
        if (argument instanceof Handle handle) {
          Member body = new Member(handle.getOwner(), handle.getName() + handle.getDesc());
          uses.add(body);
          lambdas.add(new Lambda(Type.getReturnType(descriptor).getInternalName(), body));
        } else if (argument instanceof String text) {
          texts.add(text);
        }
      }
      super.visitInvokeDynamicInsn(name, descriptor, bootstrap, arguments);
    }

    /** A compiler that writes for a debugger keeps places for unused variables. */
    @Override
    public void visitMaxs(int stack, int locals) {
      super.visitMaxs(0, 0);
    }
  }
}
