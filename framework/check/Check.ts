import { currentContext } from '#framework/context';
import type { Token } from '#framework/di';
import type { Area, ViewXmlFile } from '#framework/module';
import { collectMistakes, didYouMean, SourceError, type SourcePosition } from '#framework/xml';

/** What only the build knows. @api */
export interface CheckInput {
  /** A reference into these is no mistake. */
  disabledViewXml: readonly ViewXmlFile[];
  /** Where a class's file first holds some text. */
  locate(className: string, text: string): SourcePosition;
}

/** One of the things that `bin/cerise check` looks at. It runs without a database. Add it to `Checker`. @api */
export interface Check {
  execute(input: CheckInput): SourceError[];
}

/** The mistake that `attempt` throws, if any. @api */
export function mistakesOf(attempt: () => unknown): SourceError[] {
  return collectMistakes(() => {
    attempt();
    return [];
  });
}

/** Whether an id or a class name belongs to a module that is installed but disabled. */
export function isOfDisabledModule(name: string): boolean {
  const module = /^[A-Za-z0-9]+[_\\][A-Za-z0-9]+/.exec(name)?.[0].replace('\\', '_') ?? '';
  return currentContext().runtime.registry.disabledModules.includes(module);
}

/** What an area builds for a name. Nothing when the name is wrong, which the class check reports. */
export function implementationOf(area: Area, className: string): Token | undefined {
  try {
    return currentContext().runtime.container(area).define(className).implementation;
  } catch {
    return undefined;
  }
}

export function methodsOf(type: Token): string[] {
  const parent = Object.getPrototypeOf(type) as Token;
  const own = Object.getOwnPropertyNames(type.prototype).filter((name) => name !== 'constructor');
  return parent.prototype ? [...own, ...methodsOf(parent)] : own;
}

/** A mistake if what the area builds for the class lacks the method. @api */
export function missingMethod(
  area: Area,
  className: string,
  method: string,
  at: SourcePosition,
): SourceError[] {
  const type = implementationOf(area, className);
  if (!type || method in type.prototype) return [];
  return [
    new SourceError(at, `${className} has no method "${method}".${didYouMean(method, methodsOf(type))}`),
  ];
}
