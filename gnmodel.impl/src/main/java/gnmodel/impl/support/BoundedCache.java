package gnmodel.impl.support;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * A thread-safe cache of pure functions that drops the least recently used values beyond a size in bytes. It has no
 * thread or timer of its own, so it goes when its bundle does.
 */
public final class BoundedCache<K, V> {
    private static final int ENTRY_OVERHEAD_BYTES = 200;

    private final long limitBytes;
    private final ToLongFunction<V> bytes;
    private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
    private long usedBytes;

    public BoundedCache(long limitBytes, ToLongFunction<V> bytes) {
        this.limitBytes = limitBytes;
        this.bytes = bytes;
    }

    /** The function runs outside the lock, so two threads may both run it for one key. */
    public V get(K key, Function<K, V> function) {
        synchronized (this) {
            V known = entries.get(key);
            if (known != null) {
                return known;
            }
        }
        V value = function.apply(key);
        store(key, value);
        return value;
    }

    private synchronized void store(K key, V value) {
        if (size(value) <= limitBytes && entries.putIfAbsent(key, value) == null) {
            usedBytes += size(value);
            for (Iterator<V> oldest = entries.values().iterator(); usedBytes > limitBytes; oldest.remove()) {
                usedBytes -= size(oldest.next());
            }
        }
    }

    private long size(V value) {
        return bytes.applyAsLong(value) + ENTRY_OVERHEAD_BYTES;
    }
}
