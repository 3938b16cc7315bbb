package curb.tools.cluster;

import curb.journal.JournalReader;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;

/** Compares the journals of a cluster's nodes. */
public final class Journals {
    private Journals() {}

    /** Whether they have the same units, byte for byte, and as many. */
    public static boolean areEqual(List<Path> journals) {
        return journals.stream().map(Journals::digest).distinct().count() == 1;
    }

    private static String digest(Path journal) {
        try (JournalReader reader = new JournalReader(journal)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            reader.forEach(unit -> {
                byte[] bytes = new byte[unit.end() - unit.offset()];
                unit.buffer().getBytes(unit.offset(), bytes);
                digest.update(bytes);
            });
            return HexFormat.of().formatHex(digest.digest());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
