<?xml version="1.0"?>
<listing extends="listing_default">
  <dataSource name="email_message_listing_data_source">
    <aclResource>Cerise_Email::messages</aclResource>
    <dataProvider name="email_message_listing_data_source" class="Cerise\Email\Ui\MessageListing"/>
  </dataSource>
  <listingToolbar name="listing_top">
    <massaction name="listing_massaction" aclResource="Cerise_Email::manage">
      <action name="resend">
        <settings>
          <label translate="true">Send</label>
          <url path="email/message/massResend"/>
          <confirm><message translate="true">Send the selected mails, also those that were sent before?</message></confirm>
        </settings>
      </action>
      <action name="delete">
        <settings>
          <label translate="true">Delete</label>
          <url path="email/message/massDelete"/>
          <confirm><message translate="true">Delete the selected mails? Those still queued will not be sent.</message></confirm>
        </settings>
      </action>
    </massaction>
  </listingToolbar>
  <columns name="email_message_columns">
    <settings>
      <emptyTitle translate="true">No mail yet</emptyTitle>
      <emptyText translate="true">Order confirmations and everything else that the shop writes appear here.</emptyText>
    </settings>
    <selectionsColumn name="ids"/>
    <column name="created_at">
      <settings>
        <label translate="true">Created</label>
        <dataType>date</dataType>
        <filter>dateRange</filter>
        <sorting>desc</sorting>
      </settings>
    </column>
    <column name="to_address">
      <settings>
        <label translate="true">Recipient</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="subject">
      <settings>
        <label translate="true">Subject</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="status">
      <settings>
        <label translate="true">Status</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Email\Model\Source\Statuses"/>
        <badges>
          <badge name="kept">warning</badge>
          <badge name="queued">info</badge>
          <badge name="sent">success</badge>
          <badge name="failed">danger</badge>
        </badges>
      </settings>
    </column>
    <column name="last_error">
      <settings>
        <label translate="true">Last error</label>
      </settings>
    </column>
    <column name="attempts">
      <settings>
        <label translate="true">Attempts</label>
        <dataType>number</dataType>
        <visible>false</visible>
      </settings>
    </column>
    <column name="template">
      <settings>
        <label translate="true">Template</label>
        <filter>text</filter>
        <visible>false</visible>
      </settings>
    </column>
    <actionsColumn name="actions" class="Cerise\Email\Ui\MessageActions"/>
  </columns>
</listing>
