import $ from 'jquery';
import 'jquery/ui';

type Handlers = Record<string, (event: JQuery.TriggeredEvent) => unknown>;

/** What the jQuery UI widget factory gives every widget. @api */
export interface Widget<Options extends object = object> {
  element: JQuery;
  document: JQuery;
  options: Options;
  uuid: number;
  _create(): void;
  _destroy(): void;
  _on(handlers: Handlers): void;
  _on(target: JQuery, handlers: Handlers): void;
  _trigger(name: string, event?: unknown, data?: unknown): boolean;
  _super<Result = void>(...args: unknown[]): Result;
}

/** @api */
export type WidgetConstructor<Instance> = ((options: object, element: Element | JQuery) => Instance) & {
  prototype: Instance;
};

type Definition<Instance extends Widget> = Partial<Omit<Instance, 'options'>> & {
  options?: Partial<Instance['options']>;
} & ThisType<Instance>;

/** `$.widget('mage.<name>', …)`, typed. @api */
export default function defineWidget<Instance extends Widget>(
  name: string,
  definition: NoInfer<Definition<Instance>>,
  base?: object,
): WidgetConstructor<Instance> {
  const args = base ? [base, definition] : [definition];
  return Reflect.apply($.widget, $, [`mage.${name}`, ...args]) as WidgetConstructor<Instance>;
}
