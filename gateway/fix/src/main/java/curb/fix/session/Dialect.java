package curb.fix.session;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import quickfix.ConfigError;
import quickfix.DataDictionary;

/** A version of FIX, with Curb's tags. */
public enum Dialect {
    FIX42("FIX.4.2"),
    FIX44("FIX.4.4");

    private final String beginString;

    @SuppressWarnings("ImmutableEnumChecker") // Never written after the constructor.
    private final DataDictionary dictionary;

    Dialect(String beginString) {
        this.beginString = beginString;
        try {
            dictionary = new DataDictionary(resource());
        } catch (ConfigError e) {
            throw new IllegalStateException("the build makes " + resource(), e);
        }
    }

    public static @Nullable Dialect of(@Nullable String beginString) {
        return FIX42.beginString.equals(beginString) ? FIX42 : FIX44.beginString.equals(beginString) ? FIX44 : null;
    }

    /** As in {@code Price (44)}. */
    public static String name(int tag) {
        String name = FIX44.dictionary.getFieldName(tag);
        name = name != null ? name : FIX42.dictionary.getFieldName(tag);
        return name != null ? name + " (" + tag + ")" : "tag " + tag;
    }

    public String beginString() {
        return beginString;
    }

    public DataDictionary dictionary() {
        return dictionary;
    }

    /** Of the data dictionary. */
    public String fileName() {
        return name() + ".xml";
    }

    /** Where the data dictionary is on the class path. */
    public String resource() {
        return "curb/fix/" + fileName();
    }

    public byte[] xml() {
        try (InputStream in = Dialect.class.getResourceAsStream("/" + resource())) {
            return requireNonNull(in).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
