<?xml version="1.0"?>
<config>
  <system>
    <section id="payment">
      <group id="stripe" translate="label" sortOrder="5" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Stripe (cards)</label>
        <field id="active" translate="label" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Enabled</label>
          <source_model>Cerise\Config\Model\Config\Source\Yesno</source_model>
        </field>
        <field id="title" translate="label" type="text" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Title</label>
        </field>
        <field id="instructions" translate="label" type="textarea" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Instructions</label>
        </field>
        <field id="secret_key" translate="label comment" type="obscure" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Secret Key</label>
          <comment>Starts with sk_ or rk_. The method is offered once both secrets are set.</comment>
        </field>
        <field id="webhook_secret" translate="label comment" type="obscure" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Webhook Signing Secret</label>
          <comment>Starts with whsec_. In Stripe, send the checkout.session, payment_intent and refund events to your shop's address followed by /stripe/webhook.</comment>
        </field>
        <field id="payment_action" translate="label comment" type="select" sortOrder="60" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Payment Action</label>
          <comment>An authorization is captured by the first invoice, and lapses after about seven days.</comment>
          <source_model>Cerise\Stripe\Model\Config\Source\PaymentAction</source_model>
        </field>
        <field id="allowspecific" translate="label" type="select" sortOrder="70" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Payment from Applicable Countries</label>
          <source_model>Cerise\Payment\Model\Config\Source\Allspecificcountries</source_model>
        </field>
        <field id="specificcountry" translate="label" type="multiselect" sortOrder="80" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Payment from Specific Countries</label>
          <source_model>Cerise\Directory\Model\Config\Source\Country</source_model>
          <depends>
            <field id="allowspecific">1</field>
          </depends>
        </field>
        <field id="min_order_total" translate="label" type="text" sortOrder="90" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Minimum Order Total</label>
          <validate>validate-number validate-zero-or-greater</validate>
        </field>
        <field id="max_order_total" translate="label" type="text" sortOrder="100" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Maximum Order Total</label>
          <validate>validate-number validate-zero-or-greater</validate>
        </field>
        <field id="sort_order" translate="label" type="text" sortOrder="110" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Sort Order</label>
          <validate>validate-number validate-zero-or-greater</validate>
        </field>
      </group>
    </section>
  </system>
</config>
