import { ListingController } from '../../../Model/ListingController';
import { jobsOf } from '../../../Model/massAction/progress';

export default class Status extends ListingController {
  protected async respond(namespace: string): Promise<object> {
    return { jobs: await jobsOf(namespace) };
  }
}
