export { CONFIG_TAG, configFlag, configValue, deleteConfig, loadConfig, saveConfig } from './config';
export type { ConfigScope } from './config';
export { configDefaults } from './defaults';
export { currentTheme, currentViewArea } from './theme';
