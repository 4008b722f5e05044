package shop;

import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import org.springframework.stereotype.Service;

@Service
public class Ledger {
    private final LedgerMapper ledger;

    public Ledger(LedgerMapper ledger) {
        this.ledger = ledger;
    }

    public Page<LedgerRow> page(long current, long size) {
        Page<LedgerRow> page = new Page<>(current, size);
        return ledger.rows(page);
    }
}
