package wirewrap.rtl.internal.compiled;

/** Something that holds state beyond its leaves: a memory, a delay, a model. */
interface Keeper {
    void save(Snapshot.Builder snapshot);

    void restore(Snapshot snapshot);
}
