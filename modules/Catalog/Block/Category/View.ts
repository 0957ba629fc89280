import { Block } from '#framework/layout';
import type { Category } from '../../Api/Categories';
import { currentCategory } from '../../Api/currentPage';

export default class View extends Block {
  load(): { category: Category } {
    return { category: currentCategory.get() };
  }
}
