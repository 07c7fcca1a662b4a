package org.drrim.report;

import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleHash;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.SimpleSequence;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shows records to templates as hashes. FreeMarker's own wrapper needs them public, and is slow to
 * start. A supplier is asked anew at each use.
 */
final class RecordWrapper implements ObjectWrapper {
  @Override
  public @Nullable TemplateModel wrap(@Nullable Object value) throws TemplateModelException {
    if (value == null || value instanceof TemplateModel) {
      return (TemplateModel) value;
    } else if (value instanceof String text) {
      return new SimpleScalar(text);
    } else if (value instanceof Number number) {
      return new SimpleNumber(number);
    } else if (value instanceof Boolean truth) {
      return truth ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
    } else if (value instanceof List<?> list) {
      return new SimpleSequence(list, this);
    } else if (value instanceof Map<?, ?> map) {
      return hash(new LinkedHashMap<>(map));
    } else if (value instanceof Optional<?> optional) {
      return wrap(optional.orElse(null));
    } else if (value instanceof Record record) {
      return hash(components(record));
    }
    throw new TemplateModelException("a template cannot show " + value.getClass());
  }

  private TemplateModel hash(Map<?, ?> entries) {
    return new SimpleHash(entries, this) {
      @Override
      public @Nullable TemplateModel get(String key) throws TemplateModelException {
        return entries.get(key) instanceof Supplier<?> lazy ? wrap(lazy.get()) : super.get(key);
      }
    };
  }

  private static Map<String, Object> components(Record record) throws TemplateModelException {
    Map<String, Object> components = new LinkedHashMap<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      try {
        components.put(component.getName(), component.getAccessor().invoke(record));
      } catch (ReflectiveOperationException e) {
        throw new TemplateModelException("cannot read " + component, e);
      }
    }
    return components;
  }
}
