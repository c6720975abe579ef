package gnmodel.api.network;

import java.util.List;

/** Requests whose paths must share no link between ROADMs. The last one has first choice. */
public final class DisjointGroup {
    private final List<String> requestIds;

    private DisjointGroup(Builder builder) {
        requestIds = builder.requestIds;
    }

    public static Builder builder(List<String> requestIds) {
        return new Builder(requestIds);
    }

    /** Starts one that is like this. */
    public Builder toBuilder() {
        Builder builder = new Builder(requestIds);
        return builder;
    }

    public List<String> requestIds() {
        return requestIds;
    }

    /** Each method sets what the {@link DisjointGroup} method of its name gives. Not thread-safe. */
    public static final class Builder {
        private List<String> requestIds;

        private Builder(List<String> requestIds) {
            requestIds(requestIds);
        }

        public Builder requestIds(List<String> value) {
            requestIds = List.copyOf(value);
            return this;
        }

        public DisjointGroup build() {
            return new DisjointGroup(this);
        }
    }
}
