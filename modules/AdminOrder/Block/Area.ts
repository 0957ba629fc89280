import { Block } from '#framework/layout';
import { currentDraft, type Draft } from '../Api/draft';
import { optionsOf, type DraftOptions } from '../Model/draftOptions';

/** @api */
export interface AreaData extends Draft {
  options: DraftOptions;
}

/** Gives a template the draft. @api */
export default class Area extends Block {
  static cacheable = false;

  async load(): Promise<AreaData> {
    const draft = currentDraft.get();
    return { ...draft, options: optionsOf(draft.cart) };
  }
}
