<?xml version="1.0"?>
<form>
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\UiForm\Api\Button\Delete"/>
      <button name="save" class="Cerise\UiForm\Api\Button\Save"/>
    </buttons>
  </settings>
  <dataSource name="review_form_data_source">
    <settings>
      <submitUrl path="review/product/save"/>
    </settings>
    <aclResource>Cerise_Review::reviews_all</aclResource>
    <dataProvider name="review_form_data_source" class="Cerise\Review\Ui\ReviewForm"/>
  </dataSource>
  <fieldset name="general">
    <settings>
      <label translate="true">Review</label>
    </settings>
    <field name="product" formElement="text">
      <settings><label translate="true">Product</label></settings>
    </field>
    <field name="author" formElement="text">
      <settings><label translate="true">Written by</label></settings>
    </field>
    <field name="stars" formElement="text">
      <settings><label translate="true">Stars</label></settings>
    </field>
    <field name="nickname" formElement="input">
      <settings>
        <label translate="true">Name</label>
        <validation>
          <rule name="required-entry">true</rule>
          <rule name="max_text_length">60</rule>
        </validation>
      </settings>
    </field>
    <field name="title" formElement="input">
      <settings>
        <label translate="true">Title</label>
        <validation><rule name="max_text_length">120</rule></validation>
      </settings>
    </field>
    <field name="detail" formElement="textarea">
      <settings>
        <label translate="true">Text</label>
        <notice translate="true">Change a shopper's words only to take out personal details.</notice>
        <validation>
          <rule name="required-entry">true</rule>
          <rule name="max_text_length">5000</rule>
        </validation>
      </settings>
    </field>
  </fieldset>
  <fieldset name="moderation">
    <settings>
      <label translate="true">Moderation</label>
    </settings>
    <field name="status" formElement="select">
      <settings>
        <label translate="true">Status</label>
        <options class="Cerise\Review\Ui\Statuses"/>
        <notice translate="true">Only approved reviews are shown and counted.</notice>
      </settings>
    </field>
    <field name="reply" formElement="textarea">
      <settings>
        <label translate="true">Your reply</label>
        <notice translate="true">Everybody can read it, below the review.</notice>
        <validation><rule name="max_text_length">5000</rule></validation>
      </settings>
    </field>
  </fieldset>
</form>
