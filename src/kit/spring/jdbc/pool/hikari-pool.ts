import { callerLocation, type SourceLocation } from "../../../../trace/location.ts";
import { isTracing } from "../../../../trace/recorder.ts";
import { virtualClock } from "../../../lang/clock.ts";
import { NotModelledError } from "../../../lang/exceptions.ts";
import { currentThreadIdentity, type ThreadIdentity } from "../../../lang/thread-identity.ts";
import type { Connection } from "../../../sandbox/connection.ts";
import { noteLeak, noteOnDatabase } from "../../../sandbox/log.ts";
import { DriverManager } from "../../../sandbox/sandbox.ts";
import { SQLException, SQLTransientConnectionException } from "../../../sandbox/sql-exception.ts";
import { PooledConnection } from "./pooled-connection.ts";
import type { PoolSettings } from "./settings.ts";

export interface HikariPoolMXBean {
  /** Lent out and not yet closed. */
  getActiveConnections(): number;
  getIdleConnections(): number;
  getTotalConnections(): number;
  /** Not one of Hikari's, which only logs them: the connections so far that outlasted `leakDetectionThreshold`. */
  getLeakReports(): readonly LeakReport[];
}

/** Who took a connection. */
export interface LeakReport {
  readonly thread: string;
  readonly location: SourceLocation | undefined;
}

interface Borrowing extends LeakReport {
  readonly borrower: ThreadIdentity;
  readonly physical: Connection;
  readonly since: number;
}

/** A running pool. Hikari's background work is done here whenever somebody looks, from the virtual clock. */
export class HikariPool implements HikariPoolMXBean {
  private readonly database: string;
  private readonly borrowed = new Set<Borrowing>();
  private readonly leaks: Borrowing[] = [];
  private idle: { readonly physical: Connection; readonly since: number }[] = [];
  private isShutDown = false;

  /** Fails at once if the database cannot be reached. */
  constructor(private readonly settings: PoolSettings) {
    const physical = this.connect();
    this.database = physical.getCatalog();
    this.idle.push({ physical, since: virtualClock.now() });
  }

  getConnection(): Connection {
    this.keepHouse();
    if (this.borrowed.size >= this.settings.maximumPoolSize) {
      this.refuseToWaitForOthers();
      throw this.timeOut();
    }
    const borrowing: Borrowing = {
      physical: this.idle.pop()?.physical ?? this.connectOrTimeOut(),
      since: virtualClock.now(),
      borrower: currentThreadIdentity(),
      thread: currentThreadIdentity().name,
      location: this.settings.leakDetectionThreshold > 0 && isTracing() ? callerLocation() : undefined,
    };
    this.borrowed.add(borrowing);
    return new PooledConnection(borrowing.physical, () => {
      this.keepHouse();
      this.borrowed.delete(borrowing);
      if (this.isShutDown) borrowing.physical.close();
      else this.idle.push({ physical: borrowing.physical, since: virtualClock.now() });
    });
  }

  getActiveConnections(): number {
    return this.borrowed.size;
  }

  /** Hikari tops the pool up to `minimumIdle` ahead of need. Those spares are counted, but opened only when lent. */
  getIdleConnections(): number {
    if (this.isShutDown) return 0;
    this.keepHouse();
    const { minimumIdle, maximumPoolSize } = this.settings;
    return Math.max(this.idle.length, Math.min(minimumIdle, maximumPoolSize - this.borrowed.size));
  }

  getTotalConnections(): number {
    return this.getActiveConnections() + this.getIdleConnections();
  }

  getLeakReports(): readonly LeakReport[] {
    this.keepHouse();
    return this.leaks;
  }

  /** Hikari also calls `abort` on the connections that are still lent out, which SQLite's driver ignores. */
  shutDown(): void {
    this.keepHouse();
    for (const { physical } of this.idle.splice(0)) physical.close();
    this.isShutDown = true;
  }

  private keepHouse(): void {
    const { idleTimeout, minimumIdle, leakDetectionThreshold } = this.settings;
    const hasPassed = (millis: number, since: number): boolean => millis > 0 && virtualClock.now() - since >= millis;
    for (const { physical, since } of this.idle.slice(0, Math.max(0, this.idle.length - minimumIdle))) {
      if (hasPassed(idleTimeout, since)) physical.close();
    }
    this.idle = this.idle.filter(({ physical }) => !physical.isClosed());
    for (const borrowing of this.borrowed) {
      if (hasPassed(leakDetectionThreshold, borrowing.since) && !this.leaks.includes(borrowing))
        this.reportLeak(borrowing);
    }
  }

  /** A report is only a warning: the pool never takes the connection back. */
  private reportLeak(borrowing: Borrowing): void {
    this.leaks.push(borrowing);
    noteLeak(this.database, borrowing.thread, borrowing.location);
  }

  private connect(): Connection {
    return DriverManager.getConnection(this.settings.jdbcUrl ?? "");
  }

  private connectOrTimeOut(): Connection {
    try {
      return this.connect();
    } catch (error) {
      throw error instanceof SQLException ? this.timeOut(error) : error;
    }
  }

  /**
   * A database call has no `await`, so no other simulated thread can run during it. In Java, one that is still at work
   * might return its connection in time, and a time-out here could be false.
   */
  private refuseToWaitForOthers(): void {
    const waiter = currentThreadIdentity();
    const borrowing = [...this.borrowed].find(({ borrower }) => borrower !== waiter && borrower.life === "alive");
    if (borrowing === undefined) return;
    throw new NotModelledError(
      `${this.settings.poolName} has lent out all its connections. Letting thread ${waiter.name} wait until ` +
        `thread ${borrowing.thread} returns one`,
    );
  }

  private timeOut(cause?: SQLException): SQLException {
    const { poolName, connectionTimeout } = this.settings;
    virtualClock.advance(connectionTimeout);
    this.keepHouse();
    const active = this.borrowed.size;
    const message =
      `${poolName} - Connection is not available, request timed out after ${connectionTimeout}ms ` +
      `(total=${active}, active=${active}, idle=0, waiting=0)`;
    noteOnDatabase(this.database, message);
    return Object.assign(new SQLTransientConnectionException(message, cause?.getSQLState()), { cause });
  }
}
