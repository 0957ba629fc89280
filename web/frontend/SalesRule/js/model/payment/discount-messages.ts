import Messages from 'Cerise_Ui/js/model/messages';

/** What the coupon form has to say. @api */
export default new Messages();
