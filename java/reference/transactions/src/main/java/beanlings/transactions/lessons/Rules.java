package beanlings.transactions.lessons;

import java.io.IOException;
import java.util.concurrent.TimeoutException;
import org.springframework.transaction.annotation.Transactional;

interface Rules {
    // #region rules
    @Transactional(rollbackFor = IOException.class)
    void export() throws IOException;

    @Transactional(
            rollbackFor = {IOException.class, TimeoutException.class})
    void upload() throws IOException, TimeoutException;

    @Transactional(noRollbackFor = IllegalArgumentException.class)
    void parse();
    // #endregion
}
