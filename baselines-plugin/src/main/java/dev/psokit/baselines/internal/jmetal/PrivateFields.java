package dev.psokit.baselines.internal.jmetal;

import java.lang.reflect.Field;

/** Puts a seeded source of chance where a jMetal class offers no way to pass one. */
final class PrivateFields {
  private PrivateFields() {}

  static void set(Object owner, String name, Object value) {
    try {
      Field field = owner.getClass().getDeclaredField(name);
      field.setAccessible(true);
      field.set(owner, value);
    } catch (ReflectiveOperationException e) {
      throw unseedable(owner.getClass().getName(), e);
    }
  }

  static IllegalStateException unseedable(String className, ReflectiveOperationException cause) {
    return new IllegalStateException(
        "this jMetal's " + className + " cannot be seeded; use jMetal 6.6", cause);
  }
}
