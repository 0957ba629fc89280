import DeleteTerms from '../Term/MassDelete';

export default class MassDelete extends DeleteTerms {
  static override resource = 'Cerise_Search::search';

  override readonly listing = 'search_miss_listing';
}
