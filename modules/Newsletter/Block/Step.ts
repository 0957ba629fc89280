import { requestSlot } from '#framework/context';
import type { Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { Block, page } from '#framework/layout';

export interface StepData {
  step: 'refused' | 'requested' | 'confirm' | 'confirmed' | 'unsubscribe' | 'unsubscribed' | 'bad_link';
  email: string;
  error?: string;
}

const currentStep = requestSlot<StepData>('newsletter step');

/** Each answer is a page of its own, because a cached page can show no message without JavaScript. */
export function stepPage(data: StepData, status = 200): Result {
  currentStep.set(data);
  return page({ title: __('Newsletter'), handles: ['newsletter_step'], status });
}

export default class Step extends Block {
  static template = 'Cerise_Newsletter::step';
  static cacheable = false;

  load(): StepData {
    return currentStep.get();
  }
}
