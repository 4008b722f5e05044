import { Component, Environment } from "beanlings/spring";

@Component()
export class Settings {
  constructor(environment: Environment) {
    for (const key of ["page-size", "timeout", "vat", "currency", "port"]) environment.getProperty(`shop.${key}`);
  }
}
