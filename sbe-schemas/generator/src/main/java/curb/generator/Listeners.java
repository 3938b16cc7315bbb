package curb.generator;

import static curb.generator.Source.each;

import java.util.List;

/** The listeners, the readers that call them, and handlers: listeners that may leave no message out. */
final class Listeners {
    private Listeners() {}

    static List<Source> of(Schema schema) {
        List<Template> commands = schema.where(Template::isCommand);
        List<Template> events = schema.where(Template::isFromVenue);
        return List.of(
                commandListener(commands),
                commandReader(commands),
                eventListener(events),
                eventReader(events),
                handler("MemberCommandHandler", "CommandListener", schema.where(Template::isMemberCommand)),
                handler(
                        "OperatorCommandHandler",
                        "CommandListener",
                        schema.where(template -> template.isCommand() && !template.isMemberCommand())),
                handler("ReportHandler", "EventListener", schema.where(Template::isReport)),
                handler("FeedHandler", "EventListener", schema.where(Template::isFeedEvent)));
    }

    private static Source commandListener(List<Template> commands) {
        return new Source(Source.PUBLIC, "CommandListener", """
                /** Hears commands. Each decoder is reused, and is good only until its method returns. */
                public interface CommandListener {
                %s
                }
                """.formatted(defaults(commands)));
    }

    private static Source eventListener(List<Template> events) {
        return new Source(Source.PUBLIC, "EventListener", """
                /** Hears what a venue sends. Each decoder is reused, and is good only until its method returns. */
                public interface EventListener {
                    /** Every message, of whatever kind, before its own method is called. */
                    default void onMessage(DirectBuffer buffer, int offset) {}

                %s
                }
                """.formatted(defaults(events)));
    }

    private static Source handler(String name, String listener, List<Template> templates) {
        return new Source(Source.CODEC, name, """
                /** A listener that does not compile while it lacks a method for one of these messages. */
                public interface %s extends %s {
                %s
                }
                """.formatted(
                        name, listener, each(templates, 1, template -> "@Override\n" + method(template) + ";\n\n")));
    }

    private static Source commandReader(List<Template> commands) {
        return new Source(Source.PUBLIC, "CommandReader", """
                /** Decodes a command that has passed {@link FrameCheck}. */
                public final class CommandReader {
                %s

                    public void read(DirectBuffer buffer, int offset, CommandListener to) {
                        int at = offset + Frames.HEADER_LENGTH;
                        long header = Frames.header(buffer, offset);
                        int length = Frames.blockLength(header);
                        int version = Frames.version(header);
                        int templateId = Frames.templateId(header);
                        switch (templateId) {
                %s
                            default -> throw new IllegalArgumentException("not a command: template " + templateId);
                        }
                    }
                }
                """.formatted(decoders(commands), cases(commands)));
    }

    private static Source eventReader(List<Template> events) {
        return new Source(Source.PUBLIC, "EventReader", """
                /** Decodes what a venue sends. An unknown message reaches {@link EventListener#onMessage} alone. */
                public final class EventReader {
                %s

                    public void read(DirectBuffer buffer, int offset, EventListener to) {
                        int at = offset + Frames.HEADER_LENGTH;
                        long header = Frames.header(buffer, offset);
                        int length = Frames.blockLength(header);
                        int version = Frames.version(header);
                        to.onMessage(buffer, offset);
                        switch (Frames.templateId(header)) {
                %s
                            default -> {}
                        }
                    }

                    public void readAll(DirectBuffer buffer, int offset, int end, EventListener to) {
                        for (int at = offset; at < end; at += Frames.length(buffer, at)) {
                            read(buffer, at, to);
                        }
                    }

                    public void readAll(MessageBuffer messages, EventListener to) {
                        readAll(messages.buffer(), 0, messages.length(), to);
                    }
                }
                """.formatted(decoders(events), cases(events)));
    }

    static String decoders(List<Template> templates) {
        return each(templates, 1, template -> "private final %1$s %2$s = new %1$s();"
                .formatted(template.decoder(), template.variable()));
    }

    private static String defaults(List<Template> templates) {
        return each(templates, 1, template -> template.javadoc() + "default " + method(template) + " {}\n\n");
    }

    private static String method(Template template) {
        return "void on%s(%s %s)"
                .formatted(template.name(), template.decoder(), template.isCommand() ? "command" : "event");
    }

    private static String cases(List<Template> templates) {
        return each(templates, 3, template -> "case %d -> to.on%s(%s.wrap(buffer, at, length, version));"
                .formatted(template.id(), template.name(), template.variable()));
    }
}
