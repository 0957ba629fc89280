import { extend, type Data } from 'mage/utils/objects';
import { renderInPlace, trustTemplates } from 'mage/utils/template';
import wrapper from 'mage/utils/wrapper';

/** @api */
export interface UiClass {
  /** The paths in which `${ }` is left as it is. */
  ignoreTmpls: Record<string, boolean>;
  initialize(config?: object): this;
  initConfig(config?: object): this;
}

interface WithSuper {
  /** The method that this one overrides. Called bare, it receives the same arguments. */
  _super<Result = this>(...args: unknown[]): Result;
}

/** What `extend` takes. @api */
export type Definition<Instance> = Partial<Instance> & { defaults?: Data } & ThisType<Instance & WithSuper>;

/** @api */
export interface UiConstructor<Instance> {
  (config?: object, ...rest: unknown[]): Instance;
  new (config?: object, ...rest: unknown[]): Instance;
  prototype: Instance;
  defaults: Data;
  /** @typeParam Own The subclass's fields and methods. */
  extend<Own extends object = object>(
    definition?: NoInfer<Definition<Instance & Own>>,
  ): UiConstructor<Instance & Own>;
}

function createClass(prototype: UiClass, defaults: Data): UiConstructor<UiClass> {
  function Class(this: unknown, ...args: [object?]): UiClass {
    const instance = (new.target ? this : Object.create(prototype)) as UiClass;
    instance.initialize(...args);
    return instance;
  }
  Class.prototype = Object.assign(prototype, { constructor: Class });
  return Object.assign(Class, { defaults, extend: subclass }) as unknown as UiConstructor<UiClass>;
}

function subclass(this: UiConstructor<UiClass>, definition: Data = {}): UiConstructor<UiClass> {
  const { defaults = {}, ...members } = definition as { defaults?: Data };
  const prototype = Object.create(this.prototype) as UiClass;
  for (const [name, member] of Object.entries(members)) {
    const inherited: unknown = Reflect.get(this.prototype, name);
    Reflect.set(prototype, name, wrapper.wrapSuper(inherited, member as () => unknown));
  }
  trustTemplates(defaults);
  return createClass(prototype, extend({}, this.defaults, defaults));
}

const root: Omit<UiClass, 'ignoreTmpls'> & ThisType<UiClass> = {
  initialize(config) {
    return this.initConfig(config);
  },

  initConfig(config) {
    const merged: Data = extend({}, (this.constructor as UiConstructor<UiClass>).defaults, config);
    const ignored = merged['ignoreTmpls'] as UiClass['ignoreTmpls'];
    renderInPlace(merged, this, (path) => path === 'data' || ignored[path] === true);
    return Object.assign(this, merged);
  },
};

/** `uiClass` @api */
export default createClass(root as UiClass, { ignoreTmpls: { templates: true } });
