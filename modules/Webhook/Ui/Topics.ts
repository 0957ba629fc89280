import type { Option, OptionSource } from '#framework/layout';
import { TOPIC_NAMES } from '../Model/topics';

export default class Topics implements OptionSource {
  toOptionArray(): Option[] {
    return TOPIC_NAMES.map((topic) => ({ value: topic, label: topic }));
  }
}
