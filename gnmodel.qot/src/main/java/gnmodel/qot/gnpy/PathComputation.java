package gnmodel.qot.gnpy;

import java.util.function.Consumer;
import gnmodel.qot.network.Designer;
import gnmodel.qot.network.Equipment;
import gnmodel.qot.input.Field;
import com.google.gson.JsonObject;
import java.util.List;
import gnmodel.qot.network.Network;
import java.util.Optional;
import gnmodel.qot.request.PathResponse;
import gnmodel.qot.request.Planner;
import gnmodel.api.qot.QotEstimator;

/** The exchange that OpenDaylight TransportPCE has with a GNPy server. Nothing in it can name a file. */
public final class PathComputation {
    private final Library library;
    private final boolean raman;
    private final Optional<SegmentTable> segments;

    public PathComputation(Library library, boolean raman, Optional<SegmentTable> segments) {
        this.library = library;
        this.raman = raman;
        this.segments = segments;
    }

    /** Designs the topology in the body, and answers the requests in it. */
    public JsonObject answer(QotEstimator estimator, Field body, Consumer<String> warnings) {
        Field request = Documents.member(body, "request").required();
        Topology topology = new Topology(Documents.member(request, "topology").required(), library, raman, segments);
        Equipment equipment = library.equipment();
        Network network = topology.located(() -> Designer.design(topology.network(), equipment, true));
        Planner.Batch batch = Requests.read(Documents.member(request, "service").required(), network, equipment);
        List<PathResponse> responses = topology.located(() -> Planner.plan(estimator, network, equipment, batch));
        responses.stream().flatMap(PathResponse::warnings).distinct().forEach(warnings);
        JsonObject answer = new JsonObject();
        answer.add("result", Responses.write(responses, Responses.Dialect.TRANSPORT_PCE));
        return answer;
    }
}
