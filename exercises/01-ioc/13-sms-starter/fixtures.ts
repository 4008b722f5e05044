import { Component } from "beanlings/spring";
import { SmsSender } from "./starter/sms/SmsSender.ts";

@Component()
export class OwnSender extends SmsSender {
  send(): string {
    return "sent by pigeon";
  }
}
