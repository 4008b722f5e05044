export class Prices {
  constructor(private readonly onCall: () => void) {}

  total(price: number, count: number): number {
    this.onCall();
    return price * count;
  }
}
