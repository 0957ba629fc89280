<?xml version="1.0"?>
<config>
  <system>
    <section id="payment">
      <group id="checkmo" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Check / Money Order</label>
        <field id="active" translate="label" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Enabled</label>
          <source_model>Cerise\Config\Model\Config\Source\Yesno</source_model>
        </field>
        <field id="title" translate="label" type="text" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Title</label>
        </field>
        <field id="order_status" translate="label" type="select" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>New Order Status</label>
          <source_model>Cerise\Sales\Model\Config\Source\Order\Status\NewStatus</source_model>
        </field>
        <field id="allowspecific" translate="label" type="select" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Payment from Applicable Countries</label>
          <source_model>Cerise\Payment\Model\Config\Source\Allspecificcountries</source_model>
        </field>
        <field id="specificcountry" translate="label" type="multiselect" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Payment from Specific Countries</label>
          <source_model>Cerise\Directory\Model\Config\Source\Country</source_model>
          <depends>
            <field id="allowspecific">1</field>
          </depends>
        </field>
        <field id="payable_to" translate="label comment" type="text" sortOrder="60" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Make Check Payable to</label>
          <comment>If empty, the store's name is used.</comment>
        </field>
        <field id="mailing_address" translate="label" type="textarea" sortOrder="70" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Send Check to</label>
        </field>
        <field id="min_order_total" translate="label" type="text" sortOrder="80" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Minimum Order Total</label>
          <validate>validate-number validate-zero-or-greater</validate>
        </field>
        <field id="max_order_total" translate="label" type="text" sortOrder="90" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Maximum Order Total</label>
          <validate>validate-number validate-zero-or-greater</validate>
        </field>
        <field id="sort_order" translate="label" type="text" sortOrder="100" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Sort Order</label>
          <validate>validate-number validate-zero-or-greater</validate>
        </field>
      </group>
      <group id="banktransfer" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Bank Transfer Payment</label>
        <field id="active" translate="label" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Enabled</label>
          <source_model>Cerise\Config\Model\Config\Source\Yesno</source_model>
        </field>
        <field id="title" translate="label" type="text" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Title</label>
        </field>
        <field id="order_status" translate="label" type="select" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>New Order Status</label>
          <source_model>Cerise\Sales\Model\Config\Source\Order\Status\NewStatus</source_model>
        </field>
        <field id="instructions" translate="label comment" type="textarea" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Instructions</label>
          <comment>Your bank details. Shoppers see them in the checkout and on their order.</comment>
        </field>
        <field id="allowspecific" translate="label" type="select" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Payment from Applicable Countries</label>
          <source_model>Cerise\Payment\Model\Config\Source\Allspecificcountries</source_model>
        </field>
        <field id="specificcountry" translate="label" type="multiselect" sortOrder="60" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Payment from Specific Countries</label>
          <source_model>Cerise\Directory\Model\Config\Source\Country</source_model>
          <depends>
            <field id="allowspecific">1</field>
          </depends>
        </field>
        <field id="min_order_total" translate="label" type="text" sortOrder="70" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Minimum Order Total</label>
          <validate>validate-number validate-zero-or-greater</validate>
        </field>
        <field id="max_order_total" translate="label" type="text" sortOrder="80" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Maximum Order Total</label>
          <validate>validate-number validate-zero-or-greater</validate>
        </field>
        <field id="sort_order" translate="label" type="text" sortOrder="90" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Sort Order</label>
          <validate>validate-number validate-zero-or-greater</validate>
        </field>
      </group>
      <group id="cashondelivery" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Cash On Delivery Payment</label>
        <field id="active" translate="label" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Enabled</label>
          <source_model>Cerise\Config\Model\Config\Source\Yesno</source_model>
        </field>
        <field id="title" translate="label" type="text" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Title</label>
        </field>
        <field id="order_status" translate="label" type="select" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>New Order Status</label>
          <source_model>Cerise\Sales\Model\Config\Source\Order\Status\NewStatus</source_model>
        </field>
        <field id="instructions" translate="label" type="textarea" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Instructions</label>
        </field>
        <field id="allowspecific" translate="label" type="select" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Payment from Applicable Countries</label>
          <source_model>Cerise\Payment\Model\Config\Source\Allspecificcountries</source_model>
        </field>
        <field id="specificcountry" translate="label" type="multiselect" sortOrder="60" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Payment from Specific Countries</label>
          <source_model>Cerise\Directory\Model\Config\Source\Country</source_model>
          <depends>
            <field id="allowspecific">1</field>
          </depends>
        </field>
        <field id="min_order_total" translate="label" type="text" sortOrder="70" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Minimum Order Total</label>
          <validate>validate-number validate-zero-or-greater</validate>
        </field>
        <field id="max_order_total" translate="label" type="text" sortOrder="80" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Maximum Order Total</label>
          <validate>validate-number validate-zero-or-greater</validate>
        </field>
        <field id="sort_order" translate="label" type="text" sortOrder="90" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Sort Order</label>
          <validate>validate-number validate-zero-or-greater</validate>
        </field>
      </group>
      <group id="purchaseorder" translate="label" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Purchase Order</label>
        <field id="active" translate="label" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Enabled</label>
          <source_model>Cerise\Config\Model\Config\Source\Yesno</source_model>
        </field>
        <field id="title" translate="label" type="text" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Title</label>
        </field>
        <field id="order_status" translate="label" type="select" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>New Order Status</label>
          <source_model>Cerise\Sales\Model\Config\Source\Order\Status\NewStatus</source_model>
        </field>
        <field id="instructions" translate="label" type="textarea" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Instructions</label>
        </field>
        <field id="allowspecific" translate="label" type="select" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Payment from Applicable Countries</label>
          <source_model>Cerise\Payment\Model\Config\Source\Allspecificcountries</source_model>
        </field>
        <field id="specificcountry" translate="label" type="multiselect" sortOrder="60" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Payment from Specific Countries</label>
          <source_model>Cerise\Directory\Model\Config\Source\Country</source_model>
          <depends>
            <field id="allowspecific">1</field>
          </depends>
        </field>
        <field id="min_order_total" translate="label" type="text" sortOrder="70" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Minimum Order Total</label>
          <validate>validate-number validate-zero-or-greater</validate>
        </field>
        <field id="max_order_total" translate="label" type="text" sortOrder="80" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Maximum Order Total</label>
          <validate>validate-number validate-zero-or-greater</validate>
        </field>
        <field id="sort_order" translate="label" type="text" sortOrder="90" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Sort Order</label>
          <validate>validate-number validate-zero-or-greater</validate>
        </field>
      </group>
      <group id="free" translate="label" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Zero Subtotal Checkout</label>
        <field id="active" translate="label comment" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Enabled</label>
          <comment>Replaces the other methods when there is nothing to pay. The order is invoiced at once.</comment>
          <source_model>Cerise\Config\Model\Config\Source\Yesno</source_model>
        </field>
        <field id="title" translate="label" type="text" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Title</label>
        </field>
      </group>
    </section>
  </system>
</config>
