import { Service } from "beanlings/spring";
import { Db } from "./starter/Db.ts";

@Service()
export class Export {
  @Db("archive")
  crash(): void {
    throw new Error("The export has crashed");
  }
}
