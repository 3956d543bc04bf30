package wirewrap.rtl.internal.compiled.code;

import java.util.List;

/**
 * Runs actors from their descriptions, where they are too many for code of their own: each would have to warm up by
 * itself, and testing their flags one by one would cost more than a loop.
 */
final class Crowd {
    private final Program program;
    private final Actor[] actors;
    private final int firstWord;
    private final int endWord;

    /** The actors that are due to commit. */
    private final int[] due;

    private int dueCount;

    Crowd(Plan plan, Program program) {
        this.program = program;
        actors = plan.actors.toArray(Actor[]::new);
        firstWord = plan.loopWords();
        endWord = plan.runtimeWords();
        // Those of a round that a model has broken off may still be there when timers fire.
        due = new int[2 * actors.length];
    }

    /** Takes the place of raising an actor's flag for committing, and says whether this is one. */
    boolean takes(int flag) {
        int actor = actorOf(flag);
        boolean commits = flag == Actor.committing(actors[actor].reader());
        if (commits) {
            due[dueCount++] = actor;
        }
        return commits;
    }

    void forget() {
        dueCount = 0;
    }

    /** Gives 0 unless any has something to commit. */
    long sample() {
        dueCount = 0;
        for (int flag, word = firstWord; (flag = program.takeFirst(word, endWord)) >= 0; word = flag / Long.SIZE) {
            if (sample(actors[actorOf(flag)])) {
                due[dueCount++] = actorOf(flag);
            }
        }
        return dueCount;
    }

    long commit() {
        for (int i = 0; i < dueCount; i++) {
            commit(actors[due[i]]);
        }
        dueCount = 0;
        return 0;
    }

    private int actorOf(int flag) {
        return (flag - firstWord * Long.SIZE) / 2;
    }

    private boolean sample(Actor actor) {
        if (actor instanceof Actor.Delay delay) {
            return delay.timer().applyAsLong(program.get(delay.input()), program.get(delay.output())) != 0;
        } else if (actor instanceof Actor.Load load) {
            return program.get(load.level()) != 0 && differs(load.storage());
        } else if (actor instanceof Actor.Model model) {
            return model.reaction().applyAsLong(offer(model)) != 0;
        }
        return ((Actor.Other) actor).sample().test(program);
    }

    private boolean differs(List<Actor.Follower> storage) {
        boolean differs = false;
        for (Actor.Follower follower : storage) {
            long value = program.get(follower.value());
            program.setQuietly(follower.sampled(), value);
            differs |= value != program.get(follower.state());
        }
        return differs;
    }

    private long offer(Actor.Model model) {
        long[] now = model.process().inputs();
        long[] before = model.process().inputsBefore();
        long changed = 0;
        for (Actor.Pin pin : model.inputs().digital()) {
            before[pin.number()] = now[pin.number()];
            now[pin.number()] = program.get(pin.slot());
            changed |= now[pin.number()] ^ before[pin.number()];
        }
        for (Actor.AnalogPin pin : model.inputs().analog()) {
            changed |= pin.carrier().getAsLong();
        }
        return changed;
    }

    private void commit(Actor actor) {
        if (actor instanceof Actor.Delay delay) {
            program.set(delay.output(), program.get(delay.output()) ^ 1);
        } else if (actor instanceof Actor.Load load) {
            for (Actor.Follower follower : load.storage()) {
                program.set(follower.state(), program.get(follower.sampled()));
            }
        } else if (actor instanceof Actor.Model model) {
            land(model);
        } else {
            ((Actor.Other) actor).commit().accept(program);
        }
    }

    private void land(Actor.Model model) {
        for (Actor.Pin pin : model.outputs().digital()) {
            program.set(pin.slot(), model.process().output(pin.number()));
        }
        for (Actor.AnalogPin pin : model.outputs().analog()) {
            if (pin.carrier().getAsLong() != 0) {
                program.touch(pin.slot());
            }
        }
    }
}
