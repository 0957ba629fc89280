import { currentCategory } from '#modules/Catalog/Api/currentPage';
import { LANDING_PAGE } from '../Model/BlockRepository';
import Block from './Block';

export default class CategoryBlock extends Block {
  protected override key(): string {
    return String(currentCategory.get().attributes[LANDING_PAGE] ?? '');
  }
}
