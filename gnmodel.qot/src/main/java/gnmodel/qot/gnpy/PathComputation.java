package gnmodel.qot.gnpy;

import com.google.gson.JsonObject;
import gnmodel.api.qot.QotEstimator;
import gnmodel.qot.input.Field;
import gnmodel.qot.network.Equipment;
import gnmodel.qot.network.Network;
import gnmodel.qot.request.PathResponse;
import gnmodel.qot.request.Planner;
import java.util.List;
import java.util.function.Consumer;

/** The exchange that OpenDaylight TransportPCE has with a GNPy server. Nothing in it can name a file. */
public final class PathComputation {
    private final Catalogue catalogue;

    public PathComputation(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** Designs the topology in the body, and answers the requests in it. */
    public JsonObject answer(QotEstimator estimator, Field body, Consumer<String> warnings) {
        Field request = Documents.member(body, "request").required();
        Network network = new Topology(Documents.member(request, "topology").required(), catalogue).designed(true);
        Equipment equipment = catalogue.library().equipment();
        Planner.Batch batch = Requests.read(Documents.member(request, "service").required(), network, equipment);
        List<PathResponse> responses = request.build(() -> Planner.plan(estimator, network, equipment, batch));
        responses.stream().flatMap(PathResponse::warnings).distinct().forEach(warnings);
        JsonObject answer = new JsonObject();
        answer.add("result", Responses.write(responses, Responses.Dialect.TRANSPORT_PCE));
        return answer;
    }
}
