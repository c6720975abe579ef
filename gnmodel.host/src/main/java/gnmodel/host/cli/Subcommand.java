package gnmodel.host.cli;

import gnmodel.host.output.Printer;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** A command of the program. */
@Command(sortOptions = false, abbreviateSynopsis = true)
public abstract class Subcommand {
    @ParentCommand
    protected Session session;

    /** Does the work, once the options are set. */
    protected abstract void execute(Printer printer);

    final void run() {
        session.run(this::execute);
    }
}
