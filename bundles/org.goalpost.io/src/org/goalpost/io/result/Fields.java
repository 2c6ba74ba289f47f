package org.goalpost.io.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.Reader;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;

/**
 * The fields of a JSON object. A list or map that is missing is empty, and a field that nobody asks
 * for is ignored. Anything else that is amiss throws a {@link JsonParseException} that names it.
 */
public final class Fields {
  private final JsonObject object;

  private Fields(JsonObject object) {
    this.object = object;
  }

  /** Reads one object. */
  public static Fields parse(Reader in) {
    return object(JsonParser.parseReader(in), "the file");
  }

  /** Whether a field is there. */
  public boolean has(String name) {
    return object.has(name) && !object.get(name).isJsonNull();
  }

  /** A string. */
  public String text(String name) {
    return text(get(name), name);
  }

  /** A string that may be missing. */
  public String text(String name, String fallback) {
    return has(name) ? text(name) : fallback;
  }

  /** A number. One that JSON cannot hold is a string, such as {@code "-Infinity"}. */
  public double number(String name) {
    return number(get(name), name);
  }

  /** A number that may be missing. */
  public OptionalDouble optionalNumber(String name) {
    return has(name) ? OptionalDouble.of(number(name)) : OptionalDouble.empty();
  }

  /** True or false, if it is there. */
  public Optional<Boolean> flag(String name) {
    if (!has(name)) {
      return Optional.empty();
    }
    if (get(name) instanceof JsonPrimitive value && value.isBoolean()) {
      return Optional.of(value.getAsBoolean());
    }
    throw wrong(name, "true or false");
  }

  /** A constant of an enum, in any case. */
  public <E extends Enum<E>> E constant(String name, Class<E> type) {
    String text = text(name);
    return Arrays.stream(type.getEnumConstants())
        .filter(constant -> constant.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(() -> new JsonParseException("'" + name + "' cannot be '" + text + "'"));
  }

  /** An object, which is empty if it is missing. */
  public Fields object(String name) {
    return has(name) ? object(get(name), name) : new Fields(new JsonObject());
  }

  /** An object's values by name, in their order, each read by a method such as {@link #number}. */
  public <T> Map<String, T> map(String name, BiFunction<Fields, String, T> reader) {
    Fields inner = object(name);
    Map<String, T> values = new LinkedHashMap<>();
    inner.object.keySet().forEach(key -> values.put(key, reader.apply(inner, key)));
    return Collections.unmodifiableMap(values);
  }

  /** An array of strings. */
  public List<String> texts(String name) {
    return array(name).stream().map(element -> text(element, name)).toList();
  }

  /** An array of numbers. */
  public List<Double> numbers(String name) {
    return array(name).stream().map(element -> number(element, name)).toList();
  }

  /** An array of objects. */
  public List<Fields> objects(String name) {
    return array(name).stream().map(element -> object(element, name)).toList();
  }

  /** An array of arrays of strings and numbers. */
  List<List<Object>> rows(String name) {
    return array(name).stream()
        .map(row -> array(row, name).stream().map(cell -> cell(cell, name)).toList())
        .toList();
  }

  private JsonElement get(String name) {
    if (!has(name)) {
      throw new JsonParseException("'" + name + "' is missing");
    }
    return object.get(name);
  }

  private List<JsonElement> array(String name) {
    return has(name) ? array(get(name), name) : List.of();
  }

  private static List<JsonElement> array(JsonElement element, String name) {
    if (element instanceof JsonArray array) {
      return array.asList();
    }
    throw wrong(name, "a list");
  }

  private static Fields object(JsonElement element, String name) {
    if (element instanceof JsonObject inner) {
      return new Fields(inner);
    }
    throw wrong(name, "an object");
  }

  private static String text(JsonElement element, String name) {
    if (element instanceof JsonPrimitive value && value.isString()) {
      return value.getAsString();
    }
    throw wrong(name, "text");
  }

  private static double number(JsonElement element, String name) {
    if (element instanceof JsonPrimitive value
        && (value.isNumber() || value.getAsString().matches("-?Infinity|NaN"))) {
      return value.getAsDouble();
    }
    throw wrong(name, "a number");
  }

  private static Object cell(JsonElement element, String name) {
    return element instanceof JsonPrimitive value && value.isNumber()
        ? (Object) value.getAsDouble()
        : text(element, name);
  }

  private static JsonParseException wrong(String name, String wanted) {
    return new JsonParseException("'" + name + "' should hold " + wanted);
  }
}
