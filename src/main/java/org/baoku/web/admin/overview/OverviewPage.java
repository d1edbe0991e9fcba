package org.baoku.web.admin.overview;

import java.util.List;
import org.baoku.catalogue.Stocktaking;
import org.baoku.ledger.PastChange;
import org.baoku.web.admin.gate.Visit;

/** The back office's first page. */
public record OverviewPage(Stocktaking stocktaking) {
    private static final int RECENT = 8;

    public record Page(List<Stocktaking.Stock> stocks, List<PastChange> changes) {
        public long held() {
            return stocks.stream().mapToLong(stock -> stock.counts().held()).sum();
        }
    }

    public void show(Visit visit) {
        List<PastChange> changes = visit.archive()
                .ledger()
                .history()
                .changesBefore(Long.MAX_VALUE)
                .limit(RECENT)
                .toList();
        visit.show("overview", new Page(stocktaking.all(), changes));
    }
}
