import type { Connection } from "./connection.ts";

export interface StoredCard {
  readonly due: number;
  /** The scheduler's own state, as JSON. */
  readonly card: string;
}

/** When each review question that has been asked is to be asked again. */
export class ReviewCards {
  constructor(private readonly connection: Connection) {}

  all(): ReadonlyMap<string, StoredCard> {
    const rows = this.connection.database
      .prepare<[], StoredCard & { question: string }>("SELECT * FROM review_cards")
      .all();
    return new Map(rows.map((row) => [row.question, row]));
  }

  store(question: string, { due, card }: StoredCard): void {
    const sql = "INSERT OR REPLACE INTO review_cards VALUES (?, ?, ?)";
    this.connection.atomically(() => this.connection.database.prepare(sql).run(question, due, card));
  }
}
