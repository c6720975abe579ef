package gnmodel.web.dialect;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import gnmodel.api.input.Text;
import gnmodel.api.input.Warning;
import gnmodel.api.network.Equipment;
import gnmodel.api.network.Slot;
import gnmodel.api.network.TransceiverMode;
import gnmodel.api.network.TransceiverType;
import gnmodel.web.http.Call;
import java.util.List;
import java.util.Optional;

/** TransportPCE asks for a new path in a 50 GHz slot even at 300G and 400G, and finds the real slot afterwards. So such a request is judged at its mode's own width. */
final class SlotWidening {
    private static final int USUAL_M = 4;

    private SlotWidening() {}

    /** Changes the requests in a body, and tells whether it did. Whatever is misshapen is left for the reader to name. */
    static boolean apply(JsonElement body, Equipment equipment, Call call) {
        boolean changed = false;
        for (JsonElement request :
                items(Backend.part(body, "service").flatMap(service -> Backend.member(service, "path-request")))) {
            if (Backend.member(request, "path-constraints")
                            .flatMap(constraints -> Backend.member(constraints, "te-bandwidth"))
                            .orElse(null)
                    instanceof JsonObject wanted) {
                changed |= widen(wanted, equipment, call);
            }
        }
        return changed;
    }

    private static boolean widen(JsonObject wanted, Equipment equipment, Call call) {
        TransceiverType type = equipment.transceivers().get(text(wanted, "trx_type"));
        TransceiverMode mode = type == null
                ? null
                : type.modes().stream()
                        .filter(one -> one.name().equals(text(wanted, "trx_mode")))
                        .findFirst()
                        .orElse(null);
        List<JsonElement> slots = items(Backend.member(wanted, "effective-freq-slot"));
        if (type == null
                || mode == null
                || mode.leastSpacingHz() <= new Slot(0, USUAL_M).widthHz()
                || slots.size() != 1
                || !text(slots.get(0), "M").equals(Integer.toString(USUAL_M))) {
            return false;
        }
        int m = (int) Math.ceil(mode.leastSpacingHz() / new Slot(0, 1).widthHz() - 1e-9);
        JsonObject slot = slots.get(0).getAsJsonObject();
        slot.addProperty("M", m);
        wanted.addProperty("spacing", mode.leastSpacingHz());
        if (text(slot, "N").matches("-?\\d{1,4}")) {
            // It grows towards the middle of the band, since it may lie at either end.
            int n = Integer.parseInt(text(slot, "N"));
            boolean high = 2 * new Slot(n, m).centreHz()
                    > type.band().lowestHz() + type.band().highestHz();
            slot.addProperty("N", high ? n - (m - USUAL_M) : n + (m - USUAL_M));
        }
        call.warn(Warning.notice(
                call.body().name(),
                "M=4 is too narrow for mode " + Text.quote(mode.name()) + ", so it is judged at M=" + m));
        return true;
    }

    private static List<JsonElement> items(Optional<JsonElement> list) {
        return list.orElse(null) instanceof JsonArray array ? array.asList() : List.of();
    }

    private static String text(JsonElement parent, String name) {
        return Backend.member(parent, name)
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsString)
                .orElse("");
    }
}
