package dev.coppice.fixed;

import dev.coppice.fixed.layout.Engine;
import dev.coppice.values.words.Handles;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** Calls a layer or batch by method name, so that one contract serves all types of value. */
record Untyped(Object target) {
  /** Returns the answer, with an array as a list. */
  Object call(String name, Object... arguments) {
    Method method = method(name);
    method.setAccessible(true);
    try {
      Object answer = method.invoke(target, arguments);
      return answer != null && answer.getClass().isArray()
          ? IntStream.range(0, Array.getLength(answer)).mapToObj(i -> Array.get(answer, i)).toList()
          : answer;
    } catch (InvocationTargetException e) {
      throw (RuntimeException) e.getCause();
    } catch (IllegalAccessException e) {
      throw new LinkageError(name, e);
    }
  }

  Object search(int u, int v, Predicate<Object> test) {
    Class<?> type = method("searchPath").getParameterTypes()[2];
    LongPredicate longs = test::test;
    DoublePredicate doubles = test::test;
    return call(
        "searchPath",
        u,
        v,
        type.isInstance(longs) ? longs : type.isInstance(doubles) ? doubles : test);
  }

  List<?> values() {
    return (List<?>) call(has("toList") ? "toList" : "toArray");
  }

  boolean has(String name) {
    return Arrays.stream(target.getClass().getMethods()).anyMatch(m -> m.getName().equals(name));
  }

  boolean isConsistent() {
    Engine engine = (Engine) field(field(target, "layer"), "engine");
    return Handles.within(handles -> engine.isConsistent());
  }

  private Method method(String name) {
    return Arrays.stream(target.getClass().getMethods())
        .filter(m -> m.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static Object field(Object owner, String name) {
    Field field =
        ReflectionSupport.findFields(
                owner.getClass(), f -> f.getName().equals(name), HierarchyTraversalMode.TOP_DOWN)
            .get(0);
    return ReflectionSupport.tryToReadFieldValue(field, owner).toOptional().orElseThrow();
  }
}
