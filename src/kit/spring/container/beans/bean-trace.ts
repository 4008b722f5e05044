import type { BeanStep, ContextPhase, InjectionEvent } from "../../../../trace/beans.ts";
import { emit } from "../../../../trace/recorder.ts";
import { afterEachCheck } from "../../../../trace/run.ts";
import type { BeanDefinition } from "./definition.ts";

let contextsStarted = 0;

afterEachCheck(() => {
  contextsStarted = 0;
}, "state");

/** What one context tells the Beans tab. */
export class BeanTrace {
  readonly context = ++contextsStarted;

  phase(phase: ContextPhase): void {
    emit({ type: "context", context: this.context, phase });
  }

  defined(bean: string, { beanClass, origin, scope, primary, lazyInit, infrastructure }: BeanDefinition): void {
    emit({
      type: "bean-defined",
      context: this.context,
      bean,
      beanType: beanClass.name,
      origin,
      prototype: scope === "prototype",
      primary,
      lazy: lazyInit,
      infrastructure,
    });
  }

  step(bean: string, step: BeanStep, detail?: string): void {
    emit({ type: "bean-step", context: this.context, bean, step, detail });
  }

  injection(bean: string, point: string, wanted: string, outcome: InjectionEvent["outcome"]): void {
    emit({ type: "injection", context: this.context, bean, point, wanted, outcome });
  }
}
