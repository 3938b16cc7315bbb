package curb.fix.session;

import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import quickfix.DataDictionary;
import quickfix.FieldMap;
import quickfix.Group;
import quickfix.Message;
import quickfix.field.TransactTime;

/**
 * A message, or an entry in one of its groups, that is written once for every version: a field or value that its
 * version lacks is left out.
 */
public final class Outgoing {
    private final DataDictionary dictionary;
    private final String type;
    private final Message message;
    private final FieldMap fields;
    private final IntPredicate belongs;
    /** Knows the groups that belong here. */
    private final DataDictionary layout;

    public Outgoing(Dialect dialect, String type) {
        this.type = type;
        dictionary = dialect.dictionary();
        layout = dictionary;
        belongs = dialect.tagsOf(type)::get;
        message = SessionMessage.ofType(type);
        fields = message;
    }

    private Outgoing(Outgoing outer, int countTag) {
        DataDictionary.GroupInfo group = outer.layout.getGroup(outer.type, countTag);
        dictionary = outer.dictionary;
        type = outer.type;
        message = outer.message;
        layout = group.getDataDictionary();
        belongs = layout::isField;
        Group entry = new Group(countTag, group.getDelimiterField(), layout.getOrderedFields());
        outer.fields.addGroupRef(entry);
        fields = entry;
    }

    /** Null leaves it out. */
    public Outgoing put(int tag, @Nullable Object value) {
        if (value != null && belongs.test(tag)) {
            String text = value.toString();
            if (!dictionary.hasFieldValue(tag) || dictionary.isFieldValue(tag, text)) {
                fields.setString(tag, text);
            }
        }
        return this;
    }

    public Outgoing putAll(Map<Integer, String> values) {
        values.forEach(this::put);
        return this;
    }

    /** Adds an entry to a group that this version has here, and returns the entry. */
    public Outgoing entry(int countTag) {
        return new Outgoing(this, countTag);
    }

    /** Sets TransactTime. */
    public Outgoing at(long timeNs) {
        return put(TransactTime.FIELD, Timestamps.format(timeNs));
    }

    /** The whole of it, even from an entry. */
    public Message message() {
        return message;
    }
}
