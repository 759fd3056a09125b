package grade;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;

/** A method or constructor that is called by reflection, on a new instance if it needs one. */
final class Entry {
  final int id;

  private final Executable target;
  private final Entry maker;

  /** `member` is a `Member` of callables.ts. */
  Entry(Submission submission, Fields member) {
    id = member.count("id");
    target = submission.find(member);
    maker = member.has("maker") ? new Entry(submission, member.fields("maker")) : null;
  }

  /** They are converted first, since that is no part of the call's memory. */
  Object[][] arguments(List<?> sent, int constructorArity) {
    Object[] first = maker == null ? null : maker.arguments(sent.subList(0, constructorArity), 0)[1];
    Type[] types = target.getGenericParameterTypes();
    if (types.length != sent.size() - constructorArity) {
      throw new Arguments.Mismatch();
    }
    Object[] own = new Object[types.length];
    for (int i = 0; i < own.length; i++) {
      own[i] = Arguments.convert(sent.get(constructorArity + i), types[i]);
    }
    return new Object[][] {first, own};
  }

  /** The methods of `before` are called on the new instance first. */
  Object call(Object[][] arguments, Entry[] before, boolean givesInstance) throws Throwable {
    Object instance = maker == null ? null : maker.invoke(null, arguments[0]);
    for (int i = 0; instance != null && i < before.length; i++) {
      before[i].invoke(instance, new Object[0]);
    }
    Object result = invoke(instance, arguments[1]);
    return givesInstance && result == Encoder.NOTHING ? instance : result;
  }

  private Object invoke(Object instance, Object[] arguments) throws Throwable {
    Object[] own = Arguments.withBlanksMade(arguments);
    try {
      if (target instanceof Constructor) {
        return ((Constructor<?>) target).newInstance(own);
      }
      Object result = ((Method) target).invoke(instance, own);
      return ((Method) target).getReturnType() == void.class ? Encoder.NOTHING : result;
    } catch (InvocationTargetException error) {
      throw error.getCause();
    }
  }

  /** For `main`. */
  void run(String[] commandLine) throws Throwable {
    Object[] own = target.getParameterCount() == 0 ? new Object[0] : new Object[] {commandLine};
    call(new Object[][] {new Object[0], own}, new Entry[0], false);
  }
}
