import { currentContext } from '#framework/context';
import { currentLanguageTag } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

const COMMON =
  `af_ZA ar_AE ar_DZ ar_EG ar_KW ar_MA ar_SA az_AZ be_BY bg_BG bn_BD bs_BA ca_ES cs_CZ cy_GB da_DK
  de_AT de_CH de_DE de_LU el_GR en_AU en_CA en_GB en_IE en_IN en_NZ en_SG en_US en_ZA es_AR es_BO es_CL es_CO
  es_CR es_ES es_MX es_PA es_PE es_US es_VE et_EE eu_ES fa_IR fi_FI fil_PH fr_BE fr_CA fr_CH fr_FR fr_LU gl_ES
  gu_IN he_IL hi_IN hr_HR hu_HU id_ID is_IS it_CH it_IT ja_JP ka_GE km_KH ko_KR lo_LA lt_LT lv_LV mk_MK mn_MN
  ms_MY nb_NO nl_BE nl_NL nn_NO pl_PL pt_BR pt_PT ro_RO ru_RU sk_SK sl_SI sq_AL sr_Cyrl_RS sr_Latn_RS sv_FI
  sv_SE sw_KE th_TH tr_TR uk_UA ur_PK vi_VN zh_Hans_CN zh_Hant_HK zh_Hant_TW`.split(/\s+/);

/** The common locales, and any other for which a translation is installed. @api */
export default class Locales implements OptionSource {
  toOptionArray(): Option[] {
    const language = currentLanguageTag();
    const names = new Intl.DisplayNames(language, { type: 'language', languageDisplay: 'standard' });
    const translated = currentContext().runtime.registry.translations.map((file) => file.locale);
    return [...new Set([...COMMON, ...translated])]
      .map((code) => ({ value: code, label: names.of(code.replaceAll('_', '-')) ?? code }))
      .sort((first, second) => first.label.localeCompare(second.label, language));
  }
}
