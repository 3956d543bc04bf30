package wirewrap.rtl.internal.compiled;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import wirewrap.rtl.internal.compiled.code.Program;
import wirewrap.rtl.internal.compiled.logic.Logic;
import wirewrap.rtl.internal.engine.Engine;

/** Takes the simulation from one instant to the next, and settles each with its listeners. */
final class Instants {

    private final Logic logic;
    private final Program program;
    private final Rounds rounds;
    private final Probes probes;
    private final Clocks clocks;
    private final Present present;

    /** What listeners have changed, which waits until all of them have been told. */
    private final List<Runnable> deferred = new ArrayList<>();

    private boolean poweredUp;
    private boolean unsettled = true;
    private boolean telling;
    private boolean stopped;

    Instants(Logic logic, Program program, Rounds rounds, Probes probes, Clocks clocks, Present present) {
        this.logic = logic;
        this.program = program;
        this.rounds = rounds;
        this.probes = probes;
        this.clocks = clocks;
        this.present = present;
    }

    long now() {
        return present.now;
    }

    long nextEvent() {
        catchUp();
        return clocks.next();
    }

    void runUntil(long picos) {
        stopped = false;
        long limit = Math.min(picos, Engine.NEVER - 1);
        while (nextEvent() <= limit && !stopped) {
            finish(true, () -> clocks.run(program, limit));
            tellOfChanges();
        }
        if (!stopped) {
            present.now = picos;
        }
    }

    void stop() {
        stopped = true;
    }

    boolean wasStopped() {
        return stopped;
    }

    boolean isTelling() {
        return telling;
    }

    /** Whether time can pass with nobody to tell of it. */
    boolean isUnattended() {
        return poweredUp && !telling && !probes.isWatching();
    }

    /** Makes a change now, or if a listener asks for it, once all have been told. */
    void change(Runnable change) {
        if (telling) {
            deferred.add(change);
        } else {
            change.run();
            unsettled = true;
        }
    }

    /** Says that leaves have been changed, and that it is now this time. */
    void changedAt(long time) {
        present.now = time;
        unsettled = true;
    }

    void catchUp() {
        if (unsettled) {
            settle();
        }
    }

    /** Goes on from restored leaves, with no edges and no word to the listeners. */
    void resumeAt(long time) {
        present.now = time;
        deferred.clear();
        poweredUp = true;
        unsettled = false;
        finish(false, () -> false);
        probes.findChanges(program);
        probes.forgetChanges();
    }

    void powerOff() {
        deferred.clear();
        probes.forgetChanges();
        poweredUp = false;
        stopped = false;
        changedAt(0);
    }

    private void settle() {
        for (int count = 0; settleOnce(); count++) {
            if (count == Engine.MOST_LISTENER_ROUNDS) {
                String what = "a loop through the bench's listeners";
                throw Oscillation.of(what, logic.netlist().cells(), logic, program, now(), this::settleOnce);
            }
        }
    }

    /** Says whether listeners have changed anything. */
    private boolean settleOnce() {
        unsettled = false;
        finish(poweredUp, () -> poweredUp && program.runRounds());
        poweredUp = true;
        tellOfChanges();
        return unsettled;
    }

    /** Generated code goes first, and says whether it has left nothing to do. */
    private void finish(boolean edges, BooleanSupplier generated) {
        present.hasEdges = edges;
        try {
            if (!generated.getAsBoolean()) {
                rounds.finish(program);
            }
        } catch (RuntimeException | Error e) {
            program.setRoundsPassed(0);
            clocks.breakOff(program);
            throw e;
        }
    }

    private void tellOfChanges() {
        if (!probes.findChanges(program)) {
            return;
        }
        telling = true;
        try {
            probes.tellListeners();
        } finally {
            telling = false;
            probes.forgetChanges();
            if (!deferred.isEmpty()) {
                deferred.forEach(Runnable::run);
                deferred.clear();
                unsettled = true;
            }
        }
    }
}
