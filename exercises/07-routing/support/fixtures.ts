import { AbstractRoutingDataSource } from "beanlings/spring";

export class KeyRouter extends AbstractRoutingDataSource {
  constructor(private readonly currentKey: () => string | null) {
    super();
  }

  protected determineCurrentLookupKey(): string | null {
    return this.currentKey();
  }
}
