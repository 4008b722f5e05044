package beanlings.runner.calls;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Map;
import org.apache.commons.logging.Log;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.support.AbstractPlatformTransactionManager;

/** What a transaction manager decides. It tells a listener of a beginning and an end, and only its log of the rest. */
record ManagerNotes(Log log) implements TransactionExecutionListener, InvocationHandler {
    /** By how the line of the log starts. */
    private static final Map<String, String> NOTES = Map.of(
            "Participating in existing transaction", "joins the caller's transaction",
            "Creating nested transaction", "sets a savepoint in the caller's transaction",
            "Suspending current transaction", "suspends the caller's transaction",
            "Resuming suspended transaction", "resumes the caller's transaction",
            "Transactional code has requested rollback", "the method asked for a rollback",
            "Global transaction is marked as rollback-only", "cannot commit: the transaction is marked rollback-only",
            "Rolling back transaction to savepoint", "rolls back to its savepoint",
            "Participating transaction failed - marking", "marks the shared transaction rollback-only",
            "Should roll back transaction but cannot", "has no transaction to roll back");

    static void install(AbstractPlatformTransactionManager manager) {
        if (Internals.read(manager, "logger") instanceof Log log && !Proxy.isProxyClass(log.getClass())) {
            ManagerNotes notes = new ManagerNotes(log);
            Object listening = Proxy.newProxyInstance(Log.class.getClassLoader(), new Class<?>[] {Log.class}, notes);
            Internals.write(manager, "logger", listening);
            // A copy, since the manager may have been given a list that cannot grow.
            manager.setTransactionExecutionListeners(new ArrayList<>(manager.getTransactionExecutionListeners()));
            manager.addListener(notes);
        }
    }

    @Override
    public void beforeBegin(TransactionExecution transaction) {
        noteIfNew(transaction, transaction.isReadOnly() ? "begins a read-only transaction" : "begins a transaction");
    }

    @Override
    public void beforeCommit(TransactionExecution transaction) {
        noteIfNew(transaction, "commits");
    }

    @Override
    public void beforeRollback(TransactionExecution transaction) {
        noteIfNew(transaction, "rolls back");
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] args) throws ReflectiveOperationException {
        if (method.getName().equals("debug") && args[0] instanceof String line) {
            NOTES.keySet().stream().filter(line::startsWith).map(NOTES::get).forEach(Stages::note);
        }
        return method.getName().equals("isDebugEnabled") ? Boolean.TRUE : method.invoke(log, args);
    }

    private static void noteIfNew(TransactionExecution transaction, String text) {
        if (transaction.isNewTransaction()) {
            Stages.note(text);
        }
    }
}
