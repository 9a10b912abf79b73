package interleave.internal.java.heap;

import interleave.internal.java.classes.Field;
import interleave.internal.java.classes.Klass;
import org.jspecify.annotations.Nullable;

/** An object or array of the explored program. A slot holds a boxed number, an Obj or null. */
public final class Obj {
  /** Who can see an object, which decides how a state holds it. */
  public enum Kind {
    /** One thread alone. It is frozen with that thread, and using it is never a step. */
    PRIVATE,
    /** Stored into a shared object during this step, and yet to become one of the next two. */
    PUBLISHED,
    /** Shared, and held in the state's table of objects under a number. */
    NUMBERED,
    /** Shared, never changed and never compared by identity, so one copy stands for all alike. */
    VALUE,
    /** There from the start and reachable for ever. Its variables have places in every state. */
    PERMANENT
  }

  public final Klass klass;

  /** Rises with each new object. */
  public final long serial;

  /** A string's text, a class's {@link Klass}, or what else a model keeps. Never changes. */
  public @Nullable Object payload;

  /** The object of the running JVM that this was copied from. */
  public @Nullable Object host;

  Kind kind = Kind.PRIVATE;

  /** Empty until a numbered object is first used. */
  Object[] slots;

  /** By slot, whether threads change it; an array's elements count as one. Empty if none do. */
  boolean[] variables = World.CONSTANT;

  /** For a permanent object: by slot, an index into {@link World#places}. */
  int @Nullable [] places;

  /** For a permanent object: how it is reached. */
  @Nullable Route path;

  /** For a permanent object that confined code made: by slot, who has used it. */
  Ownership.Use @Nullable [] uses;

  int number = -1;

  /** For a published object, what it has become. */
  @Nullable Obj settled;

  /** For a value: whether it certainly equals its copies. */
  boolean equalsItsCopies;

  /** A freezer's notes. */
  long mark;

  int index;

  Obj(Klass klass, Object[] slots, long serial) {
    this.klass = klass;
    this.slots = slots;
    this.serial = serial;
  }

  public Kind kind() {
    return kind;
  }

  /** Its number in the state, or -1. */
  public int number() {
    return number;
  }

  /** The value that a published object has become, or else this. */
  public Obj settled() {
    return settled == null ? this : settled;
  }

  public @Nullable Route path() {
    return path;
  }

  public boolean isArray() {
    return klass.component != null;
  }

  /** Whether this holds a class's static fields. */
  public boolean isStatics() {
    return payload instanceof Field[];
  }

  /** The field in a slot; null for an element, the monitor and the hash. */
  public @Nullable Field field(int slot) {
    return isArray() ? null : (payload instanceof Field[] statics ? statics : klass.fields)[slot];
  }

  /** Whether threads change this slot, so that to use it is a step. */
  public boolean isVariable(int slot) {
    int count = variables.length;
    return count != 0 && variables[Math.min(slot, count - 1)];
  }

  public boolean hasVariables() {
    return variables.length != 0;
  }

  public boolean equalsItsCopies() {
    return equalsItsCopies;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return (int) serial * 0x9E3779B1;
  }
}
