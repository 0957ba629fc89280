import { Block } from '#framework/layout';
import { currentSearch } from '../Api/Search';

export default class SearchForm extends Block {
  static template = 'Cerise_CatalogSearch::form.mini';

  load(): { text: string } {
    return { text: currentSearch.find()?.text ?? '' };
  }
}
