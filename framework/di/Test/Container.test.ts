import { describe, expect, it } from 'vitest';
import { argument, ClassIndex, Container, DiConfig, factory, lazy, optional, pool } from '#framework/di';
import { parseXml } from '#framework/xml';

abstract class Greeting {
  abstract say(name: string): string;
}
class Plain extends Greeting {
  static LIMIT = 7;
  static inject = { word: argument('Hello'), items: pool<unknown>(), other: argument<unknown>(null) };
  constructor(readonly deps: any) {
    super();
  }
  say(name: string) {
    return `${this.deps.word} ${name}`;
  }
  sayTwice(name: string) {
    return [this.say(name), this.say(name)].join(', ');
  }
  async later(name: string) {
    return this.say(name);
  }
}
class Loud extends Plain {}
class Louder extends Loud {}

function containerOf(global: string | string[], area = '', more: Record<string, unknown> = {}) {
  const classes = Object.entries({ Greeting, Plain, Loud, Louder, ...more });
  const index = new ClassIndex(
    Object.fromEntries(classes.map(([name, type]) => [`A\\${name}`, { default: type }])),
  );
  const roots = (files: string[]) => files.map((xml) => parseXml(`<config>${xml}</config>`, 'di.xml'));
  return new Container(new DiConfig(index, [roots([global].flat()), roots([area])]));
}

const value = (tag: string, name: string, type: string, text = '', extra = '') =>
  `<${tag} name="${name}" xsi:type="${type}" ${extra}>${text}</${tag}>`;
const items = (...names: string[]) =>
  value('argument', 'items', 'array', names.map((name) => value('item', name, 'string', name)).join(''));
const configure = (name: string, args: string, base?: string) =>
  base
    ? `<virtualType name="A\\${name}" type="A\\${base}"><arguments>${args}</arguments></virtualType>`
    : `<type name="A\\${name}"><arguments>${args}</arguments></type>`;
const prefer = (from: string, to: string) => `<preference for="A\\${from}" type="A\\${to}"/>`;
const itemsOf = (instance: any) => Object.keys(instance.deps.items);

describe('preferences', () => {
  it('follow chains, and the last one wins', () => {
    const container = containerOf([
      prefer('Greeting', 'Plain'),
      prefer('Greeting', 'Loud'),
      prefer('Loud', 'Louder'),
    ]);
    expect(container.get(Greeting)).toBeInstanceOf(Louder);
    expect(container.get(Greeting)).toBe(container.get(Louder));
  });
  it('do not redirect the base of a virtual type', () => {
    const container = containerOf(prefer('Plain', 'Loud') + configure('Virtual', '', 'Plain'));
    expect(container.getNamed<object>('A\\Virtual').constructor).toBe(Plain);
  });
  it('refuse a cycle', () => {
    expect(() => containerOf(prefer('Plain', 'Loud') + prefer('Loud', 'Plain')).get(Plain)).toThrow(
      'form a cycle',
    );
  });
  it("accept Magento's Interface suffix and a leading backslash", () => {
    expect(
      containerOf('<preference for="\\A\\GreetingInterface" type="A\\Loud"/>').get(Greeting),
    ).toBeInstanceOf(Loud);
  });
  it('name the nearest class for one that does not exist', () => {
    expect(() => containerOf(prefer('Greeting', 'Plane')).get(Greeting)).toThrow(
      'di.xml:1: There is no class or virtual type "A\\Plane". Did you mean "A\\Plain"?',
    );
  });
});

describe('arguments', () => {
  it('merge by item within a scope, and are replaced whole by an area', () => {
    const global = [configure('Plain', items('a')), configure('Plain', items('b'))];
    expect(itemsOf(containerOf(global).get(Plain))).toEqual(['a', 'b']);
    expect(itemsOf(containerOf(global, configure('Plain', items('c'))).get(Plain))).toEqual(['c']);
  });
  it('are inherited by subclasses and virtual types, and merged recursively', () => {
    const container = containerOf([
      configure('Plain', items('a')),
      configure('Loud', items('b')),
      configure('V1', items('c'), 'Loud'),
      configure('V2', items('d'), 'V1'),
    ]);
    expect(itemsOf(container.getNamed('A\\V2'))).toEqual(['a', 'b', 'c', 'd']);
    expect(itemsOf(container.get(Plain))).toEqual(['a']);
  });
  it('keep an earlier value under an empty element, but not under another type', () => {
    const word = (type: string, text: string) => configure('Plain', value('argument', 'word', type, text));
    expect(containerOf([word('string', 'Hi'), word('string', '')]).get(Plain).deps.word).toBe('Hi');
    expect(containerOf([word('string', 'Hi'), word('null', '')]).get(Plain).deps.word).toBeNull();
  });
  it('come in every type, with items in sortOrder', () => {
    process.env.CERISE_TEST_PARAMETER = 'from the environment';
    const list = [
      value('item', 'number', 'number', '2.5', 'sortOrder="9"'),
      value('item', 'flag', 'boolean', 'true'),
      value('item', 'constant', 'const', 'A\\Plain::LIMIT'),
      value('item', 'parameter', 'init_parameter', 'CERISE_TEST_PARAMETER'),
      value('item', 'object', 'object', 'A\\Plain', 'sortOrder="-1"'),
    ];
    const container = containerOf(configure('Loud', value('argument', 'items', 'array', list.join(''))));
    const expected = [container.get(Plain), true, 7, 'from the environment', 2.5];
    expect(Object.values(container.get(Loud).deps.items)).toEqual(expected);
  });
  it('are refused under a name that the class does not have', () => {
    expect(() => containerOf(configure('Plain', value('argument', 'wrod', 'string'))).get(Plain)).toThrow(
      'A\\Plain has no argument "wrod". Did you mean "word"?',
    );
  });
});

describe('instances', () => {
  it('are shared unless the type says otherwise, which subclasses do not inherit', () => {
    const container = containerOf('<type name="A\\Plain" shared="false"/>');
    expect(container.get(Plain)).not.toBe(container.get(Plain));
    expect(container.get(Loud)).toBe(container.get(Loud));
  });
  it('can be unshared for one injection', () => {
    const container = containerOf(
      configure('Louder', value('argument', 'other', 'object', 'A\\Loud', 'shared="false"')),
    );
    expect(container.get(Louder).deps.other).toBeInstanceOf(Loud);
    expect(container.get(Louder).deps.other).not.toBe(container.get(Loud));
  });
  it('come from factories, in code and by name', () => {
    class Maker {
      static inject = { greetings: factory(Greeting) };
      constructor(readonly deps: any) {}
    }
    const container = containerOf(prefer('Greeting', 'Loud'));
    expect(container.get(Maker).deps.greetings.create({ word: 'Hi' }).say('Ann')).toBe('Hi Ann');
    expect(container.getNamed<any>('A\\GreetingFactory').create().say('Bo')).toBe('Hello Bo');
  });
  it('that need each other are refused, unless one is lazy or a Proxy', () => {
    const needs = (from: string, to: string) =>
      configure(from, value('argument', 'other', 'object', `A\\${to}`), 'Plain');
    expect(() => containerOf(needs('X', 'Y') + needs('Y', 'X')).getNamed('A\\X')).toThrow(
      'A\\X -> A\\Y -> A\\X',
    );
    const first = containerOf(needs('X', 'Y') + needs('Y', 'X\\Proxy')).getNamed<Plain>('A\\X');
    expect(first.deps.other.deps.other.say('Cy')).toBe('Hello Cy');

    let built = 0;
    class Heavy {
      size = ++built;
    }
    class User {
      static inject = { heavy: lazy(Heavy) };
      constructor(readonly deps: any) {}
    }
    const user = containerOf('').get(User);
    expect(built).toBe(0);
    expect(user.deps.heavy.size).toBe(1);
  });
});

describe('plugins', () => {
  const plugin = (name: string, extra = '') => `<plugin name="${name}" type="A\\${name}" ${extra}/>`;
  const on = (type: string, ...plugins: string[]) => `<type name="A\\${type}">${plugins.join('')}</type>`;
  const suffixing = (suffix: string) =>
    class {
      afterSay(_subject: unknown, result: string) {
        return result + suffix;
      }
    };
  const suffixes = { P1: suffixing('1'), P2: suffixing('2') };

  it.each(['Say', 'Later'])("run in Magento's segments and not as an onion, on %s", async (method) => {
    const calls: string[] = [];
    const tracing = (id: number, hasAround: boolean) => {
      class Tracing {}
      const hooks: any = Tracing.prototype;
      const pass = (name: string, result?: unknown) => {
        calls.push(name + id);
        return method === 'Later' ? Promise.resolve(result) : result;
      };
      hooks[`before${method}`] = () => pass('b');
      hooks[`after${method}`] = (_subject: unknown, result: string) => pass('a', result);
      const around = (_subject: unknown, proceed: any, name: string) => {
        calls.push(`r${id}`);
        return proceed(name);
      };
      if (hasAround) hooks[`around${method}`] = around;
      return Tracing;
    };
    const declared = on(
      'Plain',
      plugin('P3', 'sortOrder="3"'),
      plugin('P1', 'sortOrder="1"'),
      plugin('P2', 'sortOrder="2"'),
    );
    const subject = containerOf(declared, '', {
      P1: tracing(1, false),
      P2: tracing(2, true),
      P3: tracing(3, false),
    }).get(Plain);
    const result = method === 'Say' ? subject.say('Ann') : await subject.later('Ann');
    expect(result).toBe('Hello Ann');
    expect(calls.join(' ')).toBe('b1 b2 r2 b3 a3 a1 a2');
  });

  it('replace arguments by a list or a scalar, and show an after what its own segment saw', () => {
    class Outer {
      aroundSay(_subject: unknown, proceed: any, name: string) {
        return proceed(`${name}!`);
      }
      afterSay(_subject: unknown, result: string, name: string) {
        return `${result} (${name})`;
      }
    }
    class Inner {
      beforeSay(_subject: unknown, name: string) {
        return name.toUpperCase();
      }
    }
    const subject = containerOf(on('Plain', plugin('Outer'), plugin('Inner')), '', { Outer, Inner }).get(
      Plain,
    );
    expect(subject.say('ann')).toBe('Hello ANN! (ann)');
  });

  it('are inherited from a contract, reach virtual types and calls on this, and can be disabled by name', () => {
    const disabled = on('Louder', '<plugin name="P1" disabled="true"/>');
    const container = containerOf(
      [on('Greeting', plugin('P1')), configure('V', '', 'Loud'), disabled],
      '',
      suffixes,
    );
    expect(container.getNamed<Plain>('A\\V').sayTwice('x')).toBe('Hello x1, Hello x1');
    expect(container.get(Louder).say('x')).toBe('Hello x');
  });

  it('fall back to sortOrder 0 when an area redeclares one without it', () => {
    const global = on('Plain', plugin('P1', 'sortOrder="10"'), plugin('P2', 'sortOrder="20"'));
    expect(containerOf(global, '', suffixes).get(Plain).say('x')).toBe('Hello x12');
    expect(containerOf(global, on('Plain', '<plugin name="P2"/>'), suffixes).get(Plain).say('x')).toBe(
      'Hello x21',
    );
  });
});

it('leaves out the item of a pool that a later module sets to null', () => {
  const withoutB = value('argument', 'items', 'array', value('item', 'b', 'null'));
  const container = containerOf([configure('Plain', items('a', 'b', 'c')), configure('Plain', withoutB)]);
  expect(itemsOf(container.get(Plain))).toEqual(['a', 'c']);
});

it('injects an optional contract only while its module is enabled', () => {
  abstract class OfDisabledModule {}
  class User {
    static inject = { present: optional(Greeting), absent: optional(OfDisabledModule) };
    constructor(readonly deps: any) {}
  }
  const { deps } = containerOf(prefer('Greeting', 'Loud'), '', { User }).get(User);
  expect(deps.present).toBeInstanceOf(Loud);
  expect(deps.absent).toBeUndefined();
});
