package org.baoku.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.dboe.base.record.Record;
import org.apache.jena.dboe.trans.bplustree.BPlusTree;
import org.apache.jena.dboe.trans.bplustree.rewriter.BPlusTreeRewriter;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.loader.base.CoLib;
import org.apache.jena.tdb2.store.nodetable.NodeTable;
import org.apache.jena.tdb2.store.tupletable.TupleIndex;
import org.apache.jena.tdb2.store.tupletable.TupleIndexRecord;

/**
 * Fills a new TDB2 database as Jena's xloader does: it sorts the quads, and writes each index from its leaves up. That
 * takes less time than adding them one by one, and leaves every block full. A database that it did not finish is of no use.
 *
 * @param checkpoint run now and then, to throw if the work should end
 */
record Packer(Path folder, Runnable checkpoint) {
    private static final int QUADS_BETWEEN_CHECKPOINTS = 2000;

    /** The content is given the database, in a write transaction, for its default graph; and where its quads go. */
    void fill(BiConsumer<DatasetGraph, Consumer<Quad>> content) {
        Tdb tdb = Tdb.open(folder);
        try (var quads = new QuadSorter(folder.resolve("sorting"))) {
            NodeTable nodes = tdb.quads().getNodeTable();
            Runnable step = counted();
            tdb.dataset()
                    .executeWrite(() -> content.accept(tdb.dataset(), quad -> {
                        step.run();
                        quads.add(
                                nodes.getAllocateNodeId(quad.getGraph()),
                                nodes.getAllocateNodeId(quad.getSubject()),
                                nodes.getAllocateNodeId(quad.getPredicate()),
                                nodes.getAllocateNodeId(quad.getObject()));
                    }));
            quads.endAdding();
            for (TupleIndex index : tdb.quads().getTupleTable().getIndexes()) {
                quads.sorted(
                        index.getName(),
                        records ->
                                pack(index.baseTupleIndex(), Iter.iter(records).operate(any -> step.run())));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + folder, e);
        } finally {
            tdb.release();
        }
    }

    private Runnable counted() {
        long[] count = {0};
        return () -> {
            if (count[0]++ % QUADS_BETWEEN_CHECKPOINTS == 0) {
                checkpoint.run();
            }
        };
    }

    private static void pack(TupleIndex index, Iterator<Record> records) {
        if (!records.hasNext()) {
            return;
        }
        var tree = (BPlusTree) ((TupleIndexRecord) index).getRangeIndex();
        CoLib.executeWrite(
                index,
                () -> BPlusTreeRewriter.packIntoBPlusTree(
                        records,
                        tree.getParams(),
                        tree.getRecordFactory(),
                        tree.getStateManager().getBufferChannel(),
                        tree.getNodeManager().getBlockMgr(),
                        tree.getRecordsMgr().getBlockMgr()));
    }
}
