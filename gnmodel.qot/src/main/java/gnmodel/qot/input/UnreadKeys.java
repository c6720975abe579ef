package gnmodel.qot.input;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import gnmodel.api.input.Names;
import gnmodel.api.input.Warning;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Warns of each key of a document that nothing has read, with the likely spelling. */
public final class UnreadKeys {
    private final boolean complete;

    private UnreadKeys(boolean complete) {
        this.complete = complete;
    }

    /** Runs a reader, and then checks the parts of documents that it was given; it may add to them. If it fails, the keys that look like slips are still named, since one may be the cause. */
    public static <T> T after(List<Field> parts, Supplier<T> reader) {
        boolean complete = false;
        try {
            T value = reader.get();
            complete = true;
            return value;
        } finally {
            parts.forEach(new UnreadKeys(complete)::check);
            parts.forEach(part -> part.reading.close());
        }
    }

    private void check(Field field) {
        if (field.reading.isWhole(field.value)) {
            return;
        }
        if (field.isList()) {
            field.items()
                    .forEach(item -> check(
                            item.isObject() && item.value.getAsJsonObject().get("uid") instanceof JsonPrimitive uid
                                    ? item.named(uid.getAsString())
                                    : item));
        } else if (field.value instanceof JsonObject object) {
            object.asMap().forEach((key, value) -> {
                if (!field.reading.isRead(value)) {
                    report(field, key);
                } else if (!value.isJsonPrimitive()) {
                    check(field.peek(key));
                }
            });
        }
    }

    private void report(Field object, String key) {
        Field member = object.peek(key);
        if (!member.isPresent()) {
            return;
        }
        Set<String> asked = object.reading.askedIn(object.owner());
        boolean known = asked.contains(key);
        asked.removeAll(object.keys());
        if (complete || (!known && !Names.nearest(key, asked).isEmpty())) {
            object.reading.warnOfKey(
                    key,
                    Warning.of(
                            member.toString(),
                            known || asked.isEmpty()
                                    ? "has no effect here"
                                    : "is ignored, as it is not a known key" + Names.suggest(key, asked)));
        }
    }
}
