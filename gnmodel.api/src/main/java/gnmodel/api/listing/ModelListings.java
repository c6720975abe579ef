package gnmodel.api.listing;

import gnmodel.api.qot.ModelInfo;
import gnmodel.api.qot.QotEstimator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What is listed of the noise models. */
public final class ModelListings {
    private ModelListings() {}

    /** Takes what {@link QotEstimator#models} gives. A table for a person marks the default beside its name. */
    public static Table<ModelInfo> installed(List<ModelInfo> models) {
        Optional<ModelInfo> standard =
                models.stream().filter(ModelInfo::automatic).findFirst();
        Predicate<ModelInfo> isDefault = model -> standard.equals(Optional.of(model));
        return Table.of(
                List.of(
                        Column.data("name", ModelInfo::name),
                        Column.text("", "model", model -> model.name() + (isDefault.test(model) ? " (default)" : "")),
                        Column.text("version", "version", ModelInfo::version),
                        Column.number("ranking", "ranking", "", 0, ModelInfo::ranking),
                        Column.data("default", isDefault::test),
                        Column.text("description", "description", ModelInfo::description),
                        Column.text(
                                "capabilities",
                                "understands",
                                model -> model.capabilities().stream()
                                        .sorted()
                                        .map(capability -> capability
                                                .name()
                                                .toLowerCase(Locale.ROOT)
                                                .replace('_', '-'))
                                        .collect(Collectors.joining(" ")))),
                models);
    }
}
