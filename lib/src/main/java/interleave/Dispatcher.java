package interleave;

import interleave.history.Call;
import interleave.history.Op;
import interleave.history.Thrown;
import interleave.internal.Binding;
import interleave.internal.ByName;
import interleave.internal.Plain;
import interleave.internal.Plan;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.ThreadID;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Calls the methods of any object by name. */
record Dispatcher(Object instance, Binding.Binder binder) implements Plan.Subject {
  /** The method that has the call's own name, and takes its arguments. */
  static final Binding.Binder BY_NAME =
      (type, thread, op) -> {
        Method method = ByName.find(type, op.method(), ByName.classes(op.args()));
        if (method == null) {
          throw new MisuseException(
              "%s has no method that fits %s. Its methods are %s."
                  .formatted(type.getSimpleName(), op, ByName.methods(type).keySet()));
        }
        return new Binding.Invocation(method, op.args(), Plain::of);
      };

  /** A new object of the binding's class, or the class itself if only statics are called. */
  static Dispatcher of(Binding binding, Memory memory) {
    Constructor<?> constructor = binding.constructor();
    try {
      return new Dispatcher(
          constructor == null
              ? Objects.requireNonNull(binding.declared())
              : constructor.newInstance(binding.arguments().apply(memory).toArray()),
          binding.binder());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e.getCause());
    }
  }

  @Override
  public @Nullable Object perform(Op op) {
    Binding.Invocation call = binder.bind(instance.getClass(), ThreadID.get(), op);
    Object result;
    try {
      result = ByName.call(call.method(), instance, call.arguments().toArray());
    } catch (Exception e) {
      Object read = e instanceof MisuseException ? null : call.reading().of(Thrown.of(e));
      if (read == null || read.equals(Thrown.of(e))) {
        throw e;
      }
      return read;
    }
    return call.reading().of(call.method().getReturnType() == void.class ? Call.VOID : result);
  }
}
