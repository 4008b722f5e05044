import { MailService } from "./starter/vendor/MailService.ts";

/** Lets a check make a call in the middle of an order. */
export class BusyMail extends MailService {
  meanwhile = (): unknown => undefined;

  override send(customer: string): void {
    super.send(customer);
    this.meanwhile();
  }
}
