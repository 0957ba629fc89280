import { resolve } from '#framework/context';
import { pool, type Deps } from '#framework/di';
import { collectMistakes, type SourceError } from '#framework/xml';
import type { Check, CheckInput } from './Check';
import { checkAcl } from './checkAcl';
import { checkClassNames } from './checkClassNames';
import { checkDi, checkObservers, checkScalars } from './checkDi';
import { checkLayouts } from './checkLayouts';
import { checkRestRoutes, checkRouteModules } from './checkRoutes';

type CheckFunction = (input: CheckInput) => SourceError[];

const BUILT_IN: CheckFunction[] = [
  checkClassNames,
  checkDi,
  checkScalars,
  checkObservers,
  checkRouteModules,
  checkRestRoutes,
  checkAcl,
  checkLayouts,
];

/** Holds the checks that modules add for their own kinds of file. @api */
export class Checker {
  static inject = { checks: pool<Check>() };
  constructor(private readonly deps: Deps<typeof Checker>) {}

  execute(input: CheckInput): SourceError[] {
    return Object.values(this.deps.checks).flatMap((check) => collectMistakes(() => check.execute(input)));
  }
}

/** Resolves every name in the configuration and the layouts. */
export function findMistakes(input: CheckInput): SourceError[] {
  const fromModules: CheckFunction = () => resolve(Checker).execute(input);
  return [...BUILT_IN, fromModules].flatMap((check) => collectMistakes(() => check(input)));
}
