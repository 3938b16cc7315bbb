package curb.matcher.model;

import java.util.List;

/** Makes one run's commands. */
interface Commands {
    int length();

    List<Command> opening();

    /** Called once the model has had every command before it. */
    Command next();
}
