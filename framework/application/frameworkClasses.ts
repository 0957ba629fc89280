import { AuditList } from '#framework/audit';
import { Checker } from '#framework/check';
import { CommandList } from '#framework/console';
import { FrontController, StandardRouter, StoreResolver } from '#framework/http';
import { Block, UiComponentBlock } from '#framework/layout';
import { Authorization, EncryptedColumns } from '#framework/security';
import { RestController } from '#framework/webapi';

const CLASSES = {
  'App\\FrontController': FrontController,
  'App\\Router\\Base': StandardRouter,
  'App\\StoreResolver': StoreResolver,
  'Audit\\AuditList': AuditList,
  Authorization,
  'Check\\Checker': Checker,
  'Console\\CommandList': CommandList,
  'Encryption\\EncryptedColumns': EncryptedColumns,
  'View\\Element\\Template': Block,
  'View\\Element\\UiComponent': UiComponentBlock,
  'Webapi\\Rest': RestController,
};

/** The framework's classes that XML may name. The names are Magento's, so its files need no change. */
export const frameworkClassFiles = Object.fromEntries(
  Object.entries(CLASSES).map(([name, value]) => [`Cerise\\Framework\\${name}`, { default: value }]),
);
