import type { Check, CheckInput } from '#framework/check';
import { currentContext } from '#framework/context';
import { checkUiComponents } from '#framework/ui-component';
import type { SourceError } from '#framework/xml';

export default class UiComponentCheck implements Check {
  execute({ disabledViewXml }: CheckInput): SourceError[] {
    return checkUiComponents(currentContext().runtime.registry, disabledViewXml);
  }
}
