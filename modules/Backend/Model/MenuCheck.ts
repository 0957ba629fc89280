import { mistakesOf, type Check } from '#framework/check';
import type { SourceError } from '#framework/xml';
import { menuTree } from './menuTree';

export default class MenuCheck implements Check {
  execute(): SourceError[] {
    return mistakesOf(menuTree);
  }
}
