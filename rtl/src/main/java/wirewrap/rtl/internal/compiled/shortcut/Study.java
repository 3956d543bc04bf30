package wirewrap.rtl.internal.compiled.shortcut;

import wirewrap.rtl.internal.compiled.code.Passes;
import wirewrap.rtl.internal.compiled.code.Program;
import wirewrap.rtl.internal.compiled.code.Transactions;
import wirewrap.rtl.internal.compiled.code.Wiring;

/** What is known of a design, as one clock source sees it, since it was last watched afresh. */
record Study(
        Shortcuts.Source source,
        Passes passes,
        Transactions compiler,
        RomWords roms,
        QuietLeaves quiet,
        Profile profile) {
    static Study of(Program program, Shortcuts.Source source, Passes passes, int samples) {
        Transactions compiler = program.transactions();
        Wiring wiring = compiler.wiring;
        return new Study(
                source,
                passes,
                compiler,
                new RomWords(wiring),
                new QuietLeaves(wiring, program::get),
                new Profile(wiring, program::get, source.slot(), samples));
    }

    Wiring wiring() {
        return compiler.wiring;
    }
}
