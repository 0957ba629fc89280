import { websiteScope } from '#modules/Config/Api/scope';
import { loadOwnSettings } from '../Model/ownSettings';
import { getWebsite } from '../Model/websites';
import { LevelForm } from './LevelForm';

export default class WebsiteForm extends LevelForm {
  protected async load(id: number): Promise<object> {
    return { ...(await getWebsite(id)), ...(await loadOwnSettings(await websiteScope(id))) };
  }
}
