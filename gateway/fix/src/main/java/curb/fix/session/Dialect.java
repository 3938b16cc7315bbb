package curb.fix.session;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import quickfix.ConfigError;
import quickfix.DataDictionary;
import quickfix.FixVersions;
import quickfix.Session;

/** A version of FIX, with Curb's tags. */
public enum Dialect {
    FIX42(FixVersions.BEGINSTRING_FIX42, "FIX42.xml"),
    FIX44(FixVersions.BEGINSTRING_FIX44, "FIX44.xml"),
    FIX50SP2(FixVersions.BEGINSTRING_FIXT11, "FIXT11.xml");

    private static final String FOLDER = "curb/fix/";

    /** Each is read when it is first wanted, which takes a good part of a second. */
    private static final Map<String, DataDictionary> DICTIONARIES = new ConcurrentHashMap<>();

    @SuppressWarnings("ImmutableEnumChecker") // A cache.
    private final Map<String, BitSet> tagsByType = new ConcurrentHashMap<>();

    private final String beginString;
    private final String transport;
    private final String application;

    Dialect(String beginString, String transportFile) {
        this.beginString = beginString;
        transport = FOLDER + transportFile;
        application = FOLDER + name() + ".xml";
    }

    public static @Nullable Dialect of(@Nullable String beginString) {
        return Stream.of(values())
                .filter(dialect -> dialect.beginString.equals(beginString))
                .findAny()
                .orElse(null);
    }

    /** As in {@code Price (44)}. */
    public static String name(int tag) {
        for (String resource :
                List.of(FIX44.application, FIX42.application, FIX50SP2.application, FIX50SP2.transport)) {
            String name = read(resource).getFieldName(tag);
            if (name != null) {
                return name + " (" + tag + ")";
            }
        }
        return "tag " + tag;
    }

    public String beginString() {
        return beginString;
    }

    /** Of the application's messages. */
    public DataDictionary dictionary() {
        return read(application);
    }

    /** Those that the body of such a message may have. The dictionary is slow to ask for each. */
    BitSet tagsOf(String type) {
        return tagsByType.computeIfAbsent(type, this::findTags);
    }

    /** Of the header, and of the session's own messages. Before 5.0, it is the same one. */
    public DataDictionary transportDictionary() {
        return read(transport);
    }

    /** QuickFIX/J's settings that name these dictionaries. */
    public Map<String, String> settings() {
        return transport.equals(application)
                ? Map.of(Session.SETTING_DATA_DICTIONARY, application)
                : Map.of(
                        Session.SETTING_TRANSPORT_DATA_DICTIONARY, transport,
                        Session.SETTING_APP_DATA_DICTIONARY, application,
                        Session.SETTING_DEFAULT_APPL_VER_ID, FixVersions.FIX50SP2);
    }

    private BitSet findTags(String type) {
        BitSet tags = new BitSet();
        IntStream.of(dictionary().getOrderedFields())
                .filter(tag -> dictionary().isMsgField(type, tag))
                .forEach(tags::set);
        return tags;
    }

    private static DataDictionary read(String resource) {
        return DICTIONARIES.computeIfAbsent(resource, key -> {
            try {
                return new DataDictionary(resource);
            } catch (ConfigError e) {
                throw new IllegalStateException("the build makes " + resource, e);
            }
        });
    }
}
