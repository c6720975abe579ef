package gnmodel.qot.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Matches what a user typed against known names. */
public final class Names {
    private static final int LONGEST_COMPARED = 64;

    private Names() {}

    /** A name without case, accents, spaces or punctuation. */
    public static String loose(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** The end of a message about an unknown name: the nearest known ones, or else a few of them. */
    public static String suggest(String typed, Collection<String> known) {
        String wanted = loose(typed);
        Map<String, Integer> distances = new LinkedHashMap<>();
        for (String name : known) {
            String candidate = loose(name);
            int distance = distance(wanted, candidate);
            if (distance <= Math.max(2, wanted.length() / 3) || (wanted.length() > 2 && candidate.contains(wanted))) {
                distances.put(name, distance);
            }
        }
        if (!distances.isEmpty()) {
            int least = Collections.min(distances.values());
            return distances.keySet().stream()
                    .filter(name -> distances.getOrDefault(name, 0) == least)
                    .limit(3)
                    .map(Text::quote)
                    .collect(Collectors.joining(" or ", "; did you mean ", "?"));
        }
        return known.isEmpty()
                ? "; there is none to choose from"
                : known.stream()
                        .limit(12)
                        .map(Text::quote)
                        .collect(Collectors.joining(", ", "; known are ", known.size() > 12 ? ", ..." : ""));
    }

    /** Levenshtein's edit distance. */
    private static int distance(String a, String b) {
        int columns = Math.min(b.length(), LONGEST_COMPARED);
        int[] row = IntStream.rangeClosed(0, columns).toArray();
        for (int i = 1; i <= Math.min(a.length(), LONGEST_COMPARED); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= columns; j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[columns];
    }
}
