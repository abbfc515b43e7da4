package org.freshet.messages;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedConstructor;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.RecordComponent;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes JSON keep a record's nullness: only what is {@code @Nullable} may be absent or null. */
final class NullnessIntrospector extends JacksonAnnotationIntrospector {
  private static final long serialVersionUID = 1;

  @Override
  public @Nullable Boolean hasRequiredMarker(AnnotatedMember member) {
    Optional<AnnotatedType> type = componentType(member);
    if (type.isEmpty()) {
      return super.hasRequiredMarker(member);
    }
    return !nullable(type.get());
  }

  @Override
  public JsonSetter.Value findSetterInfo(Annotated member) {
    return componentType(member)
        .map(type -> JsonSetter.Value.forValueNulls(nulls(type), contentNulls(type)))
        .orElseGet(() -> super.findSetterInfo(member));
  }

  private static Optional<AnnotatedType> componentType(Annotated member) {
    if (member instanceof AnnotatedParameter parameter
        && parameter.getOwner() instanceof AnnotatedConstructor constructor
        && constructor.getDeclaringClass().isRecord()) {
      RecordComponent[] components = constructor.getDeclaringClass().getRecordComponents();
      if (components.length == constructor.getParameterCount()) {
        return Optional.of(components[parameter.getIndex()].getAnnotatedType());
      }
    }
    return Optional.empty();
  }

  private static Nulls contentNulls(AnnotatedType type) {
    if (type instanceof AnnotatedParameterizedType container) {
      AnnotatedType[] arguments = container.getAnnotatedActualTypeArguments();
      AnnotatedType element = arguments[arguments.length - 1];
      // Jackson hands this rule down to nested containers, so the innermost type decides.
      return element instanceof AnnotatedParameterizedType && !nullable(element)
          ? contentNulls(element)
          : nulls(element);
    }
    return Nulls.DEFAULT;
  }

  private static Nulls nulls(AnnotatedType type) {
    return nullable(type) ? Nulls.DEFAULT : Nulls.FAIL;
  }

  private static boolean nullable(AnnotatedType type) {
    return type.isAnnotationPresent(Nullable.class);
  }
}
