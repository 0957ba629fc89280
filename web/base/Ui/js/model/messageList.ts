import Messages from './messages';

/** The page's own messages. @api */
export default new Messages();
