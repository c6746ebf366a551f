package io.ulsync.reports.store;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.ExpectedShift;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.fdd.FddChanges;
import io.ulsync.oracle.fdd.FddPlan;
import io.ulsync.oracle.fdd.FddSweep;
import io.ulsync.oracle.ss.RecordedCall;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.Transmission;
import io.ulsync.oracle.usts.UstsPlan;
import io.ulsync.reports.disk.ReportException;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The JSON form of stored values: a record's components by name, after the format's version. */
public final class Json {
  static final int FORMAT = 3;

  /** Every type of plan that can be stored. A new procedure adds its line here. */
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "procedure")
  @JsonSubTypes({
    @JsonSubTypes.Type(name = "SS", value = SsPlan.class),
    @JsonSubTypes.Type(name = "USTS", value = UstsPlan.class),
    @JsonSubTypes.Type(name = "FDD", value = FddPlan.class),
    @JsonSubTypes.Type(name = "FDD sweep", value = FddSweep.class),
    @JsonSubTypes.Type(name = "FDD changes", value = FddChanges.class)
  })
  private interface PlanTypes {}

  private record Stored(int format, @JsonUnwrapped Object value) {}

  /**
   * An SS plan is stored with its source of commands in three parts, as formats 1 and 2 have it.
   */
  @JsonIgnoreProperties("commands")
  private abstract static class SsPlanParts {
    @JsonCreator
    @SuppressWarnings("unused") // Jackson reads only the annotations of a mix-in.
    SsPlanParts(
        @JsonProperty("start") int start,
        @JsonProperty("ticks") int ticks,
        @JsonProperty("configs") List<SsConfig> configs,
        @JsonProperty("transmissions") List<Transmission> transmissions,
        @JsonProperty("expected") List<ExpectedShift> expected,
        @JsonProperty("path") PathDelay path,
        @JsonProperty("previous") SsPlan previous,
        @JsonProperty("recorded") RecordedCall recorded) {}

    @JsonProperty
    abstract PathDelay path();

    @JsonProperty
    abstract SsPlan previous();

    @JsonProperty
    abstract RecordedCall recorded();
  }

  /** A stored component may be null only if its declaration says so. */
  private static final class NullableComponents extends NopAnnotationIntrospector {
    private static final long serialVersionUID = 1;

    @Override
    public JsonSetter.Value findSetterInfo(Annotated member) {
      return member instanceof AnnotatedParameter parameter
              && parameter.getMember() instanceof Executable constructor
              && constructor.getAnnotatedParameterTypes()[parameter.getIndex()].isAnnotationPresent(
                  Nullable.class)
          ? JsonSetter.Value.forValueNulls(Nulls.SET)
          : JsonSetter.Value.empty();
    }
  }

  private static final ObjectMapper MAPPER = mapper();
  private static final ObjectWriter WRITER =
      MAPPER.writer(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                      .withArrayEmptySeparator("")
                      .withObjectEmptySeparator(""))
              .withObjectIndenter(new DefaultIndenter("  ", "\n")));

  private Json() {}

  private static ObjectMapper mapper() {
    SimpleModule module =
        new SimpleModule()
            .setMixInAnnotation(Plan.class, PlanTypes.class)
            .setMixInAnnotation(SsPlan.class, SsPlanParts.class);
    asText(module, BitSet.class, Json::digits, Json::bits);
    asText(module, Chips.class, Chips::exact, Chips::parse);
    asText(module, Instant.class, Instant::toString, Instant::parse);
    ObjectMapper mapper =
        new ObjectMapper()
            .registerModule(module)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .setDefaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL));
    return mapper.setAnnotationIntrospector(
        AnnotationIntrospector.pair(new NullableComponents(), new JacksonAnnotationIntrospector()));
  }

  /** A set of ticks as "1" for each that is in it and "0" for each that is not, from tick 0 on. */
  private static String digits(BitSet ticks) {
    return IntStream.range(0, ticks.length())
        .mapToObj(tick -> ticks.get(tick) ? "1" : "0")
        .collect(Collectors.joining());
  }

  private static BitSet bits(String digits) {
    return IntStream.range(0, digits.length())
        .filter(tick -> digits.charAt(tick) == '1')
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  private static <T> void asText(
      SimpleModule module, Class<T> type, Function<T, String> format, Function<String, T> parse) {
    module.addSerializer(
        type,
        new JsonSerializer<T>() {
          @Override
          public void serialize(T value, JsonGenerator out, SerializerProvider provider)
              throws IOException {
            out.writeString(format.apply(value));
          }
        });
    module.addDeserializer(
        type,
        new JsonDeserializer<T>() {
          @Override
          public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
            return parse.apply(in.getText());
          }
        });
  }

  /** Works out how to write and read these types, and every plan, ahead of their use. */
  public static void preload(Class<?>... types) {
    List<Class<?>> all = new ArrayList<>(List.of(types));
    for (JsonSubTypes.Type plan : PlanTypes.class.getAnnotation(JsonSubTypes.class).value()) {
      all.add(plan.value());
    }
    all.forEach(MAPPER::writerFor);
    all.forEach(MAPPER::readerFor);
  }

  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  public static JsonNode tree(@Nullable Object value) {
    return MAPPER.valueToTree(value);
  }

  public static byte[] bytes(Object value) {
    try {
      return WRITER.writeValueAsBytes(value);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(value.getClass() + " has no JSON form", e);
    }
  }

  /** A record as the content of a stored file. */
  static byte[] stored(Record value) {
    return bytes(new Stored(FORMAT, value));
  }

  /** The inverse of {@link #stored}; {@code file} is for messages. */
  static <T> T parse(Path file, byte[] bytes, Class<T> type) {
    try {
      JsonNode root = MAPPER.readTree(bytes);
      JsonNode format = root.path("format");
      if (!format.isInt() || format.asInt() < 1) {
        throw ReportException.damaged(file, "it has no format number");
      }
      if (format.asInt() > FORMAT) {
        throw new ReportException(
            file,
            "has format " + format + ", and this release reads up to format " + FORMAT,
            "Open it with a newer ulsync.");
      }
      Migration.upgrade(root, type, format.asInt());
      return MAPPER.treeToValue(root, type);
    } catch (JsonMappingException e) {
      throw ReportException.damaged(file, fault(e));
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw ReportException.damaged(
          file, "not JSON" + (at == null ? "" : " at line " + at.getLineNr()));
    } catch (IOException e) {
      throw ReportException.unreadable(file, e);
    }
  }

  private static String fault(JsonMappingException e) {
    String field =
        e.getPath().stream()
            .map(
                step ->
                    Objects.requireNonNullElse(
                        step.getFieldName(), Integer.toString(step.getIndex())))
            .collect(Collectors.joining("."));
    if (e instanceof ValueInstantiationException
        && e.getCause() instanceof IllegalArgumentException cause) {
      return field + ": " + cause.getMessage();
    }
    return (field.isEmpty() ? "a field" : field) + " is missing or has a wrong value";
  }
}
