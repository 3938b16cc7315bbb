package curb.venue;

import curb.protocol.Ascii;
import curb.protocol.CurbException;
import curb.protocol.Roles;
import curb.sbe.Role;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The {@code secrets} folder: one line of text for each account, readable by its owner alone. */
public final class Secrets {
    /** The roles that the venue keeps an account for. */
    public static final List<Role> STAFF =
            List.of(Role.OPERATOR, Role.MARKET_FEED, Role.ROUTER, Role.BROKER, Role.FEED_READER);

    private static final int SECRET_BYTES = 32;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Path folder;

    Secrets(Path folder) {
        this.folder = folder;
    }

    public static String read(Path file) {
        try (TextFile text = new TextFile(file)) {
            String secret = Objects.requireNonNullElse(text.nextLine(), "").strip();
            if (secret.isEmpty()) {
                throw text.errorAt(1, "there is no secret on this line");
            }
            return secret;
        }
    }

    public String ofMember(String name) {
        Path file = folder.resolve(Ascii.MEMBER.require(name));
        if (!Files.exists(file) && Files.isReadable(folder)) {
            throw new CurbException("there is no member " + file.getFileName() + ": it has no secret in " + folder);
        }
        return read(file);
    }

    public String ofStaff(Role role) {
        return read(staffFile(role));
    }

    /** Gives a fresh secret to each of these members, and each of the staff, that has none. */
    public void provide(Collection<String> members) {
        try {
            Files.createDirectories(folder, ownerOnly("rwx------"));
            for (Path file : Stream.concat(
                            members.stream().map(folder::resolve),
                            STAFF.stream().map(this::staffFile))
                    .toList()) {
                if (!Files.exists(file)) {
                    byte[] secret = new byte[SECRET_BYTES];
                    RANDOM.nextBytes(secret);
                    Files.writeString(
                            Files.createFile(file, ownerOnly("rw-------")),
                            HexFormat.of().formatHex(secret) + "\n");
                }
            }
        } catch (IOException e) {
            throw Failures.of("write to", folder, e);
        }
    }

    static FileAttribute<?>[] ownerOnly(String permissions) {
        return FileSystems.getDefault().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
                }
                : new FileAttribute<?>[0];
    }

    /** No member's name has a dot, so these are apart even where file names ignore case. */
    private Path staffFile(Role role) {
        return folder.resolve(Roles.account(role) + ".role");
    }
}
